import { Clearing, Closeouts, Collateral, transfer } from '../../engine/index.js';
import type { Account, MarginLevels, Outcome } from '../../engine/index.js';
import type { Mistakes } from '../mutant.js';

export const money: Mistakes = {
  'margin-admits-all': {
    protection: 'margin',
    summary: 'An order that cannot be margined is accepted',
    Clearing: class extends Clearing {
      override admit(): Outcome {
        return undefined;
      }
    },
  },
  'margin-searched-late': {
    protection: 'margin',
    summary: 'Margin is topped up only below the maintenance level',
    Collateral: class extends Collateral {
      override rebalance(party: string, levels: MarginLevels, unsettledLoss?: bigint): void {
        super.rebalance(party, { ...levels, search: levels.maintenance }, unsettledLoss);
      }
    },
  },
  'closeouts-no-second-look': {
    protection: 'closeouts',
    summary: 'A trader is closed out although losing their orders was enough',
    Closeouts: class extends Closeouts {
      protected override findDistressed(): string[] {
        const { clearing } = this;
        const short = clearing.parties.filter((party) => clearing.isDistressed(party));
        super.findDistressed();
        return short.filter((party) => clearing.positions.of(party).size !== 0n);
      }
    },
  },
  'closeouts-not-netted': {
    protection: 'closeouts',
    summary: 'Each distressed trader is closed out with an order of their own',
    Closeouts: class extends Closeouts {
      override resolve(markPrice: bigint): void {
        for (let left = super.findDistressed().length; left > 0; left--) super.resolve(markPrice);
      }

      protected override findDistressed(): string[] {
        return super.findDistressed().slice(0, 1);
      }
    },
  },
  'insurance-never-pays': {
    protection: 'insurance',
    summary: 'A shortfall is socialised while the pool has money',
    Collateral: class extends Collateral {
      protected override coverShortfall(): void {}
    },
  },
  'insurance-skips-successor': {
    protection: 'insurance',
    summary: "At expiry the whole pool goes to the asset's, and none to the successor",
    Collateral: class extends Collateral {
      override close(): void {
        super.close();
      }
    },
  },
  'loss-falls-on-the-last': {
    protection: 'loss-socialisation',
    summary: 'Gains are paid in full, one after another, until the money runs out',
    Collateral: class extends Collateral {
      protected override distribute(from: Account, winners: readonly [string, bigint][]): void {
        for (const [party, gain] of winners) transfer(from, this.margins.of(party), gain);
      }
    },
  },
};
