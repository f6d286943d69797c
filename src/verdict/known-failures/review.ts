// Holds a list against a run: an entry that is no longer needed would hide the next failure.
import { claims } from '../../protocol/needs.js';
import { CAPABILITIES } from '../../protocol/terms.js';
import { isRequirement } from '../../spec/requirements.js';
import { counted } from '../../text/wording.js';
import { isCriterion } from '../../spec/criteria.js';
import type { Examined, Nameable, ScenarioResult, Shortfalls } from '../run-result.js';
import { requirementsOf } from '../tags.js';
import { fellShort, lackOf } from '../judgements.js';
import { criteriaServed, folded, isAsSeen, Listed, wasRewritten } from './excuses.js';
import { formatSubject, UNEXPLAINED, type Entry, type KnownFailures } from './list.js';
import { isShipped, wasCorrected, wasLoosened } from './released.js';
import { coversProducts, wasReplayed } from './seen.js';

const WAIVED = 'is not needed, since what it accepts does not fail this run';
const UNSEEN = 'accepts an objection that this exploration did not make';
const CORRECTED = 'is no longer needed, perhaps because the suite was corrected';
const OUTDATED = 'names a scenario or a step that the suite no longer has';

type Staleness =
  | 'now passes'
  | 'now fails in another way'
  | 'is now supported'
  | 'matches nothing'
  | typeof WAIVED
  | typeof UNSEEN
  | typeof CORRECTED
  | typeof OUTDATED;

export interface StaleEntry {
  readonly entry: Entry;
  readonly why: Staleness;
  /** Whether the next run may need it again, with other flags. */
  readonly mayBeNeeded: boolean;
}

export function staleEntries(
  list: KnownFailures,
  found: Shortfalls,
  examined: Examined,
): StaleEntry[] {
  const listed = new Listed(list);
  const entriesOf = (scenario: Nameable): Entry[] => [
    ...listed.naming(scenario),
    ...scenario.criteria.flatMap((code) => listed.under(code)),
  ];
  const scenariosOf = new Map(list.entries.map((entry) => [entry, [] as ScenarioResult[]]));
  for (const scenario of found.scenarios) {
    for (const entry of entriesOf(scenario)) scenariosOf.get(entry)!.push(scenario);
  }
  const partlyRun = new Set(examined.unchosen.flatMap(entriesOf));

  const whyStale = (entry: Entry): Staleness | undefined => {
    const { subject } = entry;
    if (subject.kind === 'capability') return ofCapability(subject.name, found);
    if (subject.kind === 'requirement') return ofRequirement(entry, subject.name, found, examined);
    const ran = scenariosOf.get(entry)!;
    if (ran.length === 0) {
      const exists =
        subject.kind === 'criterion'
          ? isCriterion(subject.code)
          : examined.scenariosIn(subject.uri).some((each) => listed.naming(each).includes(entry));
      if (exists) return undefined;
      return subject.kind === 'scenario' && isShipped(subject.uri) ? OUTDATED : 'matches nothing';
    }
    if (ran.every((scenario) => wasRewritten(list, entry, scenario))) return OUTDATED;
    const objected = found.objections.some((o) =>
      criteriaServed(o).includes(formatSubject(subject)),
    );
    if (objected || partlyRun.has(entry)) return undefined;
    return ofScenarios(entry, ran, examined);
  };
  return list.entries.flatMap((entry) => {
    const why = whyStale(entry);
    if (!why) return [];
    const mayBeNeeded = why === WAIVED || why === UNSEEN;
    const forgiven =
      (list.version === 1 && !examined.decisionsGate && wasCorrected(entry.subject)) ||
      (why === 'now passes' && !list.isOfThisSuite && wasLoosened(entry.subject)) ||
      // Other flows may show an objection on other products. What that leaves unaccepted fails by itself.
      (why === 'now fails in another way' &&
        !list.isOfThisSuite &&
        entry.subject.kind === 'requirement');
    return { entry, why: forgiven && !mayBeNeeded ? CORRECTED : why, mayBeNeeded };
  });
}

function ofCapability(name: string, { scenarios }: Shortfalls): Staleness | undefined {
  const capability = CAPABILITIES.find((each) => each === name);
  if (!capability) return 'matches nothing';
  const claimed = scenarios.some(({ record }) =>
    claims(record?.implementation?.capabilities ?? [], capability),
  );
  const lacked = scenarios.some((scenario) => lackOf(scenario) === capability);
  return claimed && !lacked ? 'is now supported' : undefined;
}

function ofRequirement(
  { seen }: Entry,
  name: string,
  { scenarios, objections }: Shortfalls,
  { exploration }: Examined,
): Staleness | undefined {
  if (!isRequirement(name)) return 'matches nothing';
  if (!exploration?.tested[name] || exploration.driverFault !== undefined) return undefined;
  const objection = objections.find(({ requirement }) => requirement === name);
  if (objection) {
    return seen === undefined || coversProducts(seen, objection)
      ? undefined
      : 'now fails in another way';
  }
  if (seen !== undefined) return wasReplayed(seen, exploration) ? 'now passes' : UNSEEN;
  const shown = scenarios.filter(({ tags }) => requirementsOf(tags).includes(name));
  return shown.some(({ outcome }) => outcome === 'failed') ? undefined : UNSEEN;
}

function ofScenarios(
  entry: Entry,
  ran: readonly ScenarioResult[],
  { decisionsGate }: Examined,
): Staleness | undefined {
  if (ran.some(({ outcome }) => outcome === 'driver-fault' || outcome === 'not-run')) return;
  if (ran.some((scenario) => scenario.decision && !decisionsGate)) return;
  const short = ran.filter(fellShort);
  if (short.some((scenario) => isAsSeen(entry, scenario))) return;
  if (short.length > 0) return 'now fails in another way';
  return ran.every(({ outcome }) => outcome === 'passed') ? 'now passes' : WAIVED;
}

export function reviewList(
  list: KnownFailures,
  found: Shortfalls,
  examined: Examined,
): { problems: string[]; warnings: string[] } {
  const problems: string[] = [];
  const warnings: string[] = [];
  const stale = staleEntries(list, found, examined);
  for (const { entry, why, mayBeNeeded } of stale) {
    const sentence = `${list.file}:${entry.line}: the entry ${why}: ${formatSubject(entry.subject)}`;
    (mayBeNeeded || why === CORRECTED || why === OUTDATED ? warnings : problems).push(sentence);
  }
  if (stale.some(({ mayBeNeeded }) => !mayBeNeeded)) {
    const cure = `To bring ${list.file} up to date, run once with --update-known-failures.`;
    (problems.length > 0 ? problems : warnings).push(cure);
  }
  const unexplained = list.entries.filter(({ reason }) => folded(reason).startsWith(UNEXPLAINED));
  if (unexplained[0]) {
    const sentence = `${list.file}:${unexplained[0].line}: "${UNEXPLAINED}" stands for ${counted(unexplained.length, 'reason')} in the list. Write each reason in its place.`;
    (examined.strict ? problems : warnings).push(sentence);
  }
  return { problems, warnings };
}
