import { VERDICTS } from '../../../verdict/run-result.js';
import { FINDING_STYLES } from '../findings.js';

// A card stays in view while it holds the target of a link, whatever the filter says.
const FILTER = [...VERDICTS, 'not-chosen']
  .map(
    (verdict) => `
main:has(#only-${verdict}:checked) [data-verdict]:not([data-verdict~=${verdict}], :has(.scenario > :target)) { display: none; }`,
  )
  .join('');

export const REPORT_STYLES = `${FILTER}${FINDING_STYLES}
i { font-style: normal; }
small { color: var(--muted); font-size: .8125rem; font-weight: 400; }
summary, label { cursor: pointer; }

.overview { padding: 1rem 1.25rem; border-top: 4px solid var(--tone); }
.overview > p { margin: 0 0 .25rem; font-size: .8125rem; }
.overview h1 { color: var(--tone); }
.overview h1 small { display: block; margin-top: .25rem; color: inherit; font-size: 1rem; letter-spacing: 0; }
.overview .facts { margin-top: .75rem; column-gap: 1.75rem; }
.overview dd a { color: inherit; text-decoration-color: var(--muted); text-underline-offset: .2em; }
.problems { margin: .75rem 0 0; padding-left: 1.25rem; }
details > .problems { margin-top: 0; }
.summary h3 { margin-top: 1rem; break-after: avoid; }
.summary h3:first-child { margin-top: 0; }
.summary ul { margin: .25rem 0 0; padding-left: 1.25rem; }
.origin { margin-top: .25rem; font-size: .8125rem; }
.origin dd { font-weight: 400; }
.paper { display: none; }
.signature { display: flex; gap: 2rem; margin: 4rem 0 0; break-inside: avoid; break-before: avoid; }
.signature span { flex: 1; border-top: 1px solid; }
.overview summary { color: var(--link); }

#findings h2 { margin: 1.25rem 0 .5rem; }
#criteria { margin-bottom: 1.5rem; }
.fold { border-top: 1px solid var(--rule); }
.fold > summary { padding: .7rem 0; }
.fold > summary h2 { display: inline; margin: 0 .5rem 0 .25rem; font-size: 1.0625rem; }
.fold > summary span { font-size: .875rem; }
.fold > section { padding-bottom: 1rem; scroll-margin-top: 3.5rem; }
header + .fold, #findings + .fold { margin-top: 1.5rem; }

.toolbar { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: .5rem 1rem; margin: 1.25rem 0 .5rem; }
.toolbar h2 { margin: 0; }
.filter { display: flex; flex-wrap: wrap; gap: .375rem; }
.filter label { display: flex; align-items: center; gap: .375rem; padding: .25rem .75rem .25rem .5rem; border: 1px solid var(--rule); border-radius: 1rem; background: var(--card); font-size: .875rem; }
.filter label:has(:checked) { border-color: var(--text); }
.filter input { margin: 0; accent-color: var(--text); }

.flush { padding: .25rem 0; }
.map tbody th { font-weight: 400; line-height: 1.35; }
.map th > b { display: inline-block; min-width: 11rem; }
.map th:first-child { padding-left: 1rem; }
.map th + th { padding-left: 0; }
.map td { width: 10.5rem; padding: .25rem .6rem .25rem 0; }
.map tbody tr:hover { background: var(--page); }
.criteria tbody th { padding-block: .15rem; font-size: .875rem; }
.criteria td { width: 13.5rem; padding-block: .1rem; }
.criteria .tile { padding-block: 0; }
.requirements td { width: 6rem; }
.requirements td:nth-child(2) { width: 8rem; }
.requirements th > b, .requirements th > small { display: block; }
.requirements tr:target { outline: 2px solid var(--link); }
.tile, .badge { border: 1px solid transparent; border-radius: .375rem; background: var(--tint); color: var(--tone); font-size: .8125rem; }
.tile { display: block; padding: .2rem .5rem; text-decoration: none; }
.tile.bad, .badge.bad { background: var(--tone); color: var(--card); font-weight: 600; }
.tile.warn, .badge.warn { border: 1px dashed; }
a.tile:hover { text-decoration: underline; }
.badge { flex: none; padding: 0 .4rem; white-space: nowrap; }

.group { margin: .75rem 0; padding-bottom: .25rem; scroll-margin-top: 1rem; }
.group:target { border-color: var(--link); }
.group > header { display: flex; flex-wrap: wrap; align-items: baseline; gap: .25rem .75rem; margin-bottom: .5rem; }
.group > header > :last-child { margin-left: auto; font-size: .8125rem; }
.served { margin: .5rem 0; padding: 0; list-style: none; font-size: .875rem; }
.served li { display: flex; align-items: baseline; gap: .6rem; padding: .15rem 0; }
.about { color: var(--muted); font-size: .875rem; white-space: pre-line; }
.flow { margin: .75rem 0; }
.flow pre { margin-top: .5rem; overflow-x: auto; white-space: pre; }
.scenario, .again { border-top: 1px solid var(--rule); }
.scenario > summary, .again { display: flex; align-items: baseline; gap: .6rem; padding: .45rem 0; }
.again { text-decoration: none; }
.scenario > summary::-webkit-details-marker { display: none; }
.scenario > summary::after { content: ''; flex: none; width: .45rem; height: .45rem; margin: 0 .25rem 0 auto; border: solid var(--muted); border-width: 0 2px 2px 0; rotate: -45deg; }
.scenario[open] > summary::after { rotate: 45deg; }
.scenario[open] > summary > span + span { font-weight: 600; }
.scenario > summary:hover > span + span, .again:hover > span + span { text-decoration: underline; }
.scenario > div { scroll-margin-top: 4rem; }

.why, .note { margin: .25rem 0 .75rem; padding: .5rem .75rem; border-left: 3px solid var(--tone, var(--muted)); border-radius: 0 .375rem .375rem 0; background: var(--tint, var(--inset)); }
.why p { margin: 0; }
.why > pre { margin-top: .5rem; }
.why dl { display: flex; flex-wrap: wrap; gap: .5rem; margin: .5rem 0 0; }
.why dl > div { flex: 1 1 16rem; min-width: 0; padding: .4rem .6rem; border-radius: .375rem; background: var(--card); }
.why dt { color: var(--muted); font-size: .8125rem; }
.why dd { margin: 0; }
.why dd pre { overflow-x: auto; white-space: pre; }
.story { display: grid; grid-template-columns: minmax(0, 1fr); gap: .75rem 1.5rem; align-items: start; }
.chart + .chart { margin-top: 1rem; }
.steps { margin: 0; padding-left: 2.25rem; font-size: .8125rem; }
.steps li { padding: .1rem .25rem; }
.steps li::marker { color: var(--muted); }
.steps pre { overflow-x: auto; color: var(--muted); font-size: .75rem; line-height: 1.35; white-space: pre; }
.told { margin: .5rem 0 0; padding: .4rem .6rem .4rem 3.9rem; border-radius: .375rem; background: var(--inset); font-size: .8125rem; }
.told li + li { margin-top: .35rem; }
.told li::marker { content: 'step ' counter(list-item) '  '; color: var(--muted); }
.attached { margin: .75rem 0; }
.attached figcaption { color: var(--muted); font-size: .8125rem; }
.attached img { max-width: 100%; }
.stopped { border-radius: .375rem; background: var(--tint); }
.source { color: var(--muted); font: .75rem/1.5 var(--mono); }

@media print {
  html { font-size: 12px; }
  body { max-width: none; padding: 0; background: none; print-color-adjust: exact; }
  .paper { display: block; margin-top: 1.5rem; }
  .filter, .fold, .on-screen, .finding > summary::after { display: none; }
  .finding::details-content, .overview details::details-content { content-visibility: visible; }
  .finding, .map tr { break-inside: avoid; }
  .finding > div summary { color: inherit; list-style: none; }
  .toolbar { break-after: avoid; }
}
@media (min-width: 66rem) {
  .story:not(.wide) { grid-template-columns: minmax(520px, 1fr) minmax(0, 1fr); }
  .story:not(.wide) > div { position: sticky; top: .5rem; }
}
@media screen and (max-width: 44rem) {
  /* The map keeps only its tiles, so that it fits on one screen. */
  .criteria thead, .criteria tbody th, .criteria .tile span { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
  .criteria tbody { display: grid; grid-template-columns: repeat(auto-fill, minmax(8.5rem, 1fr)); gap: .375rem .75rem; padding: .5rem .75rem; }
  .map.criteria tr { flex-wrap: nowrap; gap: .25rem; padding: 0; border: 0; }
  .map.criteria .tile { padding-block: .15rem; white-space: nowrap; }
  .findings:has(.finding + .finding) .finding:not([open]) > summary small { display: none; }
  .finding > summary { font-size: .875rem; }
  .finding dl { display: block; }
  .finding dt { margin-top: .25rem; }
  .map tr { display: flex; flex-wrap: wrap; gap: .25rem .5rem; padding: .5rem .75rem; }
  .map tr > * { flex: 1 1 0; width: auto; padding: 0; }
  .map tr > th:first-child { flex-basis: 100%; padding: 0; }
  .requirements tr > td:nth-child(n) { flex: none; width: auto; margin-right: .5rem; }
  .requirements td:nth-child(3)::after { content: ' scenarios'; }
  .requirements td:nth-child(4)::after { content: ' in flows'; }
  .requirements td::after { color: var(--muted); font-size: .75rem; }
  .requirements thead { position: absolute; clip-path: inset(50%); }
  .served li { display: block; padding: .3rem 0; }
  .tile { padding-block: .35rem; }
  .group { padding-inline: .75rem; }
}
`;
