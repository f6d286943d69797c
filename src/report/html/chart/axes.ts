import { scaleUtc } from 'd3-scale';
import { html, type Markup } from '../markup.js';
import type { Chart, Tick, TickRow } from './input.js';
import { percent, PLOT_WIDTH, type Scales } from './scales.js';

// All in pixels.
const ROW_HEIGHT = 16;
const CHARACTER_WIDTH = 7;
const OVERHANG = 8;
/** The narrowest charts above and below the style sheet's `@container` width. */
const ROOMY_CHART = 512;
const PHONE_CHART = 270;

export interface Axes {
  /** Left of the plot: the prices, and under them the name of each row of times. */
  readonly gutter: Markup;
  readonly times: Markup;
  /** A path in the plot's coordinates. */
  readonly grid: string;
  readonly timesHeight: number;
}

export function axesOf(chart: Chart, scales: Scales, top: number): Axes {
  const { y, height, hasPrices } = scales;
  const prices = hasPrices ? y.ticks(Math.round(height / 42)) : [];
  const rows = chart.timeAxis === 'calendar' ? calendarRows(chart) : chart.timeAxis;
  const baseline = (row: number): number => height + 2 + ROW_HEIGHT * (row + 1);
  const labels = [
    ...prices.map((price) => ({ text: String(price), at: Math.round(y(price)) + 4 })),
    ...rows.map(({ name }, row) => ({ text: name, at: baseline(row) })),
  ];
  const right = Math.max(0, ...labels.map(({ text }) => text.length)) * CHARACTER_WIDTH;
  const width = right + OVERHANG;
  const texts = labels.map(
    ({ text, at }) => html`<text x="${right}" y="${top + at}">${text}</text>`,
  );
  const times = rows.map(({ ticks }, row) => timeLabels(ticks, baseline(row), width, scales));
  return {
    gutter: html`<svg class="prices" width="${width}" height="1">${texts}</svg>`,
    times: html`<g class="times">${times}</g>`,
    grid: [...prices.map(y), height].map((at) => `M0,${Math.round(at)}H${PLOT_WIDTH}`).join(''),
    timesHeight: rows.length * ROW_HEIGHT + 8,
  };
}

function calendarRows({ from, to }: Chart): TickRow[] {
  const scale = scaleUtc([from * 1000, to * 1000], [0, 1]);
  const dates = scale.ticks(6);
  const areWhole = (ms: number): boolean => dates.every((date) => date.getTime() % ms === 0);
  const ticks = (start: number, end: number, at = dates): Tick[] =>
    at
      .map((date) => ({ time: date.getTime() / 1000, label: date.toISOString().slice(start, end) }))
      .filter((tick, index, all) => tick.label !== all[index - 1]?.label);
  if (areWhole(86_400_000)) {
    const monthly = dates.every((date) => date.getUTCDate() === 1);
    return [{ name: 'UTC', ticks: ticks(0, monthly ? 7 : 10) }];
  }
  // A day is named once, so not at an end of the axis, where its name would not fit.
  const inner = dates.filter((date) => Math.abs(scale(date) - 0.5) < 0.35);
  return [
    { name: 'UTC', ticks: ticks(11, areWhole(60_000) ? 16 : areWhole(1000) ? 19 : 23) },
    { name: '', ticks: ticks(0, 10, inner) },
  ];
}

/** Labels that would collide are left out, and those that would on a phone are hidden there. */
function timeLabels(ticks: readonly Tick[], y: number, gutter: number, scales: Scales): Markup[] {
  const roomy = thatFit(ticks, ROOMY_CHART - gutter, scales);
  const narrow = new Set(thatFit(roomy, PHONE_CHART - gutter, scales));
  return roomy.map((tick) => {
    const x = percent(scales.x(tick.time));
    return narrow.has(tick)
      ? html`<text x="${x}" y="${y}">${tick.label}</text>`
      : html`<text x="${x}" y="${y}" class="roomy">${tick.label}</text>`;
  });
}

function thatFit(ticks: readonly Tick[], width: number, { x }: Scales): Tick[] {
  let free = -OVERHANG;
  return ticks.filter(({ time, label }) => {
    const centre = (x(time) / PLOT_WIDTH) * width;
    const half = (label.length * CHARACTER_WIDTH) / 2;
    if (centre - half < free || centre + half > width + OVERHANG) return false;
    free = centre + half + 4;
    return true;
  });
}
