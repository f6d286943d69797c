// Right on round and modest numbers, and wrong on others.
import {
  decimalOf,
  Exact,
  PriceHistory,
  PriceMonitor,
  ratioOf,
  roundDown,
  whole,
} from '../../engine/index.js';
import type { MonitoredTrigger } from '../../engine/index.js';
import type { Mistakes } from '../mutant.js';
import {
  heeding,
  keepingHistoryIn,
  lasting,
  lookingBack,
  projecting,
  projectingAs,
  validatingAs,
} from '../variations.js';

const YEAR_MS = 365.25 * 86_400_000;
const inWholeSeconds = (ms: number): number => Math.max(Math.floor(ms / 1000), 1) * 1000;

class RingBuffer extends PriceHistory {
  private readonly timesMs: number[] = [];

  override advanceTo(nowMs: number): void {
    if (this.hasPriceNow && nowMs !== this.nowMs) this.timesMs.push(this.nowMs);
    super.advanceTo(nowMs);
    const oldestMs = this.timesMs.at(-256) ?? 0;
    this.forgetWhile(({ timeMs }) => timeMs < oldestMs);
  }
}

export const narrowNumbers: Mistakes = {
  'numbers-float-factors': {
    requirement: 'model-free-bounds',
    summary: 'Model-free bounds are multiplied in floats, so 100 × 1.15 falls short of 115',
    ...projecting((exact, { trigger }) => (reference) => {
      if (trigger.kind !== 'model-free') return exact.rangeAround(reference);
      const price = Number(reference.numerator) / Number(reference.denominator);
      return {
        min: ratioOf(new Exact(price * Number(trigger.maxDownMoveFactor))),
        max: ratioOf(new Exact(price * Number(trigger.maxUpMoveFactor))),
      };
    }),
  },
  'numbers-float-reference': {
    requirement: 'model-free-bounds',
    summary: 'A reference price is held in a float, which loses all but 16 digits',
    ...projecting(
      (exact) =>
        ({ numerator, denominator }) =>
          exact.rangeAround({ numerator: BigInt(Number(numerator)), denominator }),
    ),
  },
  'numbers-reference-on-tick': {
    requirement: 'reference-price',
    summary: 'A reference between ticks is rounded down before the factors apply',
    ...projecting(
      (exact, { context }) =>
        (reference) =>
          exact.rangeAround(whole(roundDown(reference, context.tick))),
    ),
  },
  'numbers-candidate-meets-rounded-bounds': {
    requirement: 'valid-price-proceeds',
    summary: 'A valid mark price between a bound and its last tick starts an auction',
    PriceMonitor: class extends PriceMonitor {
      protected override isViolated(each: MonitoredTrigger, price: bigint): boolean {
        const bound = this.boundOf(each);
        return !!bound && (price < bound.min || price > bound.max);
      }
    },
  },
  'numbers-horizon-in-seconds': {
    requirement: 'reference-price',
    summary: "The look-back drops a horizon's fraction of a second",
    ...lookingBack(inWholeSeconds),
  },
  'numbers-horizon-in-32-bits': {
    requirement: 'price-history',
    summary: 'The look-back stops at 2³¹ ms, which is under 25 days',
    ...lookingBack((ms) => Math.min(ms, 2 ** 31 - 1)),
  },
  'numbers-extension-in-seconds': {
    requirement: 'auction-length',
    summary: "An auction drops its extension's fraction of a second",
    ...lasting(inWholeSeconds),
  },
  'numbers-year-at-most': {
    requirement: 'model-based-bounds',
    summary: "A horizon's year fraction is held to 1",
    ...projectingAs(({ trigger }) => ({
      trigger: { ...trigger, horizonMs: Math.min(trigger.horizonMs, YEAR_MS) },
    })),
  },
  'numbers-six-nines-at-most': {
    requirement: 'model-based-bounds',
    summary: 'A probability over 0.999999 gets the bounds of 0.999999',
    ...projectingAs(({ trigger }) =>
      trigger.kind === 'model-based' && decimalOf(trigger.probability).gt('0.999999')
        ? { trigger: { ...trigger, probability: '0.999999' } }
        : {},
    ),
  },
  'numbers-history-of-256': {
    requirement: 'price-history',
    summary: 'The history holds the last 256 prices',
    ...keepingHistoryIn(RingBuffer),
  },
  'numbers-64-triggers': {
    requirement: 'transaction-checked',
    summary: 'The bounds of all triggers are shown, and those of the first 64 enforced',
    ...heeding((_breach, { place }) => place < 64),
  },
  'numbers-up-factor-of-1': {
    requirement: 'factor-range',
    summary: 'An up factor of exactly 1 is accepted',
    ...validatingAs((trigger) =>
      trigger.kind === 'model-free' && decimalOf(trigger.maxUpMoveFactor).eq(1)
        ? { ...trigger, maxUpMoveFactor: '2' }
        : trigger,
    ),
  },
};
