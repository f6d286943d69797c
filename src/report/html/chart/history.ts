import type { ThinnedHistory } from '../../../markets/replay/thinned-history.js';
import type { Chart } from './input.js';

/** A long history as a chart's series. `plotted` gives a price in ordinary decimals. */
export function historySeries<Price extends bigint | number>(
  history: ThinnedHistory<Price>,
  labels: Record<'price' | 'auction', string>,
  plotted: (price: Price) => number = Number,
): Pick<Chart, 'lines' | 'bands' | 'auctions'> {
  const points = history
    .points()
    .map(({ timeMs, price }) => ({ time: timeMs / 1000, price: plotted(price) }));
  const ranges = history.ranges().map(({ timeMs, range }) => ({
    time: timeMs / 1000,
    ...(range && { min: plotted(range.min), max: plotted(range.max) }),
  }));
  const hasRange = ranges.some(({ min }) => min !== undefined);
  return {
    lines: [{ label: labels.price, kind: 'price', points }],
    bands: hasRange ? [{ label: 'valid under every trigger', points: ranges }] : [],
    auctions: history.halts.map(({ startMs, endMs }) => ({
      from: startMs / 1000,
      to: endMs / 1000,
      label: labels.auction,
    })),
  };
}
