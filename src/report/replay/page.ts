import { basename } from 'node:path';
import type { Reading } from '../../markets/prices/price-file.js';
import { chart } from '../html/chart.js';
import { html, type Markup } from '../html/markup.js';
import { page } from '../html/page.js';
import { wideTable } from '../html/blocks.js';
import { marketHeading, marketSummary } from '../../markets/descriptions.js';
import type { Replay } from '../../markets/replay/replay.js';
import { AUCTION_HEADINGS, auctionCells, outcome, readingNotes, triggerTable } from './wording.js';
import { many } from '../../text/wording.js';
import { historySeries } from '../html/chart/history.js';

const MAX_LISTED = 1000;

const STYLES = `
.outcome { margin: .75rem 0 1rem; font-size: 1.125rem; font-weight: 600; }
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
    <p class="muted">${marketHeading(market)}</p>
    <p class="outcome">${outcome(replay)}</p>
    ${reading.warnings.map((warning) => html`<p><strong>Warning:</strong> ${warning}</p>`)}
    <div class="card">${priceChart(replay)}</div>
    <p class="muted">${readingNotes(replay, reading).join(' ')}</p>
    ${table('Triggers', triggerTable(replay))} ${table('Auctions', auctions)}
    ${
      replay.auctionCount > MAX_LISTED &&
      html`<p>
        These are the first ${many(MAX_LISTED, 'auction')}. The command's output lists them all.
      </p>`
    }
  </main>`;
  return page({ title, body, styles: STYLES });
}

function priceChart(replay: Replay): Markup {
  const { history, grid, startMs, endMs } = replay;
  const plotted = (units: bigint): number => Number(units) / 10 ** grid.decimals;
  // A margin keeps the last price, and an auction that it starts, in view.
  const marginMs = Math.max(1000, (endMs - startMs) / 100);
  return chart({
    description: `The price over time, with auctions shaded. ${outcome(replay)}`,
    from: startMs / 1000,
    to: (endMs + marginMs) / 1000,
    timeAxis: 'calendar',
    height: 360,
    ...historySeries(history, { price: 'price', auction: 'auction' }, plotted),
  });
}

function table(name: string, [headings = [], ...rows]: string[][]): Markup | false {
  const cells = rows.map((row) => row.map((cell) => html`<td>${cell}</td>`));
  return wideTable(name, headings, cells);
}
