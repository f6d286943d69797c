import { scaleLinear, type ScaleLinear } from 'd3-scale';
import type { Chart } from './input.js';

/** The plot is drawn this wide, then stretched to fit. Text and strokes keep their size. */
export const PLOT_WIDTH = 1000;

/** Bounds further from the prices than this many times their range would flatten the rest. */
const FARTHEST_BOUND = 6;

export interface Scales {
  readonly x: (time: number) => number;
  readonly y: ScaleLinear<number, number>;
  readonly height: number;
  readonly hasPrices: boolean;
}

export function scalesOf(chart: Chart): Scales {
  const { from, to, height = 220 } = chart;
  const domain = priceDomain(chart);
  return {
    x: scaleLinear([from, to], [0, PLOT_WIDTH]).clamp(true),
    y: scaleLinear(domain ?? [0, 1], [height, 0]),
    height,
    hasPrices: domain !== undefined,
  };
}

export function percent(x: number): string {
  return `${Math.round((x * 10_000) / PLOT_WIDTH) / 100}%`;
}

class Extent {
  low = Infinity;
  high = -Infinity;

  add(value: number | undefined): void {
    if (!isDrawable(value)) return;
    if (value < this.low) this.low = value;
    if (value > this.high) this.high = value;
  }
}

export function isDrawable(value: number | undefined): value is number {
  return Number.isFinite(value);
}

function priceDomain(chart: Chart): number[] | undefined {
  const { lines = [], trades = [], bands = [], rings = [], marker } = chart;
  const extent = new Extent();
  for (const { points } of lines) for (const { price } of points) extent.add(price);
  for (const { price } of [...trades, ...rings]) extent.add(price);
  extent.add(marker?.price);

  let narrowest = Infinity;
  for (const { points } of bands) {
    for (const { min = NaN, max = NaN } of points) if (max - min < narrowest) narrowest = max - min;
  }
  const { low, high } = extent;
  const reach = FARTHEST_BOUND * Math.max(high - low, narrowest);
  for (const { points } of bands) {
    for (const { min = NaN, max = NaN } of points) {
      if (low > high || min >= low - reach) extent.add(min);
      if (low > high || max <= high + reach) extent.add(max);
    }
  }

  if (extent.low > extent.high) return undefined;
  const margin = (extent.high - extent.low) * 0.09 || Math.abs(extent.low) * 0.01 || 1;
  return [extent.low - margin, extent.high + margin];
}
