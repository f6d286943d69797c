import { least, sum } from '../../numbers.js';
import type { BookSide } from './book-side.js';
import type { Order, Side } from './order.js';

export interface Fill {
  readonly resting: Order;
  readonly price: bigint;
  size: bigint;
}

/** What an order would trade. Making a plan changes nothing. */
export interface Plan {
  /** One for each resting order, in the order in which they would trade. */
  readonly fills: readonly Fill[];
  /** The order would end at one of its own party's. */
  readonly meetsOwnOrder: boolean;
}

/** What an auction would trade if it ended now. */
export interface Uncrossing {
  /** The indicative price. */
  readonly price: bigint;
  readonly volume: bigint;
  /** The side that has no more than this volume to trade at that price. */
  readonly takingSide: Side;
}

export interface Demand {
  readonly size: bigint;
  readonly limit: bigint | undefined;
  /** Absent where a party may trade with itself. */
  readonly party?: string;
  readonly visibleOnly?: boolean;
}

export function planFills(side: BookSide, { size, limit, party, visibleOnly }: Demand): Plan {
  const fills: Fill[] = [];
  let wanted = size;
  for (let index = side.levels.length - 1; index >= 0 && wanted > 0n; index--) {
    const { price, first } = side.levels[index]!;
    if (!side.reaches(price, limit)) break;
    let icebergFills: Fill[] | undefined;
    for (let resting = first; resting && wanted > 0n; resting = resting.behind) {
      if (resting.party === party) return { fills, meetsOwnOrder: true };
      const fill = { resting, price, size: least(wanted, resting.visible) };
      wanted -= fill.size;
      fills.push(fill);
      if (resting.iceberg) (icebergFills ??= []).push(fill);
    }
    if (icebergFills && !visibleOnly) wanted -= shareHidden(icebergFills, wanted);
  }
  return { fills, meetsOwnOrder: false };
}

/** Pro rata, rounded down, and the rest in queue order. Answers how much was taken. */
function shareHidden(fills: readonly Fill[], wanted: bigint): bigint {
  const hiddenIn = ({ resting }: Fill): bigint => resting.remaining - resting.visible;
  const hidden = sum(fills.map(hiddenIn));
  const taken = least(wanted, hidden);
  if (taken === 0n) return 0n;
  let rest = taken;
  for (const fill of fills) {
    const share = (taken * hiddenIn(fill)) / hidden;
    fill.size += share;
    rest -= share;
  }
  for (const fill of fills) {
    const extra = least(rest, fill.resting.remaining - fill.size);
    fill.size += extra;
    rest -= extra;
  }
  return taken;
}

export function volumeOf({ fills }: Plan): bigint {
  return sum(fills.map((fill) => fill.size));
}
