import { scaleUtc } from 'd3-scale';
import { html, type Markup } from '../markup.js';
import type { Chart, Tick, TickRow } from './input.js';
import { percent, PLOT_WIDTH, type Scales } from './scales.js';

export const ROW_HEIGHT = 16;
const CHARACTER_WIDTH = 6.5;
/** The narrowest plots, in pixels, above and below the style sheet's `@container` width. */
const ROOMY_PLOT = 520;
const PHONE_PLOT = 240;

export function priceTicks({ y, height, hasPrices }: Scales): number[] {
  return hasPrices ? y.ticks(Math.round(height / 42)) : [];
}

/** The gutter left of the plot: the prices, and under them the name of each row of times. */
export function priceAxis(
  prices: readonly number[],
  rows: readonly TickRow[],
  { y, height }: Scales,
  top: number,
): Markup {
  const labels = [
    ...prices.map((price) => ({ text: String(price), at: Math.round(y(price)) + 4 })),
    ...rows.map(({ name }, row) => ({ text: name, at: height + ROW_HEIGHT * (row + 1) })),
  ];
  const right = Math.ceil(Math.max(0, ...labels.map(({ text }) => text.length)) * CHARACTER_WIDTH);
  return html`<svg class="prices" width="${right + 8}" height="1">
    ${labels.map(({ text, at }) => html`<text x="${right}" y="${top + at}">${text}</text>`)}
  </svg>`;
}

export function timeRows({ timeAxis, from, to }: Chart): readonly TickRow[] {
  if (timeAxis !== 'calendar') return timeAxis;
  const dates = scaleUtc([from * 1000, to * 1000], [0, 1]).ticks(6);
  const spans = (unit: number): boolean => dates.every((date) => date.getTime() % unit === 0);
  const ticks = (start: number, end: number): Tick[] =>
    dates
      .map((date) => ({ time: date.getTime() / 1000, label: date.toISOString().slice(start, end) }))
      .filter((tick, index, all) => tick.label !== all[index - 1]?.label);
  if (spans(86_400_000)) {
    const monthly = dates.every((date) => date.getUTCDate() === 1);
    return [{ name: 'UTC', ticks: ticks(0, monthly ? 7 : 10) }];
  }
  return [
    { name: 'UTC', ticks: ticks(11, spans(60_000) ? 16 : spans(1000) ? 19 : 23) },
    { name: '', ticks: ticks(0, 10) },
  ];
}

/** Labels that would collide are left out, and those that would on a phone are hidden there. */
export function timeAxis(rows: readonly TickRow[], scales: Scales): Markup {
  const labels = rows.map(({ ticks }, row) => {
    const roomy = thatFit(ticks, ROOMY_PLOT, scales);
    const narrow = new Set(thatFit(roomy, PHONE_PLOT, scales));
    const y = scales.height + ROW_HEIGHT * (row + 1);
    return roomy.map((tick) => {
      const x = percent(scales.x(tick.time));
      return narrow.has(tick)
        ? html`<text x="${x}" y="${y}">${tick.label}</text>`
        : html`<text x="${x}" y="${y}" class="roomy">${tick.label}</text>`;
    });
  });
  return html`<g class="times">${labels}</g>`;
}

function thatFit(ticks: readonly Tick[], widthPixels: number, { x }: Scales): Tick[] {
  const overhang = 8;
  let free = -overhang;
  return ticks.filter(({ time, label }) => {
    const centre = (x(time) / PLOT_WIDTH) * widthPixels;
    const half = (label.length * CHARACTER_WIDTH) / 2;
    if (centre - half < free || centre + half > widthPixels + overhang) return false;
    free = centre + half + 6;
    return true;
  });
}
