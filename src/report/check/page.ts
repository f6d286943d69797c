// The result as a page, with each objection on the price chart.
import { basename } from 'node:path';
import { oneLine } from '../../text/printable.js';
import { html, type Content, type Markup } from '../html/markup.js';
import { FINDING_STYLES, findingsSection } from '../html/findings.js';
import { page } from '../html/page.js';
import { bullets, facts, section, wideTable } from '../html/blocks.js';
import { requirements, specLink } from '../../spec/requirements.js';
import type { CheckResult, MarketResult, RequirementResult } from '../../check/result.js';
import { historyChart, objectionChart } from './charts.js';
import { whereIn, type PlacedObjection } from '../../check/rulings.js';
import { moment } from '../../text/durations.js';
import { firstFew } from '../../text/lists.js';
import { triggerLabel } from '../../text/triggers.js';
import { figure, many } from '../../text/wording.js';
import { accountOf, asidesOf, gravestMarkets, lengthOfHalt, placeOf } from './wording.js';
import { reachOf, toldOf, whatWasRead } from './wording.js';
import { origin } from '../summary.js';

const MARKETS_DRAWN = { objectedTo: 40, quiet: 8 };
const MARKETS_LISTED = 200;
const DETAILS_LISTED = 500;
const OPEN_OBJECTIONS = 3;

const TONES = {
  conforms: 'good',
  inconclusive: 'warn',
  'does-not-conform': 'bad',
  'driver-fault': 'bad',
  'nothing-to-judge': 'muted',
};

const STYLES = `${FINDING_STYLES}
.verdict { border-top: 4px solid var(--tone); }
.verdict h1, td.good, td.bad, td.warn { color: var(--tone); }
.verdict > p:first-child { margin-top: 0; }
.verdict ul { margin: .5rem 0 0; padding-left: 1.25rem; }
.facts dd { font-weight: 400; }
.card + .card, .card + details, details > .card:first-of-type { margin-top: .75rem; }
h3 { margin-top: 1.5rem; } h4 { font-size: .875rem; }
.plain { margin: .25rem 0 0; padding: 0; list-style: none; font-size: .875rem; }
.chart + h4, .plain + h4 { margin-top: .75rem; }
summary { cursor: pointer; color: var(--link); }
.scrolls { overflow-wrap: normal; }
.scrolls tbody th { font-weight: 400; }
.scrolls thead th, .scrolls tbody td { white-space: nowrap; }
.scrolls small { display: block; color: var(--muted); font-size: .8125rem; }
`;

export function checkPage(result: CheckResult): string {
  const { file, conclusion, problems, warnings } = result;
  const headline = result.headline.join('');
  const broken = result.requirements.filter(({ verdict }) => verdict === 'broken');
  const remarks = [...problems, ...warnings.map((warning) => `Warning: ${warning}`)];
  const { Made, Suite, Commit, Command } = origin(result);
  const body = html`<main>
    <header class="card verdict ${TONES[conclusion]}">
      <p class="muted">${file}: ${whatWasRead(result)}</p>
      <h1>${headline}</h1>
      ${bullets(remarks)} ${facts({ Made, Suite, Commit, Command })}
    </header>
    ${findingsSection(toldOf(result), ({ finding }) => objectionChart(finding.example))}
    ${marketTable(result)} ${histories(result)}
    ${section('objections', 'Objections', false, broken.map(objectionsUnder))}
    ${unjudgedTable(result)} ${requirementTable(result)}
  </main>`;
  return page({
    title: `${headline}: ${result.recording.kind === 'tables' ? 'tables' : basename(file)}`,
    body,
    styles: STYLES,
  });
}

function marketTable(result: CheckResult): Content {
  const rows = gravestMarkets(result, MARKETS_LISTED).map(
    ([each, verdict, share]) =>
      html`<th scope="row">
          <b>${oneLine(each.market)}</b
          >${each.problems.map((problem) => html`<small>${problem}</small>`)}
        </th>
        <td class="${TONES[each.conclusion]}">${verdict}</td>
        <td>${share}</td>`,
  );
  const more = result.markets.length - rows.length;
  return html`${wideTable('Markets', ['Market', 'Verdict', 'Prices'], rows)}
  ${more > 0 && html`<p class="muted">check.json has ${many(more, 'more market')}.</p>`}`;
}

