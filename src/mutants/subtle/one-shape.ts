// The plain breach is handled, and one of another shape is not.
import { PriceMonitor, sum, type Breach, type Trigger } from '../../engine/index.js';
import type { Mistakes } from '../mutant.js';
import { checking, exempting, heeding } from '../variations.js';

export const oneShape: Mistakes = {
  'shape-average-price-checked': {
    requirement: 'transaction-checked',
    summary: "A sweep's average price is checked, and not its last",
    ...checking((fills) => {
      const value = sum(fills.map(({ price, size }) => price * size));
      const volume = sum(fills.map(({ size }) => size));
      return fills.slice(-1).map((fill) => ({ ...fill, price: value / volume }));
    }),
  },
  'shape-three-fills-checked': {
    requirement: 'transaction-checked',
    summary: "Only a sweep's first three fills are checked",
    ...checking((fills) => fills.slice(0, 3)),
  },
  'shape-part-fill-unchecked': {
    requirement: 'transaction-checked',
    summary: 'An order that would fill only in part is not checked',
    ...exempting(
      ({ transaction, order }) => sum(transaction.fills.map(({ size }) => size)) < order.remaining,
    ),
  },
  'shape-far-breach-unchecked': {
    requirement: 'transaction-checked',
    summary: 'A price of over twice the reference, or under half, is not seen as a breach',
    ...heeding(
      ({ bound, price }) => price <= 2n * bound.reference && 2n * price >= bound.reference,
    ),
  },
  'shape-middle-triggers-skipped': {
    requirement: 'transaction-checked',
    summary: 'While the market trades, only its first and last triggers are checked',
    ...heeding((_breach, { place, count, auction }) => !!auction || [0, count - 1].includes(place)),
  },
  'shape-towards-reference-unchecked': {
    requirement: 'transaction-checked',
    summary: 'A buy is checked only against upper bounds, and a sell against lower ones',
    ...exempting(({ transaction, order, priceMonitor }) =>
      transaction.fills.every(({ price }) => {
        const bound = priceMonitor.findBreach(price)?.bound;
        return !bound || price < bound.min === (order.side === 'buy');
      }),
    ),
  },
  'shape-reversal-not-extended': {
    requirement: 'auction-extension',
    summary: 'An auction is extended only for a breach on the side that started it',
    PriceMonitor: class extends PriceMonitor {
      private wasRise = false;

      override fire(breach: Breach): void {
        this.wasRise = breach.price > breach.bound.max;
        super.fire(breach);
      }

      override findBreach(price: bigint): Breach | undefined {
        const breach = super.findBreach(price);
        const isReversal =
          this.hasFiredInThisAuction && breach && price > breach.bound.max !== this.wasRise;
        return isReversal ? undefined : breach;
      }
    },
  },
  'shape-earlier-triggers-spent': {
    requirement: 'auction-extension',
    summary: 'A trigger that comes before one that has fired cannot extend the auction',
    PriceMonitor: class extends PriceMonitor {
      protected override isStale(trigger: Trigger): boolean {
        const place = this.triggers.findIndex((each) => each.trigger === trigger);
        const lastFired = this.triggers.findLastIndex(({ isActive }) => !isActive);
        return place < lastFired || super.isStale(trigger);
      }
    },
  },
  'shape-extended-once': {
    requirement: 'auction-extension',
    summary: 'An auction gets one extension at most',
    ...heeding((_breach, { auction }) => auction?.extendedBy !== 'price'),
  },
  'shape-tightest-fires': {
    requirement: 'trigger-order',
    summary: 'Of the triggers that a price breaches, the one with the narrowest range fires',
    PriceMonitor: class extends PriceMonitor {
      override findBreach(price: bigint): Breach | undefined {
        const [bound] = this.triggers
          .filter((each) => each.isActive && !this.isStale(each.trigger))
          .flatMap((each) => (this.isViolated(each, price) ? this.boundOf(each)! : []))
          .sort((a, b) => Number(a.max - a.min - (b.max - b.min)));
        return bound && { bound, price };
      }
    },
  },
};
