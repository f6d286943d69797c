// The result of a recording, and of each market of a log.
import type { MarketRecord, PlacedObjection, Recording, Occurrences } from './rulings.js';
import { findingsIn, type CheckFinding } from './findings.js';
import type { Judged } from './recording.js';
import { quoted } from '../text/printable.js';
import { isRequirement, ON_BREACHES, ON_PRICES, REQUIREMENT_NAMES } from '../spec/requirements.js';
import type { RequirementName } from '../spec/requirements.js';
import { UsageError } from '../text/usage-error.js';
import { counted } from '../text/wording.js';
import { firstFew } from '../text/lists.js';
import type { Entry, KnownFailures } from '../verdict/known-failures/list.js';
import { objectionUnder, problems } from '../verdict/result.js';
import type { Problem, RequirementStanding, Result } from '../verdict/result.js';
import { verdictOn, withVerdict, type Conclusion, type Verdict } from '../verdict/verdict.js';

const NAMED_MARKETS = 5;
/** A trigger that was held to a smaller share of its market's judged prices is named in the verdict. */
const LEAST_FOR_A_TRIGGER = 0.1;
const QUIET = 'The recording does not show the venue stopping a price beyond its bounds.';

export interface RequirementResult extends RequirementStanding {
  readonly tested: number;
  readonly objectionCount: number;
  /** The first few. */
  readonly objections: readonly PlacedObjection[];
}

export interface MarketResult extends Omit<MarketRecord, 'shortfall'> {
  /** A market with no price that the spec holds to bounds counts for nothing, either way. */
  readonly conclusion: Conclusion | 'nothing-to-judge';
  /** Of its prices, from 0 to 1. */
  readonly share: number | null;
  readonly problems: readonly string[];
}

export interface CheckResult extends Result<RequirementResult>, Verdict {
  readonly file: string;
  /** Those that no list accepts. */
  readonly findings: readonly CheckFinding[];
  readonly warnings: readonly string[];
  readonly recording: Recording;
  readonly markets: readonly MarketResult[];
  readonly unjudged: readonly Occurrences[];
}

/** The entries of a list of known failures, by the requirement that each accepts. */
export interface Accepted {
  readonly file: string;
  readonly entries: ReadonlyMap<string, Entry>;
}

export function recordingResult(judged: Judged, list?: Accepted): CheckResult {
  const { file, rulings, ...recording } = judged;
  const { tested, aftermath } = rulings;
  const { byMarket = [], reservations = [], warnings = [] } = recording;
  const entries = list?.entries ?? new Map<string, Entry>();
  const requirements = REQUIREMENT_NAMES.map((name): RequirementResult => {
    const { count = 0, kept = [] } = rulings.objections.get(name) ?? {};
    const isObscured = aftermath.has(name);
    const verdict = count > 0 ? 'broken' : tested[name] && !isObscured ? 'held' : 'untested';
    const why = isObscured
      ? 'a missed halt stood in the way'
      : `the ${recording.kind} ${recording.kind === 'tables' ? 'have' : 'has'} no case to judge`;
    return {
      name,
      verdict,
      tested: (tested[name] ?? 0) - (aftermath.get(name) ?? 0),
      objectionCount: count,
      objections: kept,
      knownFailure: count > 0 ? entries.get(name)?.reason : undefined,
      whyUntested: verdict === 'untested' ? why : undefined,
    };
  });

  const broken = requirements.filter(({ verdict }) => verdict === 'broken').map(({ name }) => name);
  const breaches = breachesOf(broken, list);
  const held = requirements
    .filter(({ name }) => ON_PRICES.includes(name))
    .reduce((sum, each) => sum + each.tested - each.objectionCount, 0);
  const lacking = [recording.shortfall, ...shortfallsOf(byMarket)];
  if (held === 0 && breaches.length === 0) {
    lacking.push('No trade, order or mark price was seen to keep to its bounds.');
  }
  const { driverFaults: faults } = recording;
  const broke =
    faults &&
    `The trace has ${counted(faults.count, 'fault')} of the driver. On line ${faults.firstLine}: ${faults.what}`;
  const unneeded = requirements
    .filter(({ name, verdict }) => verdict === 'held' && entries.has(name))
    .map(
      ({ name }) =>
        `${list!.file}:${entries.get(name)!.line}: this recording does not need the entry requirement:${name}`,
    );
  const wasBreached = ON_BREACHES.some((name) => tested[name]) || tested['auction-length'];
  const isQuiet = held > 0 && breaches.length === 0 && !wasBreached;
  const known = broken.length - breaches.length;
  const slighted = byMarket.flatMap(({ judged, triggers }) =>
    triggers.filter((each) => each.judged < judged * LEAST_FOR_A_TRIGGER),
  );
  const seldom = slighted.some(({ judged }) => judged > 0) ? 'hardly' : 'never';

  return withVerdict({
    source: 'recording',
    file,
    recording,
    judged: held,
    findings: findingsIn(
      rulings,
      broken.filter((name) => !entries.has(name)),
    ),
    grounds: [...problems('driver-fault', broke), ...breaches, ...problems('unjudged', ...lacking)],
    reservations: [
      ...(known > 0 ? [counted(known, 'known failure')] : []),
      ...(slighted.length > 0 ? [`${counted(slighted.length, 'trigger')} ${seldom} judged`] : []),
      ...reservations,
    ],
    markets: byMarket.map((market) => marketResult(market, list)),
    warnings: [...(isQuiet ? [QUIET] : []), ...warnings, ...unneeded],
    requirements,
    unjudged: rulings.unjudgedTallies,
  });
}

function marketResult({ shortfall, ...record }: MarketRecord, list?: Accepted): MarketResult {
  const { prices, judged, objectedUnder } = record;
  const grounds = [...breachesOf(objectedUnder, list), ...problems('unjudged', shortfall)];
  if (prices === 0 && grounds.length === 0) {
    return { ...record, conclusion: 'nothing-to-judge', share: null, problems: [] };
  }
  const verdict = verdictOn({ source: 'recording', judged, grounds, requirements: [] });
  const share = prices > 0 ? judged / prices : null;
  return { ...record, conclusion: verdict.conclusion, share, problems: verdict.problems };
}

function breachesOf(broken: readonly RequirementName[], list?: Accepted): Problem[] {
  const names = broken.filter((name) => !list?.entries.has(name));
  return names.map((name) => objectionUnder(name, list?.file));
}

function shortfallsOf(markets: readonly MarketRecord[]): readonly string[] {
  const sentences = markets.flatMap(({ market, shortfall }) =>
    shortfall ? `Too little of ${quoted(market)} was judged. ${shortfall}` : [],
  );
  const rest = (count: number): string =>
    `So it is with ${counted(count, 'more market')}, which check.json names.`;
  return firstFew(sentences, NAMED_MARKETS, rest);
}

/** A list may serve `prim run` too. Its other entries, and any with `seen:`, name what a run found. */
export function acceptedIn({ file, entries }: KnownFailures): Accepted {
  const byName = new Map<string, Entry>();
  for (const entry of entries) {
    const { subject, seen, line } = entry;
    if (subject.kind !== 'requirement' || seen !== undefined) continue;
    if (!isRequirement(subject.name)) {
      throw new UsageError(`${file}:${line}: there is no requirement ${quoted(subject.name)}`);
    }
    byName.set(subject.name, entry);
  }
  return { file, entries: byName };
}
