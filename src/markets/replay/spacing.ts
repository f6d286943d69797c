import type { Trigger } from '../../engine/index.js';
import { durationText } from '../../text/durations.js';

/** So few auctions may follow gaps by chance. */
const FEW_AUCTIONS = 5;

interface Tally {
  readonly horizonMs: number;
  /** Of the gaps between rows that are longer than the horizon. */
  count: number;
  leastMs: number;
  /** How many of those ended in an auction. */
  auctions: number;
}

/** Notices rows that are further apart than a horizon: a move over the gap is held to that horizon's bounds. */
export class Spacing {
  private readonly tallies: Tally[];
  private gapCount = 0;
  private auctionCount = 0;

  constructor(triggers: readonly Trigger[]) {
    this.tallies = [...new Set(triggers.map(({ horizonMs }) => horizonMs))]
      .sort((a, b) => a - b)
      .map((horizonMs) => ({ horizonMs, count: 0, leastMs: Infinity, auctions: 0 }));
  }

  add(gapMs: number, startedAuction: boolean): void {
    if (gapMs > 0) this.gapCount++;
    if (startedAuction) this.auctionCount++;
    for (const tally of this.tallies) {
      if (gapMs <= tally.horizonMs) return;
      tally.count++;
      tally.leastMs = Math.min(tally.leastMs, gapMs);
      if (startedAuction) tally.auctions++;
    }
  }

  /** A gap between trades is a quiet market, and one between candles may be a coarser stretch of data. */
  warnings(kind: 'trades' | 'candles'): string[] {
    const sparse = this.tallies.filter(({ count }) => count > this.gapCount / 2);
    const halting = this.tallies.filter(
      ({ auctions }) => auctions > Math.max(FEW_AUCTIONS, this.auctionCount / 2),
    );
    const affected = sparse.length > 0 || kind === 'trades' ? sparse : halting;
    const longest = affected.at(-1);
    if (!longest) return [];
    const which = sparse.length > 0 ? 'Rows are mostly' : 'Most auctions start at rows that are';
    const horizons =
      affected.length > 1
        ? `horizons of ${durationText(affected[0]!.horizonMs)} to`
        : 'a horizon of';
    return [
      `${which} ${durationText(longest.leastMs)} or more apart, which says little about ${horizons} ${durationText(longest.horizonMs)}: ` +
        'each move counts as if it came at once, and moves in between are not seen. Use finer data, or longer horizons.',
    ];
  }
}
