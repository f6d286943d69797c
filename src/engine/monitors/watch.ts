import { roundDown, roundUp, type Ratio } from '../numbers.js';
import type { Projection, Range } from '../risk/projection.js';
import type { LookBack } from './price-history.js';
import type { Bound, Trigger } from './triggers.js';

/** A trigger at work on one market. */
export class Watch {
  firedAtMs: number | undefined;

  constructor(
    readonly trigger: Trigger,
    readonly reference: LookBack,
    readonly projection: Projection,
    private readonly priceStep: bigint,
    /** Off from its breach, or an update in a price auction, until the auction ends. */
    public isOn: boolean,
  ) {}

  bound(): Bound | undefined {
    const reference = this.reference();
    if (!reference) return undefined;
    const { min, max } = this.projection.rangeAround(reference);
    return {
      trigger: this.trigger,
      reference: reference.roundedDown,
      min: roundUp(min, this.priceStep),
      max: roundDown(max, this.priceStep),
    };
  }

  /** A mark price may lie between ticks, so the range decides and not the bound that is shown. */
  isBreachedBy(price: bigint): boolean {
    const reference = this.reference();
    if (!reference) return false;
    const { min, max } = this.validPricesAround(reference);
    return price < min || price > max;
  }

  /** Rounded inwards, so that no price outside the model's range is valid. */
  validPricesAround(reference: Ratio): Range {
    const { min, max } = this.projection.rangeAround(reference);
    return { min: roundUp(min), max: roundDown(max) };
  }
}
