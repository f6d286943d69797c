import { PriceMonitor, type Breach, type Trigger } from '../../engine/index.js';
import type { Mistakes } from '../mutant.js';

export const staleTriggers: Mistakes = {
  '009-never-stale': {
    requirement: 'stale-trigger',
    summary: 'A trigger extends an auction that has outlasted its horizon',
    rules: { isStale: () => false },
  },
  '009-stale-too-soon': {
    requirement: 'stale-trigger',
    summary: 'A trigger is ignored once the auction has lasted half of its horizon',
    rules: { isStale: ({ horizonMs }, lengthMs) => horizonMs < 2 * lengthMs },
  },
  '009-periods-not-summed': {
    requirement: 'stale-trigger',
    summary: "A horizon is compared with the auction's latest period, not with the sum of them",
    PriceMonitor: class extends PriceMonitor {
      private periodMs = 0;

      override fire(breach: Breach): void {
        this.periodMs = breach.bound.trigger.extensionMs;
        super.fire(breach);
      }

      protected override isStale(trigger: Trigger): boolean {
        if (!this.hasFiredInThisAuction) return super.isStale(trigger);
        return trigger.horizonMs < this.periodMs;
      }
    },
  },
  '009-stale-hides-the-rest': {
    requirement: 'stale-trigger',
    summary: 'One ignored trigger ends the search, so the longer ones are ignored too',
    PriceMonitor: class extends PriceMonitor {
      protected override isStale(): boolean {
        return this.triggers.some(({ isActive, trigger }) => isActive && super.isStale(trigger));
      }
    },
  },
  '009-stale-for-good': {
    requirement: 'stale-trigger',
    summary: 'A trigger that an auction has outlasted is still ignored after it',
    PriceMonitor: class extends PriceMonitor {
      private readonly outlasted = new Set<Trigger>();

      protected override isStale(trigger: Trigger): boolean {
        if (super.isStale(trigger)) this.outlasted.add(trigger);
        return this.outlasted.has(trigger);
      }
    },
  },
};
