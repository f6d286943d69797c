import { isPositiveAmount } from '../numbers.js';
import { NETWORK } from '../venue/book/order.js';
import type { MarketEvent } from '../venue/events.js';
import type { MarketCore } from '../venue/market-core.js';
import { refuse, type Outcome } from '../venue/refusals.js';
import { Accounts, transfer, type Asset } from './accounts.js';
import { fillsOf } from './after-uncrossing.js';
import type { Clearing } from './clearing.js';
import type { Closeouts } from './closeouts.js';
import type { Collateral } from './collateral.js';
import type { HoldingMonitor } from './holding-monitor.js';
import type { LiquidityMonitor } from './liquidity-monitor.js';
import { Positions } from './positions.js';
import type { Stake } from './stake.js';
import type { Valuation } from './valuation.js';

export interface ProtectionParts {
  readonly LiquidityMonitor: typeof LiquidityMonitor;
  readonly Stake: typeof Stake;
  readonly Clearing: typeof Clearing;
  readonly Collateral: typeof Collateral;
  readonly Closeouts: typeof Closeouts;
}

/** The margin and the liquidity monitoring that a market has opted in to. */
export class Protections {
  readonly monitors: HoldingMonitor[] = [];
  readonly stake: Stake | undefined;
  readonly clearing: Clearing | undefined;
  private readonly closeouts: Closeouts | undefined;
  private readonly positions = new Positions();
  private readonly bonds = new Accounts();
  /** Parties whose margin has not been looked at since their position or orders changed. */
  private readonly touched = new Set<string>();

  constructor(
    private readonly market: MarketCore,
    parts: ProtectionParts,
    asset: Asset | undefined,
  ) {
    const { context, auction, book, desk, terms } = market;
    const valuation: Valuation = {
      clock: context.clock,
      markPrice: () => market.markPrices.current,
      riskFactors: () => market.riskFactors(),
      openInterestAfter: (uncrossing) =>
        terms.product === 'spot' ? 0n : this.positions.openInterestAfter(fillsOf(book, uncrossing)),
    };
    if (terms.liquidity) {
      this.stake = new parts.Stake(terms.liquidity, valuation, this.bonds);
      const { triggeringRatio } = terms.liquidity;
      this.monitors.push(
        new parts.LiquidityMonitor(auction, context.clock, book, this.stake, triggeringRatio),
      );
    }
    if (terms.margin && asset) {
      const collateral = new parts.Collateral(terms.margin, asset, this.bonds);
      this.clearing = new parts.Clearing(terms.margin, valuation, this.positions, collateral);
      this.closeouts = new parts.Closeouts(context, book, desk, this.clearing);
    }
  }

  observe(event: MarketEvent): void {
    if (event.kind === 'trade' && this.market.terms.product === 'future') {
      this.positions.recordTrade(event);
      this.touched.add(event.buyer).add(event.seller);
    } else if (event.kind === 'order') {
      if (this.positions.recordOrder(event)) this.touched.add(event.party);
    } else if (event.kind === 'mark-price' && this.market.mode !== 'settled') {
      // An auction's open interest counts even if a closeout undoes it at once.
      this.recordOpenInterest();
      this.clearing?.markToMarket(event.price);
      this.closeouts?.resolve(event.price);
    }
  }

  afterTransaction(): void {
    this.recordOpenInterest();
    for (const party of this.touched) this.clearing?.rebalance(party);
    this.touched.clear();
  }

  settle(price: bigint, successor: Protections | undefined): void {
    this.clearing?.collateral.settle(this.positions.takeGainsAt(price));
    this.positions.closeAll();
    this.recordOpenInterest();
    this.clearing?.collateral.close(successor?.clearing?.collateral);
  }

  /** Sets the party's whole commitment. With margin it is paid into a bond. */
  commitStake(party: string, amount: bigint): Outcome {
    if (party === NETWORK) return refuse('invalid-action', 'the network has no accounts');
    if (amount !== 0n && !isPositiveAmount(amount)) {
      return refuse('invalid-action', 'a stake must not be negative');
    }
    if (!this.clearing) return void this.bonds.set(party, { balance: amount });
    const { general } = this.clearing.collateral.asset;
    const increase = amount - (this.bonds.get(party)?.balance ?? 0n);
    if (increase > (general.get(party)?.balance ?? 0n)) {
      return refuse('insufficient-funds', `${party} cannot pay for this stake`);
    }
    transfer(general.of(party), this.bonds.of(party), increase);
    transfer(this.bonds.of(party), general.of(party), -increase);
  }

  /** Into the party's general account, or with no party into the market's insurance pool. */
  deposit(amount: bigint, party?: string): Outcome {
    if (!this.clearing) return refuse('invalid-action', 'the market has no margin');
    if (party === NETWORK) return refuse('invalid-action', 'the network has no accounts');
    if (!isPositiveAmount(amount)) return refuse('invalid-action', 'an amount must be positive');
    const { asset, insurancePool } = this.clearing.collateral;
    (party === undefined ? insurancePool : asset.general.of(party)).balance += amount;
  }

  private recordOpenInterest(): void {
    this.stake?.recordOpenInterest(this.positions.openInterest);
  }
}
