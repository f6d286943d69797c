// A finding in words, for every format to lay out.
import { catalogue, shortCode } from '../spec/criteria.js';
import { requirements, specLink } from '../spec/requirements.js';
import { moment } from '../text/durations.js';
import { allOf, firstFew, namingFew } from '../text/lists.js';
import { oneLine, printable } from '../text/printable.js';
import { counted, figure } from '../text/wording.js';
import type { Finding } from '../verdict/findings/finding.js';
import { placeOfExample } from '../verdict/findings/of-run.js';
import { inWords } from '../verdict/findings/pattern.js';
import { isShipped } from '../verdict/known-failures/released.js';
import type { RunFinding } from '../verdict/run-result.js';
import { placeOf, stepLines, titleOf } from '../verdict/scenarios.js';
import type { Charge } from '../verdict/blame.js';
import { whatHappened } from './explanation.js';

const OWN_NAMED = 3;
const LONGEST_LINE = 600;
/** With these, one finding fits on a screen. */
const MOST_LINES = { ofCase: 30, ofSeen: 20, beforeGap: 6 };
const ROWS_KEPT = 8;

export interface Told {
  readonly number: number;
  readonly finding: Finding;
  readonly example: {
    readonly place: string;
    readonly steps: readonly string[];
    /** It may have several lines, and hold a driver's words. */
    readonly seen: string;
  };
  /** What it fails. */
  readonly reach: string;
  readonly command?: string;
}

export function told(finding: RunFinding): Told {
  const { number, example, charge, command } = finding;
  const about = { number, finding, reach: reachOf(finding), command };
  if (finding.driverFlaw) {
    const { sent, received } = finding.driverFlaw;
    const seen = `The last of its requests, and the reply:\nsent:     ${sent}\nreceived: ${received}`;
    return {
      ...about,
      example: {
        place: 'a market with no triggers and one trade, which is tried whenever a case fails',
        steps: [],
        seen,
      },
    };
  }
  const place = placeOfExample(finding) ?? 'a generated flow';
  const at = ({ timeMs, message }: Charge): string => `At ${moment(timeMs / 1000)}: ${message}`;
  if (!('uri' in example))
    return { ...about, example: { place, steps: example.steps, seen: at(example) } };

  // One's own scenario is told in full. Of ours, the reports have the story.
  const { message = '', uri } = example;
  const isBrief = charge !== undefined && isShipped(uri);
  const cause = charge && !message.includes(charge.message) ? [at(charge)] : [];
  const seen = [...cause, isBrief ? message.split('\n', 1)[0] : whatHappened(example)].join('\n');
  return {
    ...about,
    example: { place: `${place}  ${titleOf(example)}`, steps: stepLines(example), seen },
  };
}

function reachOf({ criteria, scenarios, objections }: RunFinding): string {
  const own = scenarios.filter(({ uri }) => !isShipped(uri)).map(placeOf);
  const yours =
    own.length > 0 && scenarios.length > 1 ? ` (of yours: ${namingFew(own, OWN_NAMED)})` : '';
  const cases = [
    ...(scenarios.length > 0 ? [counted(scenarios.length, 'scenario') + yours] : []),
    ...(objections.length > 0 ? ['generated flows'] : []),
  ];
  const codes =
    criteria.length === catalogue.length ? 'every criterion' : criteria.map(shortCode).join(', ');
  return `${codes || 'no numbered criterion'}, in ${allOf(cases)}`;
}

export function linkOf({ requirement }: Finding): string | undefined {
  return requirement ? specLink(requirements[requirement].section) : undefined;
}

export function expectedBy({ breaks }: Finding): string | undefined {
  return breaks.length > 1
    ? 'Each invalid trigger is an error.'
    : breaks[0] && requirements[breaks[0]].wording;
}

/** How far the cases bear out what the summary says of them. */
export function groundsOf({ pattern }: Finding): string | undefined {
  if (!pattern) return undefined;
  const { failing, passing, passingAlike } = pattern;
  const all = failing === 1 ? 'The one failing case' : `All ${figure(failing)} failing cases`;
  return `${all} ${failing === 1 ? 'is' : 'are'} of that kind. Of ${figure(passing)} comparable ones that passed, ${passingAlike > 0 ? `only ${figure(passingAlike)}` : 'none'} ${passingAlike > 1 ? 'are' : 'is'}.`;
}

/** For a terminal. A bar keeps a driver's words from passing for a line of ours. */
export function findingLines(
  { number, finding, example, reach, command }: Told,
  paint = (text: string): string => text,
): string[] {
  const field = (name: string, text: string | undefined): string[] =>
    text ? [`  ${`${name}:`.padEnd(9)} ${oneLine(text, LONGEST_LINE)}`] : [];
  const barred = (lines: readonly string[]): string[] =>
    lines.map((line) => `    │ ${oneLine(line.replaceAll('\t', ' '), LONGEST_LINE)}`);
  const [first, ...more] = shortened(
    printable(example.seen).split('\n'),
    MOST_LINES.ofSeen,
    MOST_LINES.ofSeen - 4,
  );
  const most = MOST_LINES.ofCase - more.length;
  const steps = shortened(
    example.steps.length > most ? withShortTables(example.steps) : example.steps,
    most,
    MOST_LINES.beforeGap,
  );
  const grounds = groundsOf(finding);
  return [
    paint(oneLine(`Finding ${number}: ${finding.summary}`, LONGEST_LINE)),
    ...(grounds ? [`  ${grounds}`] : []),
    ...field(
      'Breaks',
      finding.requirement ? `${finding.breaks.join(', ')}  ${linkOf(finding)}` : undefined,
    ),
    ...field('Case', example.place),
    ...barred(steps),
    ...field('Expected', expectedBy(finding)),
    ...field('Seen', first),
    ...barred(more),
    ...field('Fails', reach),
    ...(command ? [`  Repeat:   ${oneLine(command, Infinity)}`] : []),
  ];
}

function withShortTables(lines: readonly string[]): string[] {
  const runs = lines.join('\n').split(/\n(?! )/);
  return runs.flatMap((step) =>
    firstFew(step.split('\n'), ROWS_KEPT, (count) => `  … ${counted(count, 'more row')}`),
  );
}

function shortened(lines: readonly string[], most: number, before: number): readonly string[] {
  if (lines.length <= most) return lines;
  const gap = lines.length - most + 1;
  return lines.toSpliced(before, gap, `… ${gap} more lines`);
}

/** What criteria.json and check.json say alike. */
export function findingJson({ number, finding, example, command }: Told): object {
  const { summary, requirement, breaks, pattern } = finding;
  return {
    ...{ number, summary, requirement, breaks, spec: linkOf(finding) },
    only: pattern?.conditions.map(inWords) ?? [],
    example: { ...example, expected: expectedBy(finding) },
    command,
  };
}
