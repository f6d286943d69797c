import { type Trigger, Exact } from '../engine/index.js';
import {
  JSON_VERSION,
  marketHeading,
  marketSummary,
  numberedRuns,
  TRIGGER_HEADINGS,
  triggerCells,
  triggerJson,
  type MarketSummary,
} from './descriptions.js';
import { MarketMonitor } from '../monitor/market-monitor.js';
import type { MarketFlags } from './market-flags.js';
import { marketSettings, positiveFlag } from './market-settings.js';
import { assumedTick, PriceGrid } from './price-grid.js';
import { alignedTable } from '../text/layout.js';

export interface BoundsFlags extends MarketFlags {
  readonly price: string;
  readonly market?: string;
}

export interface BoundsResult {
  readonly market: MarketSummary;
  readonly notes: readonly string[];
  readonly price: string;
  /** In the order in which they are checked. */
  readonly bounds: readonly { trigger: Trigger; min: string; max: string }[];
}

export function findBounds(path: string | undefined, flags: BoundsFlags): BoundsResult {
  const reference = positiveFlag('--price', flags.price);
  const [price, decimals] = [reference.toFixed(), reference.decimalPlaces()];
  const market = marketSettings(path, { wanted: flags.market, flag: '--market' }, flags);
  const grid = new PriceGrid(market.tick ?? assumedTick(price, Math.max(2, decimals), 5), decimals);
  const monitor = new MarketMonitor(grid.termsOf(market), 0);
  monitor.open(BigInt(grid.inUnits(price)));
  return {
    market: marketSummary(market, grid.tickText),
    notes: market.notes,
    price,
    bounds: monitor
      .bounds()
      .map(({ trigger, min, max }) => ({ trigger, min: grid.text(min), max: grid.text(max) })),
  };
}

export function boundsJson({ market, price, bounds }: BoundsResult): string {
  const listed = bounds.map((bound) => ({ ...bound, trigger: triggerJson(bound.trigger) }));
  return JSON.stringify({ version: JSON_VERSION, market, price, bounds: listed }, null, 2);
}

export function boundsText({ market, notes, price, bounds }: BoundsResult): string {
  const heading = [marketHeading(market), ...notes].join('\n');
  if (bounds.length === 0)
    return `${heading}\nIts list of triggers is empty, so every price is valid.`;
  const move = (end: string): string => {
    const percent = new Exact(end).div(price).minus(1).times(100);
    return `${percent.gt(0) ? '+' : ''}${percent.toFixed(2)}%`;
  };
  const rows = bounds.map(({ trigger, min, max }) => [
    ...triggerCells(trigger),
    min,
    max,
    move(min),
    move(max),
  ]);
  const table = alignedTable([
    ['Trigger', ...TRIGGER_HEADINGS, 'Min', 'Max', 'Down', 'Up'],
    ...numberedRuns(rows),
  ]);
  const isEmpty = bounds.some(({ min, max }) => new Exact(min).gt(max));
  const warning = isEmpty
    ? ['', 'Where min is above max, the range holds no whole tick, so no order can trade.']
    : [];
  return [
    heading,
    `Valid prices around ${price}, both ends included:`,
    '',
    ...table,
    ...warning,
  ].join('\n');
}
