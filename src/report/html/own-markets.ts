// A part for each of a user's own markets, with its bounds drawn.
import type { MarketTrial } from '../../verdict/exploration.js';
import { idleTriggers } from '../../verdict/own-markets.js';
import { outcomeOf, TRIGGER_HEADINGS, triggerCells } from '../own-markets.js';
import { bullets, fold } from './blocks.js';
import { html, type Content, type Markup } from './markup.js';

const OPEN_UP_TO = 3;

export const OWN_MARKET_STYLES = `
.own table { width: 100%; }
.own th, .own td { white-space: nowrap; }
.own svg { display: block; width: 100%; min-width: 9rem; height: 14px; }
.own svg rect { fill: var(--band-0); fill-opacity: .35; stroke: var(--band-0); }
.own svg line { stroke: var(--text); stroke-width: 2; }
`;

export function ownMarkets(markets: readonly MarketTrial[] = []): Content {
  return markets.map((market, index) =>
    fold(
      `market-${index + 1}`,
      `Your market ${market.name}`,
      outcomeOf(market),
      part(market),
      markets.length <= OPEN_UP_TO,
    ),
  );
}

function part(market: MarketTrial): Markup {
  const { name, product, tick, price, notes, triggers } = market;
  const widest = Math.max(
    ...triggers.flatMap(({ min, max }) => [+price - +min, +max - +price]),
    +tick,
  );
  const x = (value: string): number => Math.round(500 + (490 * (+value - +price)) / widest) / 10;
  const rows = triggers.map((trial) => {
    const [label, range, ...shown] = triggerCells(trial);
    const width = Math.max(x(trial.max) - x(trial.min), 0).toFixed(1);
    return html`<tr>
      <th scope="row">${label}</th>
      <td>
        ${range}
        <svg aria-hidden="true">
          <rect x="${x(trial.min)}%" y="2" width="${width}%" height="10" />
          <line x1="50%" x2="50%" y1="0" y2="14" />
        </svg>
      </td>
      ${shown.map((cell) => html`<td class="${cell !== 'shown' && 'muted'}">${cell}</td>`)}
    </tr>`;
  });
  return html`<p>
      A ${product} market with a tick of ${tick}. Its bounds are drawn around a price of ${price}.
    </p>
    ${bullets([...notes, ...idleTriggers(market)])}
    <div class="card scrolls own" role="region" aria-label="The triggers of ${name}" tabindex="0">
      <table>
        <thead>
          <tr>
            ${TRIGGER_HEADINGS.map((heading) => html`<th scope="col">${heading}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${rows}
        </tbody>
      </table>
    </div>`;
}
