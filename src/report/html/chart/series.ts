import { area, curveStepAfter, line } from 'd3-shape';
import { html, type Markup } from '../markup.js';
import type { Auction, Band, Line, PricePoint } from './input.js';
import { isDrawable, percent, PLOT_WIDTH, type Scales } from './scales.js';

/** This many bands have a look and a legend entry of their own. The rest are faint lines. */
export const NAMED_BANDS = 5;

/** A narrower auction is drawn solid. */
const NARROWEST_HATCH = 8;

/** A place in the plot. A line has `low` equal to `high`, and a gap has NaN for both. */
interface Level {
  readonly x: number;
  readonly low: number;
  readonly high: number;
}

const isSet = (level: Level): boolean => !Number.isNaN(level.low + level.high);
const across = (level: Level): number => level.x;
const lowEdge = line(across, (level: Level) => level.low);
const highEdge = line(across, (level: Level) => level.high);
const between = area(across, lowEdge.y(), highEdge.y());
// Coordinates arrive rounded, and d3 is much quicker when it need not round them.
for (const shape of [lowEdge, highEdge, between]) {
  shape.defined(isSet);
  shape.curve(curveStepAfter);
  shape.digits(null);
}

function levelAt({ x, y, height }: Scales, time: number, low?: number, high = low): Level {
  const place = (price = NaN): number => Math.round(Math.max(-9, Math.min(height + 9, y(price))));
  return { x: Math.round(x(time)), low: place(low), high: place(high) };
}

/** Drops levels that change nothing, and carries each run on to its gap or the plot's end. */
function held(levels: readonly Level[]): Level[] {
  const kept: Level[] = [];
  let last: Level | undefined;
  for (const level of [...levels, { x: PLOT_WIDTH, low: NaN, high: NaN }]) {
    if (!isSet(level)) {
      if (last) kept.push({ ...last, x: level.x }, level);
      last = undefined;
    } else if (level.low !== last?.low || level.high !== last.high) {
      kept.push(level);
      last = level;
    }
  }
  return kept;
}

export function bandPaths(bands: readonly Band[], scales: Scales): Markup[] {
  const others = new Set<string>();
  const paths = bands.flatMap(({ points }, index) => {
    const levels = held(points.map(({ time, min, max = NaN }) => levelAt(scales, time, min, max)));
    const edges = (lowEdge(levels) ?? '') + (highEdge(levels) ?? '');
    if (index >= NAMED_BANDS) others.add(edges);
    if (index >= NAMED_BANDS || !edges) return [];
    return html`<path class="band b${index}" d="${between(levels) ?? ''}" />
      <path class="edge b${index}" d="${edges}" />`;
  });
  if (others.size > 0) paths.push(html`<path class="edge others" d="${[...others].join('')}" />`);
  return paths.reverse();
}

export function linePath({ kind, points }: Line, scales: Scales): Markup {
  const levels = held(points.map(({ time, price }) => levelAt(scales, time, price)));
  return html`<path class="${kind}" d="${lowEdge(levels) ?? ''}" />`;
}

/** A stroke of no length with round ends is a dot that stays round when the plot is stretched. */
export function tradeDots(trades: readonly PricePoint[], scales: Scales): Markup | false {
  const dots = new Set<string>();
  for (const { time, price } of trades) {
    if (!isDrawable(price)) continue;
    const { x, low } = levelAt(scales, time, price);
    dots.add(`M${x},${low}h.01`);
  }
  const path = [...dots].join('');
  return path !== '' && html`<path class="halo" d="${path}" /><path class="trade" d="${path}" />`;
}

/** Auctions too short to see are widened, and those that then overlap are drawn as one. */
export function auctionShades(auctions: readonly Auction[], { x, height }: Scales): Markup[] {
  const shades: { left: number; right: number; shade: string }[] = [];
  for (const { from, to, shade = 'halt' } of auctions) {
    const left = Math.min(x(from), PLOT_WIDTH - 1);
    const right = Math.max(x(to), left + 1);
    const last = shades.at(-1);
    if (last && left < last.right && shade === last.shade) last.right = Math.max(last.right, right);
    else shades.push({ left, right, shade });
  }
  return shades.map(({ left, right, shade }) => {
    const kind = shade + (right - left < NARROWEST_HATCH ? ' brief' : '');
    const width = percent(right - left);
    return html`<rect class="${kind}" x="${percent(left)}" width="${width}" height="${height}" />`;
  });
}
