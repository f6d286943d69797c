// Why a scenario or an objection came out as it did, in plain text.
import { shortCode } from '../criteria/catalogue.js';
import type { Attached, ObjectionResult, ScenarioResult } from '../criteria/results.js';
import type { StoryLine } from '../criteria/scenario-record.js';
import { failedStep } from '../criteria/scenarios.js';
import { oneLine } from '../printable.js';
import { moment, triggerLabel } from './labels.js';

const MAX_TURNS = 40;
const MAX_DETAILS = 12;
const MAX_VALUE = 300;

/** The story's latest turns, and for a failure the detail of the step that failed. */
export function storyOf(scenario: ScenarioResult): StoryLine[] {
  const story = scenario.record?.story ?? [];
  const step = scenario.outcome === 'failed' ? failedStep(scenario) : undefined;
  const index = step && scenario.steps.indexOf(step);
  const told = new Set([
    ...story.filter(({ weight }) => weight === 'turn').slice(-MAX_TURNS),
    ...story
      .filter((line) => line.weight === 'detail' && line.step === index)
      .slice(0, MAX_DETAILS),
  ]);
  return story.filter((line) => told.has(line));
}

/** Writes a scenario's lines, with the market's name if the story has several. */
export function narrator({ record }: ScenarioResult): (line: StoryLine) => string {
  const hasSeveral = new Set(record?.story?.map(({ market }) => market)).size > 1;
  return ({ timeSeconds, market, text }) =>
    `At ${moment(timeSeconds)}${hasSeveral ? ` in ${market}` : ''}: ${text}`;
}

/** The step at which a scenario stopped, why, and what led there. */
export function explanation(scenario: ScenarioResult): string {
  const step = failedStep(scenario);
  const story = storyOf(scenario).map(narrator(scenario));
  return [
    ...(step ? [`${step.keyword} ${step.text} (line ${step.line})`] : []),
    scenario.message ?? '',
    ...(story.length > 0 ? ['What happened:', ...story.map((line) => `  ${line}`)] : []),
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

/** One line that says what was expected and what was seen. Of two tables, the rows that differ. */
export function inBrief({ message = '', record }: ScenarioResult): string {
  const [subject = ''] = message.split('\n', 1);
  if (!record?.mismatch) return subject;
  const rowsOf = (text: string): string[] =>
    text.split('\n').map((row) => row.trim().replace(/\s+/g, ' '));
  const [expected, actual] = [rowsOf(record.mismatch.expected), rowsOf(record.mismatch.actual)];
  const differs = expected.findIndex((row, index) => row !== actual[index]);
  const from = Math.max(
    1,
    Math.min(differs < 0 ? expected.length : differs, expected.length - 1, actual.length - 1),
  );
  const shown = (rows: readonly string[]): string =>
    oneLine([rows[0], ...(from > 1 ? ['…'] : []), ...rows.slice(from)].join(' '), MAX_VALUE);
  return `${subject}: expected ${shown(expected)}, but saw ${shown(actual)}`;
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