function histories({ recording: { pictures = [] }, markets }: CheckResult): Content {
  const quiet = pictures.filter(({ rings }) => rings.length === 0);
  const drawn = [
    ...pictures.filter(({ rings }) => rings.length > 0).slice(0, MARKETS_DRAWN.objectedTo),
    ...quiet.slice(0, MARKETS_DRAWN.quiet),
  ];
  const charts = drawn.flatMap((picture) => {
    const market = markets[pictures.indexOf(picture)]!;
    const drawing = historyChart(picture, market.halts);
    return drawing ? html`${drawing}${details(market)}` : [];
  });
  const left = pictures.length - drawn.length;
  return (
    charts.length > 0 &&
    html`<h2>Prices</h2>
      ${charts.map((each) => html`<div class="card">${each}</div>`)}
      ${left > 0 && html`<p class="muted">Not drawn: ${many(left, 'more market')}.</p>`}`
  );
}

function details({ halts = [], triggers }: MarketResult): Content {
  const accounts = halts.map((halt, index) => {
    const length = lengthOfHalt(halt);
    return `${index + 1}. ${moment(halt.startMs / 1000)}${length && `, ${length}`}, ${accountOf(halt)} (${whereIn(halt)})`;
  });
  const reaches = triggers.map((each) => `${triggerLabel(each.trigger)}: ${reachOf(each)}`);
  return Object.entries({ Halts: accounts, Triggers: reaches }).map(
    ([title, items]) =>
      items.length > 0 &&
      html`<h4>${title}</h4>
        ${bullets(firstFew(items, DETAILS_LISTED), 'plain')}`,
  );
}

function objectionsUnder(result: RequirementResult): Markup {
  const { name, objections, objectionCount, knownFailure } = result;
  const { wording, section } = requirements[name];
  const cards = objections.map(objectionCard);
  const rest = cards.slice(OPEN_OBJECTIONS);
  const isAll = objectionCount === objections.length;
  return html`<h3 id="${name}">${name}: ${many(objectionCount, 'objection')}</h3>
    <p>${wording} <a href="${specLink(section)}">The spec: ${section}</a></p>
    ${knownFailure !== undefined && html`<p>A known failure: ${knownFailure}</p>`}
    ${cards.slice(0, OPEN_OBJECTIONS)}
    ${
      rest.length > 0 &&
      html`<details>
        <summary>The ${isAll ? 'other' : 'next'} ${rest.length}</summary>
        ${rest}
      </details>`
    }`;
}

function objectionCard(objection: PlacedObjection): Markup {
  return html`<article class="card">
    <h4>${placeOf(objection)}</h4>
    <p>${objection.message}</p>
    ${asidesOf(objection).map((aside) => html`<p class="muted">${aside}</p>`)}
    ${objectionChart(objection)}
  </article>`;
}

function unjudgedTable({ unjudged }: CheckResult): Content {
  const rows = unjudged.map(
    ({ what, count, file, firstLine }) =>
      html`<th scope="row">${what}</th>
        <td>${figure(count)}</td>
        <td>${firstLine}${file && ` of ${file}`}</td>`,
  );
  return wideTable('Could not be judged', ['What', 'Times', 'First on line'], rows);
}

function requirementTable(result: CheckResult): Content {
  const inOrder = ['broken', 'held', 'untested'].flatMap((wanted) =>
    result.requirements.filter(({ verdict }) => verdict === wanted),
  );
  const rows = inOrder.map((requirement) => {
    const { name, verdict, tested, objectionCount, knownFailure, whyUntested } = requirement;
    const known = knownFailure === undefined ? '' : ', known';
    const cell = {
      broken: html`<td class="bad">
        ✗ <a href="#${name}">${many(objectionCount, 'objection')}</a>${known}
      </td>`,
      held: html`<td class="good">✓ held</td>`,
      untested: html`<td class="muted">not tested<small>${whyUntested}</small></td>`,
    }[verdict];
    return html`<th scope="row"><b>${name}</b><small>${requirements[name].wording}</small></th>
      ${cell}
      <td>${tested > 0 ? many(tested, 'time') : 'never'}</td>`;
  });
  return wideTable('Requirements', ['Requirement', 'Verdict', 'Put to the test'], rows);
}
