// Whether a recording is a pass, and if not, why.
import type { Entry, KnownFailures } from '../verdict/known-failures/list.js';
import type { Provenance } from '../verdict/provenance.js';
import { quoted } from '../printable.js';
import {
  isRequirement,
  ON_BREACHES,
  ON_PRICES,
  REQUIREMENT_NAMES,
} from '../requirements/requirements.js';
import type { RequirementName } from '../requirements/requirements.js';
import { UsageError } from '../usage-error.js';
import { counted } from '../wording.js';
import type { PlacedObjection, Recording, Tally } from './docket.js';
import type { Judged } from './recording.js';

export const EXIT_CODES = {
  conforms: 0,
  'does-not-conform': 1,
  inconclusive: 1,
  'driver-fault': 3,
} as const;

export interface RequirementResult {
  readonly name: RequirementName;
  readonly verdict: 'held' | 'broken' | 'untested';
  readonly tested: number;
  readonly objectionCount: number;
  /** The first few. */
  readonly objections: readonly PlacedObjection[];
  readonly knownFailure?: string;
}

export interface CheckResult {
  readonly provenance?: Provenance;
  readonly file: string;
  readonly recording: Recording;
  readonly conclusion: keyof typeof EXIT_CODES;
  readonly problems: readonly string[];
  readonly warnings: readonly string[];
  readonly requirements: readonly RequirementResult[];
  readonly unjudged: readonly Tally[];
}

/** The entries of a list of known failures, by the requirement that each accepts. */
export interface Accepted {
  readonly file: string;
  readonly entries: ReadonlyMap<string, Entry>;
}

export function conclude(judged: Judged, list?: Accepted): CheckResult {
  const { file, docket, ...recording } = judged;
  const { tested } = docket;
  const entries = list?.entries ?? new Map<string, Entry>();
  const requirements = REQUIREMENT_NAMES.map((name): RequirementResult => {
    const { count = 0, kept = [] } = docket.objections.get(name) ?? {};
    return {
      name,
      verdict: count > 0 ? 'broken' : tested[name] ? 'held' : 'untested',
      tested: tested[name] ?? 0,
      objectionCount: count,
      objections: kept,
      knownFailure: count > 0 ? entries.get(name)?.reason : undefined,
    };
  });

  const unlisted = list ? `, with no entry in ${list.file}` : '';
  const objected = requirements
    .filter(({ verdict, knownFailure }) => verdict === 'broken' && knownFailure === undefined)
    .map(({ name }) => `The referee objects under ${name}${unlisted}.`);
  const hasHeldAPrice = requirements.some(
    (each) => ON_PRICES.includes(each.name) && each.tested > each.objectionCount,
  );
  const lacking = [
    ...recording.problems,
    ...(hasHeldAPrice || objected.length > 0
      ? []
      : ['No trade, order or mark price was seen to keep to its bounds, so this is not a pass.']),
  ];
  const { driverFaults: faults } = recording;
  const broke = faults
    ? [
        `The trace has ${counted(faults.count, 'fault')} of the driver. On line ${faults.firstLine}: ${faults.what}`,
      ]
    : [];
  const unneeded = requirements
    .filter(({ name, verdict }) => verdict === 'held' && entries.has(name))
    .map(
      ({ name }) =>
        `${list!.file}:${entries.get(name)!.line}: this recording does not need the entry requirement:${name}`,
    );
  const wasBreached = ON_BREACHES.some((name) => tested[name]) || tested['auction-length'];
  const isQuiet = hasHeldAPrice && objected.length === 0 && !wasBreached;

  return {
    file,
    recording,
    conclusion: faults
      ? 'driver-fault'
      : objected.length > 0
        ? 'does-not-conform'
        : lacking.length > 0
          ? 'inconclusive'
          : 'conforms',
    problems: [...broke, ...objected, ...lacking],
    warnings: [
      ...(isQuiet
        ? ['The recording does not show the venue stopping a price beyond its bounds.']
        : []),
      ...recording.warnings,
      ...unneeded,
    ],
    requirements,
    unjudged: docket.unjudgedTallies,
  };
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
