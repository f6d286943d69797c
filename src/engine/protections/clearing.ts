import { greatest } from '../numbers.js';
import { NETWORK, type Order } from '../venue/book/order.js';
import { refuse, type Outcome } from '../venue/refusals.js';
import type { Collateral } from './collateral.js';
import { marginLevels, type MarginLevels, type MarginTerms } from './margin.js';
import { Position, type Exposure, type Positions } from './positions.js';
import type { Valuation } from './valuation.js';

/** Keeps every party's margin in step with its position and the mark price. */
export class Clearing {
  constructor(
    private readonly terms: MarginTerms,
    private readonly valuation: Valuation,
    readonly positions: Positions,
    readonly collateral: Collateral,
  ) {}

  /** Those that margin applies to. */
  get parties(): string[] {
    return [...this.positions.byParty.keys()].filter((party) => party !== NETWORK);
  }

  levelsOf(position: Position): MarginLevels {
    return this.levelsAt(position, this.valuation.markPrice() ?? position.highestOrderPrice());
  }

  /** An order that adds no risk is always admitted. */
  admit(order: Order, replaced?: Order): Outcome {
    const { party, side, remaining, price = 0n } = order;
    if (party === NETWORK) return undefined;
    const before = this.positions.byParty.get(party) ?? new Position();
    const after = { ...before };
    after[side === 'buy' ? 'openBuys' : 'openSells'] += remaining - (replaced?.remaining ?? 0n);
    const valuedAt = this.valuation.markPrice() ?? greatest(before.highestOrderPrice(), price);
    const { initial } = this.levelsAt(after, valuedAt);
    const funds =
      (this.collateral.margins.get(party)?.balance ?? 0n) +
      (this.collateral.asset.general.get(party)?.balance ?? 0n);
    if (initial > funds && initial > this.levelsOf(before).initial) {
      return refuse('insufficient-margin', `${party} cannot meet the initial margin`);
    }
  }

  rebalance(party: string): void {
    if (party === NETWORK) return;
    const position = this.positions.of(party);
    const unsettledLoss = position.cost - position.size * (this.valuation.markPrice() ?? 0n);
    this.collateral.rebalance(party, this.levelsOf(position), greatest(unsettledLoss, 0n));
  }

  markToMarket(price: bigint): void {
    this.collateral.settle(this.positions.takeGainsAt(price));
    for (const party of this.parties) this.rebalance(party);
  }

  isDistressed(party: string): boolean {
    const { maintenance } = this.levelsOf(this.positions.of(party));
    return this.collateral.margins.of(party).balance < maintenance;
  }

  protected levelsAt(exposure: Exposure, price: bigint): MarginLevels {
    return marginLevels(exposure, price, this.valuation.riskFactors(), this.terms);
  }
}
