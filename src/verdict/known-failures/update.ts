import { shortfallsOf } from '../run.js';
import type { Examined, ScenarioResult } from '../run-result.js';
import { titleOf } from '../scenarios.js';
import { fellShort, lackOf } from '../judgements.js';
import { acceptedBy } from './earlier-lists.js';
import { excuse } from './excuses.js';
import {
  formatEntry,
  SUITE_LINE,
  SUITE_LINE_START,
  UNEXPLAINED,
  VERSION_LINE,
  versionIn,
  type Entry,
  type KnownFailures,
} from './list.js';
import { staleEntries } from './review.js';
import { seenByReferee, seenIn } from './seen.js';

const HEADING = [
  '# Known failures for `prim run --known-failures`. Each line is one of:',
  '#   FILE | scenario | seen: the one failure that is accepted | reason',
  '#   requirement:NAME | seen: where the referee objected | reason',
  '#   capability:NAME | reason',
  '#   CRITERION | reason',
  SUITE_LINE,
  VERSION_LINE,
  '',
];

export interface Update {
  readonly text: string;
  readonly added: number;
  readonly removed: number;
}

/** Drops the stale entries and adds the narrowest for each new failure. Other lines stay. */
export function updateKnownFailures(list: KnownFailures, examined: Examined): Update {
  const { rules, exploration } = examined;
  const found = shortfallsOf(examined);
  const stale = staleEntries({ ...list, version: 2 }, found, examined).filter(
    ({ mayBeNeeded }) => !mayBeNeeded,
  );
  const staleLines = new Set(stale.map(({ entry }) => entry.line));
  const entries = list.entries.filter(({ line }) => !staleLines.has(line));

  // What only an earlier release's list accepts gets an entry of its own, with the reason that it had.
  const before = acceptedBy(list, found, examined);
  const after = excuse(found, { ...list, version: 2, entries }, rules);
  const forScenarios = after.scenarios.flatMap((scenario, index) =>
    fellShort(scenario) && scenario.knownFailure === undefined
      ? entryFor(before.scenarios[index]!)
      : [],
  );
  const forObjections = after.objections.flatMap((objection, index) =>
    objection.knownFailure === undefined
      ? {
          subject: { kind: 'requirement' as const, name: objection.requirement },
          seen: seenByReferee(objection, exploration!),
          reason: before.objections[index]!.knownFailure ?? UNEXPLAINED,
        }
      : [],
  );
  const added = [...new Set([...forScenarios, ...forObjections].map(formatEntry))].sort();

  const kept = list.lines.filter((_, index) => !staleLines.has(index + 1));
  // A partial run has not looked at every entry.
  const renewed = examined.partial ? inVersion2(kept) : ofThisSuite(inVersion2(kept));
  const lines = [...(list.lines.join('') === '' ? HEADING : renewed), ...added];
  return { text: `${lines.join('\n')}\n`, added: added.length, removed: stale.length };
}

function entryFor(scenario: ScenarioResult): Omit<Entry, 'line'> {
  const name = lackOf(scenario);
  if (name)
    return { subject: { kind: 'capability', name }, reason: `lacks the capability ${name}` };
  return {
    subject: { kind: 'scenario', uri: scenario.uri, title: titleOf(scenario) },
    seen: seenIn(scenario),
    reason: scenario.knownFailure ?? UNEXPLAINED,
  };
}

function ofThisSuite(lines: readonly string[]): string[] {
  const others = lines.filter((line) => !line.startsWith(SUITE_LINE_START));
  return others.toSpliced(others.indexOf(VERSION_LINE), 0, SUITE_LINE);
}

function inVersion2(lines: readonly string[]): string[] {
  const isVersion = (line: string): boolean => versionIn(line) !== undefined;
  if (!lines.some(isVersion)) return [VERSION_LINE, ...lines];
  return lines.map((line) => (isVersion(line) ? VERSION_LINE : line));
}
