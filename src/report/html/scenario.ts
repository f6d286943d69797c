import type { Outcome, ScenarioResult, StepResult } from '../../criteria/results.js';
import { counted } from '../../wording.js';
import { chart } from './chart.js';
import { html, type Content, type Markup } from './markup.js';
import { scenarioCharts } from './scenario/charts.js';
import { failedStepOf, whyNotPassed } from './scenario/failure.js';
import { aligned, preformatted, widthOf } from './scenario/preformatted.js';
import { badge, knownFailureNote, LOOKS } from './verdicts.js';

const COLUMNS_BESIDE_CHART = 64;

export type ScenarioList = (scenarios: readonly ScenarioResult[]) => Content;

/** Writes each scenario out the first time that a list holds it, and links to it after that. */
export function scenarioLister(): ScenarioList {
  const ids = new Map<ScenarioResult, string>();
  return (scenarios) =>
    scenarios
      .toSorted((a, b) => urgency(b) - urgency(a))
      .map((scenario) => {
        const shownAs = ids.get(scenario);
        if (shownAs) return html`<a class="again" href="#${shownAs}">${heading(scenario)}</a>`;
        const id = `scenario-${ids.size + 1}`;
        ids.set(scenario, id);
        return details(scenario, id);
      });
}

/** What a reader has to look into comes first. */
export function urgency({ outcome, knownFailure }: ScenarioResult): number {
  if (outcome === 'passed') return 0;
  return needsAttention(outcome) && knownFailure === undefined ? 2 : 1;
}

const needsAttention = (outcome: Outcome): boolean =>
  outcome === 'failed' || outcome === 'driver-fault';

function heading({ outcome, knownFailure, name, example, record }: ScenarioResult): Markup {
  const passedOver = record?.notModelled.length ?? 0;
  const asides = [example, passedOver > 0 && `${counted(passedOver, 'check')} not modelled`];
  const aside = asides.filter(Boolean).join(' · ');
  return html`${badge(outcome, knownFailure)}
    <span>${name || 'Unnamed scenario'} ${aside !== '' && html`<small>${aside}</small>`}</span>`;
}

function details(scenario: ScenarioResult, id: string): Markup {
  const { outcome, steps, record, uri, line, tags } = scenario;
  const failedStep = failedStepOf(scenario);
  const charts = scenarioCharts(record?.frames ?? [], failedStep).map(chart);
  const blocks = steps.map(({ table, docString }) => (table ? aligned(table) : docString));
  const isWide = blocks.some((text) => widthOf(text) > COLUMNS_BESIDE_CHART);
  // The id is inside, as a browser opens the details around the target of a link.
  return html`<details class="scenario" ${needsAttention(outcome) && 'open'}>
    <summary>${heading(scenario)}</summary>
    <div id="${id}">
      ${[whyNotPassed(scenario, failedStep), knownFailureNote(scenario), caveats(scenario)]}
      <div class="story ${isWide && 'wide'}">
        <div>${charts.length > 0 ? charts : html`<p class="muted">No prices to chart.</p>`}</div>
        <ol class="steps">
          ${steps.map((step, at) => stepItem(step, blocks[at], scenario))}
        </ol>
      </div>
      <p class="source">${uri}:${line} ${tags.join(' ')}</p>
    </div>
  </details>`;
}

function caveats({ record, outcome, criteria }: ScenarioResult): Content {
  if (!record) return false;
  const passedOver = [...new Set(record.notModelled)].join('; ');
  const counts = outcome === 'passed' && criteria.length > 0;
  return [
    passedOver !== '' &&
      html`<p class="note"><b>Not modelled, so not checked.</b> ${passedOver}</p>`,
    counts &&
      record.usedVegaSteps &&
      html`<p class="note">A scenario in Vega's steps earns no criterion a pass.</p>`,
  ];
}

function stepItem(
  step: StepResult,
  argument: string | undefined,
  { outcome }: ScenarioResult,
): Markup {
  const { keyword, text, status } = step;
  const content = html`<b>${keyword}</b>
    ${text}${argument !== undefined && preformatted(argument)}`;
  if (status === 'passed') return html`<li>${content}</li>`;
  if (status === 'skipped') return html`<li class="muted"><em>not run:</em> ${content}</li>`;
  return html`<li class="stopped ${LOOKS[outcome].tone}">${badge(outcome)} ${content}</li>`;
}
