// Why a scenario or an objection came out as it did, in plain text.
import { shortCode } from '../spec/criteria.js';
import type { Attached, ObjectionResult, ScenarioResult } from '../verdict/run-result.js';
import type { StoryLine } from '../verdict/scenario-record.js';
import { failedStep } from '../verdict/scenarios.js';
import { oneLine } from '../text/printable.js';
import { EARLIEST_DATE_SECONDS, moment } from '../text/durations.js';
import { triggerLabel } from '../text/triggers.js';

const MAX_TURNS = 40;
const MAX_VALUE = 300;

/** The story's latest turns. A failure's message has the detail of its moment. */
export function storyOf({ record }: ScenarioResult): StoryLine[] {
  return (record?.story ?? []).filter(({ weight }) => weight === 'turn').slice(-MAX_TURNS);
}

/** Writes a scenario's lines, with the market's name if the story has several. */
export function narrator({ record }: ScenarioResult): (line: StoryLine) => string {
  const hasSeveral = new Set(record?.story?.map(({ market }) => market)).size > 1;
  return ({ timeSeconds, market, text }) =>
    `At ${timeSeconds < EARLIEST_DATE_SECONDS ? `${timeSeconds}s` : moment(timeSeconds)}${hasSeveral ? ` in ${market}` : ''}: ${text}`;
}

/** The step at which a scenario stopped, why, and what led there. */
export function explanation(scenario: ScenarioResult): string {
  const step = failedStep(scenario);
  return (
    (step ? `${step.keyword} ${step.text} (line ${step.line})\n` : '') + whatHappened(scenario)
  );
}

export function whatHappened(scenario: ScenarioResult): string {
  const { message = '' } = scenario;
  const story = storyOf(scenario)
    .filter(({ text }) => !message.includes(text))
    .map(narrator(scenario));
  return [
    message,
    ...(story.length > 0 ? ['Before that:', ...story.map((line) => `  ${line}`)] : []),
    ...attachmentLines(scenario),
  ].join('\n');
}

/** Every step, with all that the story says of it. */
export function stepByStep(scenario: ScenarioResult): string {
  const tell = narrator(scenario);
  const lines = scenario.steps.map(({ keyword, text, status }, index) => [
    `${keyword} ${text}${status === 'passed' ? '' : ` (${status})`}`,
    ...(scenario.record?.story ?? [])
      .filter(({ step }) => step === index)
      .map((line) => tell(line).replace(/^/gm, '    ')),
  ]);
  return [...lines.flat(), scenario.message ?? [], ...attachmentLines(scenario)].flat().join('\n');
}

export function textOf({ mediaType, body, isBase64 }: Attached): string | undefined {
  if (!isBase64) return body;
  const isText = /^text\/|^application\/(?:[\w.]+\+)?(?:json|xml)\b/i.test(mediaType);
  return isText ? Buffer.from(body, 'base64').toString() : undefined;
}

export function attachmentLines({ attachments = [] }: ScenarioResult): string[] {
  return attachments.map((attached) => {
    const text = textOf(attached);
    const name = attached.fileName === undefined ? '' : ` ${attached.fileName}`;
    return `Attached${name}: ${text === undefined ? attached.mediaType : oneLine(text, MAX_VALUE)}`;
  });
}

/** The moment and the numbers of an objection, by name. */
export function particulars(objection: ObjectionResult): Record<string, string> {
  const { timeMs, market, products, trigger, reference, min, max, price, criteria } = objection;
  const all = {
    Moment: moment(timeMs / 1000),
    Market: market,
    'Seen on': products.join(' and '),
    Trigger: trigger && triggerLabel(trigger),
    Reference: reference,
    Bounds: (min ?? max) && `${min ?? 'none'} to ${max ?? 'none'}`,
    Price: price,
    Fails: criteria.map(shortCode).join(', '),
    'Shown by': objection.featureFile,
  };
  return Object.fromEntries(
    Object.entries(all).filter((fact): fact is [string, string] => !!fact[1]),
  );
}

export function objectionText(objection: ObjectionResult): string {
  const facts = Object.entries(particulars(objection)).map(([name, value]) => `${name}: ${value}`);
  return [objection.message, ...facts].join('\n');
}
