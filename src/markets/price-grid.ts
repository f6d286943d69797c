import { Exact } from '../engine/index.js';
import type { Terms } from '../monitor/market-monitor.js';
import { readRiskModel } from '../monitor/terms.js';
import { Units } from '../monitor/units.js';
import type { MarketSettings } from './market-settings.js';

const powers: bigint[] = [];
const tenTo = (exponent: number): bigint => (powers[exponent] ??= 10n ** BigInt(exponent));

/** Converts between ordinary decimals and the engine's smallest unit. */
export class PriceGrid {
  readonly decimals: number;
  readonly tick: bigint;
  /** How many prices `nearestTick` has had to move. */
  roundedCount = 0;
  private readonly tickDecimals: number;

  /** The unit is as fine as the tick, or finer where a reference price lies between ticks. */
  constructor(
    readonly tickText: string,
    leastDecimals = 0,
  ) {
    this.tickDecimals = tickText.split('.')[1]?.length ?? 0;
    this.decimals = Math.max(this.tickDecimals, leastDecimals);
    this.tick = BigInt(this.inUnits(tickText));
  }

  inUnits(price: string): string {
    return new Exact(price).times(`1e${this.decimals}`).toFixed();
  }

  termsOf({ triggers, riskModel }: MarketSettings, minimumAuctionMs = 0): Terms {
    const model = readRiskModel(riskModel, new Units(this.decimals));
    return { triggers, riskModel: model, tick: this.tick, minimumAuctionMs };
  }

  /** Takes a plain decimal. Half a tick rounds up. */
  nearestTick(price: string): bigint {
    const point = price.indexOf('.');
    const excess = (point < 0 ? 0 : price.length - point - 1) - this.decimals;
    const digits = digitsOf(price, point);
    if (excess === 0 && this.tick === 1n) return digits;
    const exact = excess < 0 ? digits * tenTo(-excess) : digits;
    const step = excess > 0 ? this.tick * tenTo(excess) : this.tick;
    if (exact % step !== 0n) this.roundedCount++;
    return ((exact + step / 2n) / step) * this.tick;
  }

  text(units: bigint): string {
    const places = this.tickDecimals;
    const digits = String(units / tenTo(this.decimals - places)).padStart(places + 1, '0');
    return places > 0 ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits;
  }
}

/** Up to 15 digits are exact in a float, and this is several times faster than reading a bigint. */
function digitsOf(price: string, point: number): bigint {
  if (price.length > 15) return BigInt(price.replace('.', ''));
  let digits = 0;
  for (let index = 0; index < price.length; index++) {
    if (index !== point) digits = digits * 10 + (price.charCodeAt(index) - 48);
  }
  return BigInt(digits);
}

/** For a market with no known tick: one in the last decimal, keeping this many digits of the price. */
export function assumedTick(price: string, leastDecimals: number, digits: number): string {
  const decimals = Math.max(leastDecimals, digits - 1 - new Exact(price).e);
  return new Exact(`1e-${decimals}`).toFixed();
}
