// Which triggers account for each halt of a table, which gives no more than its length.
import type { Fact } from '../observe/facts.js';
import { LATE_BLOCK_MS } from '../observe/tables/market-reader.js';
import type { Trigger } from '../protocol/messages.js';
import { breachedAtTheEnd } from '../referee/model/auction.js';
import type { Model } from '../referee/model/model.js';
import { precedes, type WatchedTrigger } from '../referee/model/triggers.js';

export interface HaltRecord {
  /** `missed` is one that should have begun. `other` was not for a price, and `unfinished` has no end. */
  readonly status: 'explained' | 'unexplained' | 'missed' | 'other' | 'unfinished';
  readonly startMs: number;
  readonly endMs?: number;
  /** The one that started it, and then those that extended it. */
  readonly triggers: readonly Trigger[];
  readonly file?: string;
  readonly line: number;
}

const MOST_CHAINS = 5000;
/** Lengths that differ by less fit equally well. */
const USUAL_BLOCK_MS = 2000;

/** The simplest series of triggers whose extensions add up to the running auction, which is ending. */
export function triggersBehind(
  ending: Fact<'auction-reviewed'>,
  model: Model,
): Trigger[] | undefined {
  const { startMs, minimumsMs } = model.auction!;
  const [lengthMs, minimumMs] = [model.nowMs - startMs, minimumsMs[0]!];
  const doubtMs = model.market.doubt.lengthMs;
  const due = breachedAtTheEnd(ending, model);
  const inOrder = model.triggers.toSorted(
    (a, b) => Number(precedes(b, a)) - Number(precedes(a, b)),
  );
  const chains = [{ fired: [] as WatchedTrigger[], periodsMs: 0 }];
  let best: { fired: WatchedTrigger[]; misfitMs: number } | undefined;

  for (const { fired, periodsMs } of chains) {
    const stretchMs = Math.max(minimumMs - (fired[0]?.extensionMs ?? 0), 0);
    // `minimum-length-timing`: the first period may be stretched, or else the whole.
    for (const wholeMs of fired[0] ? [periodsMs + stretchMs, Math.max(periodsMs, minimumMs)] : []) {
      const lateMs = lengthMs - wholeMs;
      const misfitMs = Math.max(lateMs - doubtMs, USUAL_BLOCK_MS);
      const fits =
        lateMs >= -doubtMs &&
        misfitMs <= LATE_BLOCK_MS &&
        due.every((each) => fired.includes(each));
      if (fits && misfitMs < (best?.misfitMs ?? Infinity)) best = { fired, misfitMs };
    }
    const tried = new Set<string>();
    for (const next of inOrder.slice(fired.length > 1 ? inOrder.indexOf(fired.at(-1)!) : 0)) {
      const mayFire = !fired.includes(next) && periodsMs <= next.horizonMs && !tried.has(next.key);
      if (
        !mayFire ||
        periodsMs + next.extensionMs > lengthMs + doubtMs ||
        chains.length > MOST_CHAINS
      )
        continue;
      tried.add(next.key);
      chains.push({ fired: [...fired, next], periodsMs: periodsMs + next.extensionMs });
    }
  }
  return best?.fired.map(({ terms }) => terms);
}
