// The result as a page, with each objection on the price chart.
import { basename } from 'node:path';
import { oneLine } from '../../text/printable.js';
import { html, type Content, type Markup } from '../html/markup.js';
import { page } from '../html/page.js';
import { requirements, specLink } from '../../spec/requirements.js';
import type { CheckResult, RequirementResult } from '../../check/result.js';
import { historyChart, objectionChart } from './charts.js';
import type { PlacedObjection } from '../../check/rulings.js';
import { figure, many } from '../../text/wording.js';
import {
  asidesOf,
  gravestMarkets,
  MARKET_VERDICTS,
  placeOf,
  shareJudged,
  whatWasRead,
} from './wording.js';

const MARKETS_DRAWN = { objectedTo: 40, quiet: 8 };
const MARKETS_LISTED = 200;
const OPEN_OBJECTIONS = 3;

const TONES = {
  conforms: 'good',
  inconclusive: 'warn',
  'does-not-conform': 'bad',
  'driver-fault': 'bad',
  'nothing-to-judge': 'muted',
};

const STYLES = `
.good { --tone: var(--good); } .bad { --tone: var(--bad); } .warn { --tone: var(--warn); }
.verdict { border-top: 4px solid var(--tone); }
.verdict h1, td.good, td.bad, td.warn { color: var(--tone); }
.verdict > p:first-child { margin-top: 0; }
.verdict ul { margin: .5rem 0 0; padding-left: 1.25rem; }
.facts dd { font-weight: 400; }
.card + .card, .card + details, details > .card:first-of-type { margin-top: .75rem; }
h3 { margin-top: 1.5rem; } h4 { font-size: .875rem; }
summary { cursor: pointer; color: var(--link); }
.scrolls { overflow-x: auto; padding: .5rem; overflow-wrap: normal; }
.scrolls tbody th { font-weight: 400; }
.scrolls thead th, .scrolls tbody td { white-space: nowrap; }
.scrolls small { display: block; color: var(--muted); font-size: .8125rem; }
`;

export function checkPage(result: CheckResult): string {
  const { file, conclusion, problems, warnings } = result;
  const headline = result.headline.join('');
  const broken = result.requirements.filter(({ verdict }) => verdict === 'broken');
  const remarks = [...problems, ...warnings.map((warning) => `Warning: ${warning}`)];
  const body = html`<main>
    <header class="card verdict ${TONES[conclusion]}">
      <p class="muted">${file}: ${whatWasRead(result)}</p>
      <h1>${headline}</h1>
      ${
        remarks.length > 0 &&
        html`<ul>
          ${remarks.map((remark) => html`<li>${remark}</li>`)}
        </ul>`
      }
      ${origin(result)}
    </header>
    ${marketTable(result)} ${histories(result)}
    ${
      broken.length > 0 &&
      html`<h2>Objections</h2>
        ${broken.map(objectionsUnder)}`
    }
    ${table('Could not be judged', ['What', 'Times', 'First on line'], unjudgedRows(result))}
    ${table('Requirements', ['Requirement', 'Verdict', 'Put to the test'], requirementRows(result))}
  </main>`;
  return page({ title: `${headline}: ${basename(file)}`, body, styles: STYLES });
}

function origin({ provenance }: CheckResult): Markup | undefined {
  if (!provenance) return undefined;
  const { madeAt, suiteVersion, commit = 'unknown', command } = provenance;
  const facts = {
    Made: madeAt,
    Suite: `prim-conformance ${suiteVersion}`,
    Commit: commit,
    Command: command,
  };
  return html`<dl class="facts">
    ${Object.entries(facts).map(
      ([name, fact]) =>
        html`<div>
          <dt>${name}</dt>
          <dd>${fact}</dd>
        </div>`,
    )}
  </dl>`;
}

function marketTable(result: CheckResult): Content {
  const rows = gravestMarkets(result, MARKETS_LISTED).map(
    (each) =>
      html`<th scope="row">
          <b>${oneLine(each.market)}</b
          >${each.problems.map((problem) => html`<small>${problem}</small>`)}
        </th>
        <td class="${TONES[each.conclusion]}">${MARKET_VERDICTS[each.conclusion]}</td>
        <td>${shareJudged(each)}</td>`,
  );
  const more = result.markets.length - rows.length;
  return html`${table('Markets', ['Market', 'Verdict', 'Prices'], rows)}
  ${more > 0 && html`<p class="muted">check.json has ${many(more, 'more market')}.</p>`}`;
}

function histories({ recording: { pictures } }: CheckResult): Content {
  const quiet = pictures.filter(({ rings }) => rings.length === 0);
  const drawn = [
    ...pictures.filter(({ rings }) => rings.length > 0).slice(0, MARKETS_DRAWN.objectedTo),
    ...quiet.slice(0, MARKETS_DRAWN.quiet),
  ];
  const charts = drawn.flatMap((picture) => historyChart(picture) ?? []);
  const left = pictures.length - drawn.length;
  return (
    charts.length > 0 &&
    html`<h2>Prices</h2>
      ${charts.map((each) => html`<div class="card">${each}</div>`)}
      ${left > 0 && html`<p class="muted">Not drawn: ${many(left, 'more market')}.</p>`}`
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

function unjudgedRows({ unjudged }: CheckResult): Markup[] {
  return unjudged.map(
    ({ what, count, firstLine }) =>
      html`<th scope="row">${what}</th>
        <td>${figure(count)}</td>
        <td>${firstLine}</td>`,
  );
}

function requirementRows(result: CheckResult): Markup[] {
  const inOrder = ['broken', 'held', 'untested'].flatMap((wanted) =>
    result.requirements.filter(({ verdict }) => verdict === wanted),
  );
  return inOrder.map(({ name, verdict, tested, objectionCount, knownFailure, whyUntested }) => {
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
}

function table(name: string, headings: readonly string[], rows: readonly Markup[]): Content {
  return (
    rows.length > 0 &&
    html`<h2>${name}</h2>
      <div class="card scrolls" role="region" aria-label="${name}" tabindex="0">
        <table>
          <thead>
            <tr>
              ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
            </tr>
          </thead>
          <tbody>
            ${rows.map(
              (cells) =>
                html`<tr>
                  ${cells}
                </tr>`,
            )}
          </tbody>
        </table>
      </div>`
  );
}
