import {
  Clearing,
  Closeouts,
  Collateral,
  transfer,
  type Account,
  type MarginLevels,
  type Outcome,
} from '../../engine/index.js';
import type { Mistake } from '../fault.js';

export const money: Mistake[] = [
  {
    protection: 'margin',
    name: 'margin-admits-all',
    summary: 'An order that cannot be margined is accepted',
    parts: {
      Clearing: class extends Clearing {
        override admit(): Outcome {
          return undefined;
        }
      },
    },
  },
  {
    protection: 'margin',
    name: 'margin-searched-late',
    summary: 'Margin is topped up only below the maintenance level',
    parts: {
      Collateral: class extends Collateral {
        override rebalance(party: string, levels: MarginLevels, unsettledLoss?: bigint): void {
          super.rebalance(party, { ...levels, search: levels.maintenance }, unsettledLoss);
        }
      },
    },
  },
  {
    protection: 'closeouts',
    name: 'closeouts-no-second-look',
    summary: 'A trader is closed out although losing their orders was enough',
    parts: {
      Closeouts: class extends Closeouts {
        protected override findDistressed(): string[] {
          const { clearing } = this;
          const short = clearing.parties.filter((party) => clearing.isDistressed(party));
          super.findDistressed();
          return short.filter((party) => clearing.positions.of(party).size !== 0n);
        }
      },
    },
  },
  {
    protection: 'closeouts',
    name: 'closeouts-not-netted',
    summary: 'Each distressed trader is closed out with an order of their own',
    parts: {
      Closeouts: class extends Closeouts {
        override resolve(markPrice: bigint): void {
          for (let left = super.findDistressed().length; left > 0; left--) super.resolve(markPrice);
        }

        protected override findDistressed(): string[] {
          return super.findDistressed().slice(0, 1);
        }
      },
    },
  },
  {
    protection: 'insurance',
    name: 'insurance-never-pays',
    summary: 'A shortfall is socialised while the pool has money',
    parts: {
      Collateral: class extends Collateral {
        protected override coverShortfall(): void {}
      },
    },
  },
  {
    protection: 'insurance',
    name: 'insurance-skips-successor',
    summary: "At expiry the whole pool goes to the asset's, and none to the successor",
    parts: {
      Collateral: class extends Collateral {
        override close(): void {
          super.close();
        }
      },
    },
  },
  {
    protection: 'loss-socialisation',
    name: 'loss-falls-on-the-last',
    summary: 'Gains are paid in full, one after another, until the money runs out',
    parts: {
      Collateral: class extends Collateral {
        protected override distribute(from: Account, winners: readonly [string, bigint][]): void {
          for (const [party, gain] of winners) transfer(from, this.margins.of(party), gain);
        }
      },
    },
  },
];
