// Words for one failure, by which an entry accepts that one and no other. Lists store them.
import { createHash } from 'node:crypto';
import { oneLine } from '../../text/printable.js';
import type { Exploration } from '../exploration.js';
import type { ObjectionResult, ScenarioResult } from '../run-result.js';
import { failedStep } from '../scenarios.js';

const MAX_LENGTH = 100;

/** What the World adds to an error: how the market stood, and what the driver logged. */
const CONTEXT = /\n(?:Market "|The driver's standard error:)[^]*/;
const OBJECTION = /^at "the referee has no objection[^"]*", [\w-]+, at [\d.]+s:/;

/** The step that failed, and the value that it found, or else its error. */
export function seenIn(scenario: ScenarioResult): string {
  const { steps, record, message = '' } = scenario;
  const found = brief(record?.mismatch?.actual ?? message.replace(CONTEXT, ''));
  const step = failedStep(scenario);
  if (!step) return `at "no step", ${found}`;
  const alike = steps.filter(({ text }) => text === step.text);
  const which = alike.length > 1 ? ` #${alike.indexOf(step) + 1}` : '';
  return `at "${brief(step.text)}"${which}, ${found}`;
}

/** Whether the step at which the failure was seen is no longer one of the scenario's. */
export function isStepGone(seen: string, { steps }: ScenarioResult): boolean {
  const isAt = (text: string): boolean =>
    seen.toLowerCase().startsWith(`at "${text.toLowerCase()}"`);
  return /^at "/i.test(seen) && !isAt('no step') && !steps.some(({ text }) => isAt(brief(text)));
}

/** Whether both are the referee's, at one step and moment and under one requirement, whatever the words. */
export function isSameObjection(seen: string, scenario: ScenarioResult): boolean {
  const [then, now] = [seen, seenIn(scenario)].map((text) => OBJECTION.exec(text)?.[0]);
  return then !== undefined && then === now;
}

function brief(text: string): string {
  const line = text.replace(/\s+/g, ' ').trim();
  if (line.length <= MAX_LENGTH) return oneLine(line, MAX_LENGTH);
  const digest = createHash('sha256').update(line).digest('hex').slice(0, 8);
  return oneLine(line, MAX_LENGTH) + digest;
}

export function seenByReferee({ products }: ObjectionResult, { flows, seed }: Exploration): string {
  return `on ${products.toSorted().join(' and ') || 'the network'}, in ${flows} flows of seed ${seed}`;
}

export function coversProducts(seen: string, { products }: ObjectionResult): boolean {
  return products.every((product) => seen.toLowerCase().includes(product));
}

/** Whether this exploration played the flows in which the objection was seen. */
export function wasReplayed(seen: string, exploration: Exploration): boolean {
  const [, flows, seed] = /in (\d+) flows of seed (-?\d+)/i.exec(seen) ?? [];
  return Number(seed) === exploration.seed && Number(flows) <= exploration.flows;
}
