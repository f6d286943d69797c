import {
  Auctioneer,
  decimalOf,
  GovernanceMonitor,
  LiquidityMonitor,
  PriceMonitor,
  Stake,
  type Auction,
  type Uncrossing,
} from '../../engine/index.js';
import type { Mistake } from '../fault.js';

export const otherAuctions: Mistake[] = [
  {
    protection: 'liquidity',
    name: 'liquidity-ignores-quotes',
    summary: 'A missing bid or ask starts no auction',
    parts: {
      LiquidityMonitor: class extends LiquidityMonitor {
        protected override hasQuotes(): boolean {
          return true;
        }
      },
    },
  },
  {
    protection: 'liquidity',
    name: 'liquidity-ends-at-ratio',
    summary: 'A liquidity auction ends at the triggering ratio, short of the target stake',
    parts: {
      LiquidityMonitor: class extends LiquidityMonitor {
        protected override hasStake(uncrossing?: Uncrossing): boolean {
          const needed = decimalOf(this.triggeringRatio).times(this.stake.target(uncrossing));
          return needed.lte(this.stake.supplied());
        }
      },
    },
  },
  {
    protection: 'liquidity',
    name: 'liquidity-window-endless',
    summary: 'The target stake never forgets a peak of open interest',
    parts: {
      Stake: class extends Stake {
        constructor(...[terms, ...rest]: ConstructorParameters<typeof Stake>) {
          super({ ...terms, windowMs: Infinity }, ...rest);
        }
      },
    },
  },
  {
    protection: 'governance',
    name: 'governance-does-not-hold',
    summary: 'A suspension ends with the next block',
    parts: {
      GovernanceMonitor: class extends GovernanceMonitor {
        override demandAuctionIfNeeded(): boolean {
          this.release();
          return false;
        }
      },
    },
  },
  {
    protection: 'batches',
    name: 'batches-unchecked',
    requirement: 'any-trading-mode',
    summary: 'A batch uncrosses outside the bounds',
    parts: {
      PriceMonitor: class extends PriceMonitor {
        override demandAuctionIfNeeded(uncrossing?: Uncrossing): boolean {
          return this.auction.current?.cause !== 'batch' && super.demandAuctionIfNeeded(uncrossing);
        }
      },
    },
  },
  {
    protection: 'combined-auctions',
    name: 'combined-asks-only-starter',
    requirement: 'any-trading-mode',
    summary: 'An auction ends as soon as the monitor that started it is content',
    parts: {
      Auctioneer: class extends Auctioneer {
        protected override isKeptOpen(auction: Auction, uncrossing?: Uncrossing): boolean {
          const starter = this.monitors.find(({ cause }) => cause === auction.cause);
          return starter
            ? starter.demandAuctionIfNeeded(uncrossing)
            : super.isKeptOpen(auction, uncrossing);
        }
      },
    },
  },
];
