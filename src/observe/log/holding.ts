// Prices whose meaning depends on the lines that follow them.
import { isSame } from '../prices.js';
import type { LogEvent } from './reader.js';

/** The lines that one order or one uncrossing leaves may be stamped this far apart. */
export const SPREAD_MS = 1000;

/** Whether the trade's order went on to the next line. Only its last fill must be inside the bounds. */
export function isEarlierFill(fill: LogEvent, next: LogEvent | undefined): boolean | 'maybe' {
  if (next?.kind !== 'trade' || next.isNetworks || next.order !== fill.order) return false;
  const laterMs = next.timeMs - fill.timeMs;
  if (fill.order === undefined) return laterMs === 0 && 'maybe';
  // An order that is amended trades again under the same name.
  return laterMs === 0 || (laterMs <= SPREAD_MS && 'maybe');
}

/** Prices in an auction, which are those of its uncrossing if its end follows at that price. */
export class HeldPrices {
  private events: LogEvent[] = [];

  get first(): LogEvent | undefined {
    return this.events[0];
  }

  /** All have one price, so the first of each kind stands for the rest. */
  add(event: LogEvent): void {
    if (!this.events.some(({ kind }) => kind === event.kind)) this.events.push(event);
  }

  /** Whether the next line shows that they were no uncrossing. */
  areRefutedBy({ kind, timeMs, price, isNetworks }: LogEvent): boolean {
    const { first } = this;
    if (!first) return false;
    if (timeMs - first.timeMs > SPREAD_MS) return true;
    if (isNetworks) return false;
    const isOfAKind = kind === 'trade' || kind === 'mark-price' || kind === 'auction-ended';
    return !isOfAKind || !isSame(price, first.price);
  }

  release(): LogEvent[] {
    return this.events.splice(0);
  }
}
