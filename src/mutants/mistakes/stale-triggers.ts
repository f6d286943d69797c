import { PriceMonitor, type Breach, type Trigger } from '../../engine/index.js';
import type { Mistake } from '../fault.js';

export const staleTriggers: Mistake[] = [
  {
    criterion: 9,
    name: 'never-stale',
    requirement: 'stale-trigger',
    summary: 'A trigger extends an auction that has outlasted its horizon',
    rules: { isStale: () => false },
  },
  {
    criterion: 9,
    name: 'stale-too-soon',
    requirement: 'stale-trigger',
    summary: 'A trigger is ignored once the auction has lasted half of its horizon',
    rules: { isStale: ({ horizonMs }, lengthMs) => horizonMs < 2 * lengthMs },
  },
  {
    criterion: 9,
    name: 'periods-not-summed',
    requirement: 'stale-trigger',
    summary: "A horizon is compared with the auction's latest period, not with the sum of them",
    parts: {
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
  },
  {
    criterion: 9,
    name: 'stale-hides-the-rest',
    requirement: 'stale-trigger',
    summary: 'One ignored trigger ends the search, so the longer ones are ignored too',
    parts: {
      PriceMonitor: class extends PriceMonitor {
        protected override isStale(): boolean {
          return this.triggers.some(({ isActive, trigger }) => isActive && super.isStale(trigger));
        }
      },
    },
  },
  {
    criterion: 9,
    name: 'stale-for-good',
    requirement: 'stale-trigger',
    summary: 'A trigger that an auction has outlasted is still ignored after it',
    parts: {
      PriceMonitor: class extends PriceMonitor {
        private readonly outlasted = new Set<Trigger>();

        protected override isStale(trigger: Trigger): boolean {
          if (super.isStale(trigger)) this.outlasted.add(trigger);
          return this.outlasted.has(trigger);
        }
      },
    },
  },
];
