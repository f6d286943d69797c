import {
  Auctioneer,
  decimalOf,
  GovernanceMonitor,
  LiquidityMonitor,
  PriceMonitor,
  Stake,
} from '../../engine/index.js';
import type { Auction, Uncrossing } from '../../engine/index.js';
import type { Mistakes } from '../mutant.js';

export const otherAuctions: Mistakes = {
  'liquidity-ignores-quotes': {
    protection: 'liquidity',
    summary: 'A missing bid or ask starts no auction',
    LiquidityMonitor: class extends LiquidityMonitor {
      protected override hasQuotes(): boolean {
        return true;
      }
    },
  },
  'liquidity-ends-at-ratio': {
    protection: 'liquidity',
    summary: 'A liquidity auction ends at the triggering ratio, short of the target stake',
    LiquidityMonitor: class extends LiquidityMonitor {
      protected override hasStake(uncrossing?: Uncrossing): boolean {
        const needed = decimalOf(this.triggeringRatio).times(this.stake.target(uncrossing));
        return needed.lte(this.stake.supplied());
      }
    },
  },
  'liquidity-window-endless': {
    protection: 'liquidity',
    summary: 'The target stake never forgets a peak of open interest',
    Stake: class extends Stake {
      constructor(...[terms, ...rest]: ConstructorParameters<typeof Stake>) {
        super({ ...terms, windowMs: Infinity }, ...rest);
      }
    },
  },
  'governance-does-not-hold': {
    protection: 'governance',
    summary: 'A suspension ends with the next block',
    GovernanceMonitor: class extends GovernanceMonitor {
      override demandAuctionIfNeeded(): boolean {
        this.release();
        return false;
      }
    },
  },
  'batches-unchecked': {
    protection: 'batches',
    requirement: 'any-trading-mode',
    summary: 'A batch uncrosses outside the bounds',
    PriceMonitor: class extends PriceMonitor {
      override demandAuctionIfNeeded(uncrossing?: Uncrossing): boolean {
        return this.auction.current?.cause !== 'batch' && super.demandAuctionIfNeeded(uncrossing);
      }
    },
  },
  'combined-asks-only-starter': {
    protection: 'combined-auctions',
    requirement: 'any-trading-mode',
    summary: 'An auction ends as soon as the monitor that started it is content',
    Auctioneer: class extends Auctioneer {
      protected override isKeptOpen(auction: Auction, uncrossing?: Uncrossing): boolean {
        const starter = this.monitors.find(({ cause }) => cause === auction.cause);
        return starter
          ? starter.demandAuctionIfNeeded(uncrossing)
          : super.isKeptOpen(auction, uncrossing);
      }
    },
  },
};
