import { decimalOf, divideDown, sum, truncate } from '../numbers.js';
import { NETWORK } from '../venue/book/order.js';
import { Accounts, transfer, type Account, type Asset } from './accounts.js';
import type { MarginLevels, MarginTerms } from './margin.js';

/** One market's accounts, and the order in which they are drawn on. */
export class Collateral {
  readonly margins = new Accounts();
  readonly insurancePool: Account = { balance: 0n };

  constructor(
    protected readonly terms: MarginTerms,
    readonly asset: Asset,
    readonly bonds: Accounts,
  ) {}

  /**
   * Search and release. A bond is touched only to stay out of distress. A loss that waits for the
   * next mark price is not released, or it could be spent on another market first.
   */
  rebalance(party: string, levels: MarginLevels, unsettledLoss = 0n): void {
    const margin = this.margins.of(party);
    if (margin.balance > levels.release) {
      transfer(
        margin,
        this.asset.general.of(party),
        margin.balance - levels.initial - unsettledLoss,
      );
    } else if (margin.balance < levels.search) {
      transfer(this.asset.general.of(party), margin, levels.initial - margin.balance);
      this.drawOnBond(party, margin, levels.maintenance - margin.balance);
    }
  }

  /**
   * Collects the losses and pays the gains. What cannot be collected is socialised. The network
   * has no accounts: the pool takes its gains and bears its losses.
   */
  settle(gains: ReadonlyMap<string, bigint>): void {
    const collected: Account = { balance: 0n };
    for (const [party, gain] of gains) if (gain < 0n) this.collect(party, collected, -gain);
    const winners = [...gains].filter(([party, gain]) => gain > 0n && party !== NETWORK);
    const owed = sum(winners.map(([, gain]) => gain));
    transfer(collected, this.insurancePool, collected.balance - owed);
    this.coverShortfall(collected, owed - collected.balance);
    this.distribute(collected, winners, owed);
    transfer(collected, this.insurancePool);
  }

  confiscateMargin(party: string): void {
    transfer(this.margins.of(party), this.insurancePool);
  }

  /** At expiry the market keeps nothing. */
  close(successor?: Collateral): void {
    for (const [party, account] of [...this.margins, ...this.bonds]) {
      transfer(account, this.asset.general.of(party));
    }
    const share = successor?.terms.successorOf?.insuranceShare;
    if (successor && share) {
      const amount = truncate(decimalOf(share).times(this.insurancePool.balance));
      transfer(this.insurancePool, successor.insurancePool, amount);
    }
    transfer(this.insurancePool, this.asset.insurancePool);
  }

  protected collect(party: string, to: Account, loss: bigint): void {
    if (party === NETWORK) return;
    loss -= transfer(this.margins.of(party), to, loss);
    loss -= transfer(this.asset.general.of(party), to, loss);
    this.drawOnBond(party, to, loss);
  }

  protected drawOnBond(party: string, to: Account, shortfall: bigint): void {
    const bond = this.bonds.get(party);
    if (!bond) return;
    const taken = transfer(bond, to, shortfall);
    transfer(bond, this.insurancePool, truncate(decimalOf(this.terms.bondPenalty).times(taken)));
  }

  protected coverShortfall(collected: Account, shortfall: bigint): void {
    transfer(this.insurancePool, collected, shortfall);
  }

  /** Each gain × collected / owed, rounded down. */
  protected distribute(from: Account, winners: readonly [string, bigint][], owed: bigint): void {
    const collected = from.balance;
    for (const [party, gain] of winners) {
      transfer(from, this.margins.of(party), divideDown(gain * collected, owed));
    }
  }
}
