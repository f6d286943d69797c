import { basename } from 'node:path';
import type { Reading } from '../../markets/prices/price-file.js';
import { chart } from '../html/chart.js';
import { html, type Markup } from '../html/markup.js';
import { page } from '../html/page.js';
import { marketSummary, marketTerms, marketTitle } from '../../markets/descriptions.js';
import type { Replay } from '../../markets/replay/replay.js';
import {
  AUCTION_HEADINGS,
  auctionCells,
  counted,
  outcome,
  readingNotes,
  triggerTable,
} from './wording.js';

const MAX_LISTED = 1000;

const STYLES = `
.outcome { margin: .75rem 0 1rem; font-size: 1.125rem; font-weight: 600; }
.scrolls { overflow-x: auto; padding: .5rem; }
.scrolls th, .scrolls td { white-space: nowrap; }
.scrolls td:last-child { white-space: normal; }
`;

export function chartPage(path: string, replay: Replay, reading: Reading): string {
  const market = marketSummary(replay.market, replay.grid.tickText);
  const title = `Replay of ${basename(path)}`;
  const auctions = [AUCTION_HEADINGS];
  for (const auction of replay.auctions)
    if (auctions.push(auctionCells(auction)) > MAX_LISTED) break;

  const body = html`<main>
    <h1>${title}</h1>
    <p class="muted">${marketTitle(market)}: ${marketTerms(market)}</p>
    <p class="outcome">${outcome(replay)}</p>
    ${reading.warnings.map((warning) => html`<p><strong>Warning:</strong> ${warning}</p>`)}
    <div class="card">${priceChart(replay)}</div>
    <p class="muted">${readingNotes(replay, reading).join(' ')}</p>
    ${table('Triggers', triggerTable(replay))} ${table('Auctions', auctions)}
    ${
      replay.auctionCount > MAX_LISTED &&
      html`<p>
        These are the first ${counted(MAX_LISTED, 'auction')}. The command's output lists them all.
      </p>`
    }
  </main>`;
  return page({ title, body, styles: STYLES });
}

function priceChart(replay: Replay): Markup {
  const { history, grid, startMs, endMs } = replay;
  const plotted = (units: bigint): number => Number(units) / 10 ** grid.decimals;
  const points = history
    .points()
    .map(({ timeMs, price }) => ({ time: timeMs / 1000, price: plotted(price) }));
  const ranges = history.ranges().map(({ timeMs, range }) => ({
    time: timeMs / 1000,
    ...(range && { min: plotted(range.min), max: plotted(range.max) }),
  }));
  // A margin keeps the last price, and an auction that it starts, in view.
  const marginMs = Math.max(1000, (endMs - startMs) / 100);
  return chart({
    description: `The price over time, with auctions shaded. ${outcome(replay)}`,
    from: startMs / 1000,
    to: (endMs + marginMs) / 1000,
    timeAxis: 'calendar',
    height: 360,
    lines: [{ label: 'price', kind: 'price', points }],
    bands: ranges.length > 0 ? [{ label: 'valid under every trigger', points: ranges }] : [],
    auctions: history.halts.map((halt) => ({ from: halt.startMs / 1000, to: halt.endMs / 1000 })),
  });
}

function table(name: string, [headings = [], ...rows]: string[][]): Markup | false {
  if (rows.length === 0) return false;
  const head = headings.map((heading) => html`<th scope="col">${heading}</th>`);
  const body = rows.map(
    (row) =>
      html`<tr>
        ${row.map((cell) => html`<td>${cell}</td>`)}
      </tr>`,
  );
  return html`<h2>${name}</h2>
    <div class="card scrolls" role="region" aria-label="${name}" tabindex="0">
      <table>
        <thead>
          <tr>
            ${head}
          </tr>
        </thead>
        <tbody>
          ${body}
        </tbody>
      </table>
    </div>`;
}
