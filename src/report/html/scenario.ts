import type { ScenarioResult, StepResult } from '../../verdict/run-result.js';
import { placeOf } from '../../verdict/scenarios.js';
import { openPointsOf } from '../../verdict/tags.js';
import { openPoints } from '../../spec/open-points.js';
import { gherkinTable } from '../../text/layout.js';
import { counted } from '../../text/wording.js';
import { narrator, storyOf } from '../explanation.js';
import { standingOf } from '../totals.js';
import { chart } from './chart.js';
import { html, type Content, type Markup } from './markup.js';
import { attachment } from './scenario/attachments.js';
import { scenarioCharts } from './scenario/charts.js';
import { failedStepOf, whyNotPassed } from './scenario/failure.js';
import { preformatted, widthOf } from './scenario/preformatted.js';
import { badge, knownFailureNote, LOOKS } from './verdicts.js';

const COLUMNS_BESIDE_CHART = 64;

/** What a reader has to look into comes first. */
export function urgency(scenario: ScenarioResult): number {
  if (scenario.outcome === 'passed' || scenario.waived) return 0;
  return needsAttention(scenario) && scenario.knownFailure === undefined ? 2 : 1;
}

function needsAttention(scenario: ScenarioResult): boolean {
  return ['failed', 'driver-fault'].includes(standingOf(scenario));
}

export function featureDescriptions(scenarios: readonly ScenarioResult[]): Content {
  const byFile = new Map(scenarios.filter((s) => s.featureDescription).map((s) => [s.uri, s]));
  return [...byFile.values()].map((s) => about(s.featureDescription, s.feature));
}

/** Paragraphs, lists and tables keep their lines. Prose is wrapped anew. */
export function about(description: string | undefined, title?: string): Content {
  const text = description?.replace(/(?<!\n)\n(?!\n|[-*|] |\d+[.)] )/g, ' ');
  return text && html`<p class="about">${title && html`<b>${title}.</b> `}${text}</p>`;
}

export function heading(scenario: ScenarioResult): Markup {
  const { knownFailure, name, example, record, finding } = scenario;
  const passedOver = record?.notModelled.length ?? 0;
  const asides = [
    example,
    finding && `because of finding ${finding}`,
    passedOver > 0 && `${counted(passedOver, 'check')} not modelled`,
  ];
  const aside = asides.filter(Boolean).join(' · ');
  return html`${badge(standingOf(scenario), knownFailure)}
    <span>${name || 'Unnamed scenario'} ${aside !== '' && html`<small>${aside}</small>`}</span>`;
}

export function details(scenario: ScenarioResult, id: string, isFolded = false): Markup {
  const { description, steps, record, tags, attachments = [] } = scenario;
  const failedStep = failedStepOf(scenario);
  const charts = scenarioCharts(record?.frames ?? [], failedStep).map(chart);
  const blocks = steps.map(({ table, docString }) =>
    table ? gherkinTable(table).join('\n') : docString,
  );
  const isWide = blocks.some((text) => widthOf(text) > COLUMNS_BESIDE_CHART);
  // The id is inside, as a browser opens the details around the target of a link.
  return html`<details class="scenario" ${needsAttention(scenario) && !isFolded && 'open'}>
    <summary>${heading(scenario)}</summary>
    <div id="${id}">
      ${about(description)}
      ${[whyNotPassed(scenario, failedStep), knownFailureNote(scenario), caveats(scenario)]}
      <div class="story ${isWide && 'wide'}">
        <div>
          ${charts.length > 0 ? charts : html`<p class="muted">No prices to chart.</p>`}
          ${story(scenario)}
        </div>
        <ol class="steps">
          ${steps.map((step, at) => stepItem(step, blocks[at], scenario))}
        </ol>
      </div>
      ${attachments.map(attachment)}
      <p class="source">${placeOf(scenario)} ${tags.join(' ')}</p>
    </div>
  </details>`;
}

function story(scenario: ScenarioResult): Content {
  const tell = narrator(scenario);
  const items = storyOf(scenario).map(
    (line) => html`<li value="${line.step + 1}">${tell(line)}</li>`,
  );
  return (
    items.length > 0 &&
    html`<ol class="told" aria-label="What happened, by step">
      ${items}
    </ol>`
  );
}

function caveats({ record, outcome, criteria, tags }: ScenarioResult): Content {
  if (!record) return false;
  const passedOver = [...new Set(record.notModelled)].join('; ');
  const counts = outcome === 'passed' && criteria.length > 0;
  return [
    openPointsOf(tags).map(
      (name) =>
        html`<p class="note"><b>The spec leaves this open.</b> ${openPoints[name].question}</p>`,
    ),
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
  scenario: ScenarioResult,
): Markup {
  const { keyword, text, status } = step;
  const content = html`<b>${keyword}</b>
    ${text}${argument !== undefined && preformatted(argument)}`;
  if (status === 'passed') return html`<li>${content}</li>`;
  if (status === 'skipped') return html`<li class="muted"><em>not run:</em> ${content}</li>`;
  const standing = standingOf(scenario);
  return html`<li class="stopped ${LOOKS[standing].tone}">${badge(standing)} ${content}</li>`;
}
