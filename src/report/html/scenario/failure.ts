import type { Outcome, ScenarioResult } from '../../../verdict/run-result.js';
import { failedStep as stepThatCounted } from '../../../verdict/scenarios.js';
import { standingOf } from '../../totals.js';
import { html, type Markup } from '../markup.js';
import { LOOKS } from '../verdicts.js';
import { facts } from '../blocks.js';
import { preformatted } from './preformatted.js';

const ENDINGS: Record<Exclude<Outcome, 'passed'>, string> = {
  failed: 'The scenario failed.',
  unsupported: 'The implementation does not support all that this needs.',
  'driver-fault': 'The driver broke. This is no verdict on the implementation.',
  'not-run': 'Not run.',
};

/** The lines in which a failed check's message gives its two values. */
const COMPARISON = /(?:\n {2}(?:expected|actual):.*(?:\n {4}.*)*)+/;

/** A missing capability or a broken driver also stops a step, but that step has not failed. */
export function failedStepOf(scenario: ScenarioResult): number | undefined {
  const step = scenario.outcome === 'failed' ? stepThatCounted(scenario) : undefined;
  return step && scenario.steps.indexOf(step);
}

export function whyNotPassed(scenario: ScenarioResult, failedStep?: number): Markup | false {
  const { outcome, record, steps, message = '' } = scenario;
  if (outcome === 'passed') return false;
  const step = failedStep === undefined ? undefined : steps[failedStep];
  const mismatch = step && record?.mismatch;
  const title = step
    ? html`<b>Step ${steps.indexOf(step) + 1} failed:</b> ${step.keyword} ${step.text}`
    : html`<b>${ENDINGS[outcome]}</b>`;
  const values = mismatch && { Expected: value(mismatch.expected), Actual: value(mismatch.actual) };
  const [first = '', ...context] = message.replace(COMPARISON, '').split('\n');
  const subject = mismatch ? first.replace(/: expected .*, but saw .*/, '') : message;
  const state = mismatch ? context.join('\n') : '';
  return html`<div class="why ${LOOKS[standingOf(scenario)].tone}">
    <p>${title}</p>
    <pre>${subject}</pre>
    ${[values && facts(values, 'values'), state !== '' && html`<pre>${state}</pre>`]}
  </div>`;
}

function value(text: string): Markup {
  return text.includes('\n') ? preformatted(text) : html`<code>${text}</code>`;
}
