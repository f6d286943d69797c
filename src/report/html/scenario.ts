import type { Outcome, ScenarioResult, StepResult } from '../../criteria/results.js';
import { counted } from '../../criteria/wording.js';
import { chart } from './chart.js';
import { html, type Content, type Markup } from './markup.js';
import { scenarioCharts } from './scenario-chart.js';
import { badge, knownFailureNote, LOOKS } from './verdicts.js';

/** Wider text than this may scroll on a phone, and a keyboard must then be able to reach it. */
const PHONE_COLUMNS = 28;
const COLUMNS_BESIDE_CHART = 64;

const ENDINGS: Record<Exclude<Outcome, 'passed'>, string> = {
  failed: 'The scenario failed.',
  unsupported: 'The implementation does not claim all that this needs.',
  'driver-fault': 'The driver broke. This is no verdict on the implementation.',
  'not-run': 'Not run.',
};

export type ScenarioList = (scenarios: readonly ScenarioResult[]) => Content;

/** Writes each scenario out the first time that a list holds it, and links to it after that. */
export function scenarioLister(): ScenarioList {
  const ids = new Map<ScenarioResult, string>();
  return (scenarios) =>
    scenarios.map((scenario) => {
      const shownAs = ids.get(scenario);
      if (shownAs) return html`<a class="again" href="#${shownAs}">${heading(scenario)}</a>`;
      const id = `scenario-${ids.size + 1}`;
      ids.set(scenario, id);
      return details(scenario, id);
    });
}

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
  const isOpen = outcome === 'failed' || outcome === 'driver-fault';
  const blocks = steps.map(({ table, docString }) => (table ? aligned(table) : docString));
  const isWide = blocks.some((text) => widthOf(text) > COLUMNS_BESIDE_CHART);
  // The id is inside, as a browser opens the details around the target of a link.
  return html`<details class="scenario" ${isOpen && 'open'}>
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

/** A missing capability or a broken driver also stops a step, but that step has not failed. */
function failedStepOf({ outcome, steps, message }: ScenarioResult): number | undefined {
  if (outcome !== 'failed') return undefined;
  const failed = steps.filter(({ status }) => status === 'failed');
  const step = failed.find((each) => each.message === message) ?? failed[0];
  return step && steps.indexOf(step);
}

function whyNotPassed(scenario: ScenarioResult, failedStep?: number): Markup | false {
  const { outcome, record, steps } = scenario;
  if (outcome === 'passed') return false;
  const step = failedStep === undefined ? undefined : steps[failedStep];
  const message = scenario.message;
  const mismatch = step && record?.mismatch;
  return html`<div class="why ${LOOKS[outcome].tone}">
    <p>
      ${
        step
          ? html`<b>Step ${steps.indexOf(step) + 1} failed:</b> ${step.keyword} ${step.text}`
          : html`<b>${ENDINGS[outcome]}</b>`
      }
    </p>
    ${
      mismatch &&
      html`<dl>
        <div>
          <dt>Expected</dt>
          <dd><pre>${mismatch.expected}</pre></dd>
        </div>
        <div>
          <dt>Actual</dt>
          <dd><pre>${mismatch.actual}</pre></dd>
        </div>
      </dl>`
    }
    ${message !== undefined && html`<pre>${message}</pre>`}
  </div>`;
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
  const content = html`<b>${keyword}</b> ${text}${argument !== undefined && block(argument)}`;
  if (status === 'passed') return html`<li>${content}</li>`;
  if (status === 'skipped') return html`<li class="muted"><em>not run:</em> ${content}</li>`;
  return html`<li class="stopped ${LOOKS[outcome].tone}">${badge(outcome)} ${content}</li>`;
}

function aligned(table: readonly (readonly string[])[]): string {
  const widths: number[] = [];
  for (const row of table) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  }
  return table
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`)
    .join('\n');
}

function widthOf(text = ''): number {
  return text.split('\n').reduce((width, { length }) => Math.max(width, length), 0);
}

function block(text: string): Markup {
  return widthOf(text) > PHONE_COLUMNS
    ? html`<pre tabindex="0">${text}</pre>`
    : html`<pre>${text}</pre>`;
}
