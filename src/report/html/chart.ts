import { axesOf } from './chart/axes.js';
import type { Chart, Trade } from './chart/input.js';
import { legend } from './chart/legend.js';
import { isDrawable, percent, PLOT_WIDTH, scalesOf, type Scales } from './chart/scales.js';
import { auctionShades, bandPaths, linePath, tradeDots } from './chart/series.js';
import { html, type Markup } from './markup.js';

export type * from './chart/input.js';

const FLAG_ROOM = PLOT_WIDTH / 14;

/** Prices over time, as a figure for a `page`. It fills the width that it is given. */
export function chart(input: Chart): Markup {
  const { lines = [], trades = [], bands = [], auctions = [], marker, caption } = input;
  const scales = scalesOf(input);
  const { height } = scales;
  const top = input.flags?.length ? 32 : marker ? 22 : 8;
  const { gutter, times, grid, timesHeight } = axesOf(input, scales, top);
  const viewBox = `0 0 ${PLOT_WIDTH} ${height}`;

  return html`<figure class="chart">
    ${caption !== undefined && html`<figcaption>${caption}</figcaption>`}
    <div class="axes" role="img" aria-label="${input.description}">
      ${gutter}
      <svg class="plot" height="${top + height + timesHeight}">
        <g transform="translate(0 ${top})">
          ${auctionShades(auctions, scales)}
          <svg viewBox="${viewBox}" height="${height}" preserveAspectRatio="none">
            <path class="grid" d="${grid}" />
            ${[bandPaths(bands, scales), lines.map((line) => linePath(line, scales))]}
            ${tradeDots(trades, scales)}
          </svg>
          ${[times, input.rings && rings(input.rings, scales), marker && markerRule(marker, scales), input.flags && flags(input.flags, scales)]}
        </g>
      </svg>
    </div>
    ${legend(input)}
  </figure>`;
}

/** Those that fall on one spot are drawn once. */
function rings(points: readonly Trade[], scales: Scales): Markup {
  const spots = new Map<string, Markup>();
  for (const { time, price } of points.filter((point) => isDrawable(point.price))) {
    const [x, y] = [percent(Math.round(scales.x(time))), Math.round(scales.y(price))];
    spots.set(`${x} ${y}`, html`<circle cx="${x}" cy="${y}" r="7" />`);
  }
  return html`<g class="marker">${[...spots.values()]}</g>`;
}

/** In two rows, so that two neighbours can both be read. */
function flags(all: NonNullable<Chart['flags']>, scales: Scales): Markup[] {
  const rows: number[][] = [[], []];
  return all
    .toSorted((a, b) => Number(b.isBad) - Number(a.isBad))
    .flatMap(({ time, label, title, isBad }) => {
      const at = scales.x(time);
      const row = rows.findIndex((taken) =>
        taken.every((other) => Math.abs(at - other) > FLAG_ROOM),
      );
      if (row < 0) return [];
      rows[row]!.push(at);
      return html`<text class="flag ${isBad && 'bad'}" x="${percent(at)}" y="${-5 - 13 * row}"
        ><title>${title}</title>${label}</text
      >`;
    });
}

function markerRule({ time, price, label }: NonNullable<Chart['marker']>, scales: Scales): Markup {
  const share = scales.x(time) / PLOT_WIDTH;
  const x = percent(scales.x(time));
  const anchor = share < 0.3 ? 'start' : share > 0.7 ? 'end' : 'middle';
  return html`<g class="marker">
    <line x1="${x}" x2="${x}" y1="-4" y2="${scales.height}" />
    ${isDrawable(price) && html`<circle cx="${x}" cy="${Math.round(scales.y(price))}" r="7" />`}
    <text x="${x}" y="-9" text-anchor="${anchor}">${label}</text>
  </g>`;
}
