// What changed between two runs.
import { claims } from '../../protocol/needs.js';
import { CAPABILITIES } from '../../protocol/terms.js';
import { isShipped } from '../../verdict/known-failures/released.js';
import { titleOf } from '../../verdict/scenarios.js';
import { isDecision } from '../../verdict/tags.js';
import type { StoredReport } from './stored-report.js';
import { groupBy } from '../../text/lists.js';

export const KINDS = {
  broke: 'Broke',
  dropped: 'No longer run',
  mended: 'Mended',
  accepted: 'New known failures',
  decided: 'Decisions that changed',
} as const;

export interface Change {
  readonly kind: keyof typeof KINDS;
  readonly subject: string;
  readonly from: string;
  readonly to: string;
  readonly why?: string;
  readonly isWorse: boolean;
}

/** A criterion, a protection, a scenario, or the referee's word on a requirement. */
interface Item {
  /** What it is known by in another run. */
  readonly key: string;
  /** A scenario's id, by which it is known if it was renamed. */
  readonly place?: string;
  readonly subject: string;
  readonly state: string;
  readonly why?: string;
  readonly isKnown?: boolean;
  readonly isFreeDecision?: boolean;
  readonly isShipped?: boolean;
  /** Another seed may miss it, which is no loss. */
  readonly isExplored?: boolean;
}

const ABSENT = 'not in the run';

export function changesBetween(before: StoredReport, after: StoredReport): Change[] {
  const isSameSuite = before.provenance?.suiteVersion === after.provenance?.suiteVersion;
  // Another release has other scenarios. If a full run lost a criterion with them, that shows.
  const mayRetire = !isSameSuite && !after.partial && before.rules === after.rules;
  const changes = pairs(itemsOf(before), itemsOf(after)).flatMap(
    ([old, now]) => changeOf(old, now, mayRetire) ?? [],
  );
  return [...ofTheRun(before, after), ...changes];
}

function ofTheRun(before: StoredReport, after: StoredReport): Change[] {
  const [from, to] = [before.conclusion, after.conclusion];
  const about = { subject: 'The run', from: inWords(from), to: inWords(to) };
  const changes: Change[] = [];
  const hasJudged = after.scenarios.some(({ outcome }) => ['passed', 'failed'].includes(outcome));
  const isMending =
    from === 'driver-fault' || (from === 'does-not-conform' && to === 'inconclusive');
  if (to !== 'conforms' && (!hasJudged || (from !== to && !isMending))) {
    changes.push({ ...about, kind: 'broke', why: after.problems.join(' '), isWorse: true });
  }
  if (from !== to && to === 'conforms') changes.push({ ...about, kind: 'mended', isWorse: false });
  const drop = (subject: string, from: string, to: string): unknown =>
    changes.push({ kind: 'dropped', subject, from, to, isWorse: true });
  const { flows } = before.exploration ?? {};
  if (flows && !after.exploration?.flows) drop('Exploration', `${flows} flows`, 'none');
  const [had = [], has] = [before, after].map(({ implementation }) => implementation?.capabilities);
  for (const name of CAPABILITIES.filter(
    (each) => has && had.includes(each) && !claims(has, each),
  )) {
    drop(`capability:${name}`, 'claimed', 'not claimed');
  }
  return changes;
}

const inWords = (state: string): string => state.replaceAll('-', ' ');

function changeOf(
  old: Item | undefined,
  now: Item | undefined,
  mayRetire: boolean,
): Change | undefined {
  const { subject, isFreeDecision, isShipped: isOurs, isExplored } = (now ?? old)!;
  const [from, to] = [old?.state ?? ABSENT, now?.state ?? ABSENT];
  const change = (kind: Change['kind'], isWorse = false): Change => ({
    kind,
    subject,
    from: inWords(from) + (old?.isKnown ? ' (known)' : ''),
    to: inWords(to) + (now?.isKnown ? ' (known)' : ''),
    why: now?.why?.split('\n', 1)[0],
    isWorse,
  });
  const [wasJudged, isJudged] = [from, to].map((state) => ['passed', 'failed'].includes(state));
  if (from === to) return undefined;
  if (!isJudged) {
    const isRetired = mayRetire && isOurs && now === undefined;
    const isLoss = from === 'passed' && !isFreeDecision && !isExplored && !isRetired;
    return wasJudged ? change('dropped', isLoss) : undefined;
  }
  if (isFreeDecision) return wasJudged ? change('decided') : undefined;
  if (to === 'passed')
    return ['failed', 'unsupported'].includes(from) ? change('mended') : undefined;
  return from !== 'passed' && now?.isKnown ? change('accepted') : change('broke', true);
}

function itemsOf(report: StoredReport): Item[] {
  const judged = [
    ...report.criteria.map((criterion) => ({ ...criterion, key: criterion.code })),
    ...report.protections.map((each) => ({ ...each, key: `protection:${each.name}` })),
  ];
  return [
    ...judged.map(({ key, summary, verdict, knownFailure }) => ({
      key,
      subject: `${key} ${summary}`,
      state: verdict,
      isKnown: knownFailure !== undefined,
    })),
    ...refereeItems(report),
    ...report.scenarios.map(({ id, name, example, tags, outcome, message, knownFailure }) => {
      const uri = id.replace(/:\d+$/, '');
      const title = titleOf({ uri, name, example });
      return {
        key: `${uri}\n${title}`,
        place: id,
        subject: `${id} ${title}`,
        state: outcome,
        why: message,
        isKnown: knownFailure !== undefined,
        isFreeDecision: isDecision(tags) && !report.decisions.gate,
        isShipped: isShipped(uri),
      };
    }),
  ];
}

function refereeItems({ requirements, exploration }: StoredReport): Item[] {
  return requirements.flatMap(({ name, tested }) => {
    const objection = exploration?.objections.find(({ requirement }) => requirement === name);
    if (!objection && tested.byReferee === 0) return [];
    return {
      key: `requirement:${name}`,
      subject: `requirement:${name}, by the referee`,
      state: objection ? 'failed' : 'passed',
      why: objection?.message,
      isExplored: true,
      isKnown: objection?.knownFailure !== undefined,
    };
  });
}

/** Lines move and titles change, so either will do. Equal titles pair up in their order. */
function pairs(
  before: readonly Item[],
  after: readonly Item[],
): [Item | undefined, Item | undefined][] {
  const unpaired = new Set(before);
  const partners = new Map<Item, Item>();
  // A shipped scenario at the line of another is a different one.
  const placeOf = (item: Item): string | undefined => (item.isShipped ? undefined : item.place);
  for (const keyOf of [(item: Item): string => item.key, placeOf]) {
    const waiting = groupBy(unpaired, keyOf);
    waiting.delete(undefined);
    for (const item of after.filter((each) => !partners.has(each))) {
      const old = waiting.get(keyOf(item))?.shift();
      if (old && unpaired.delete(old)) partners.set(item, old);
    }
  }
  return [
    ...after.map((item): [Item | undefined, Item] => [partners.get(item), item]),
    ...Array.from(unpaired, (item): [Item, undefined] => [item, undefined]),
  ];
}
