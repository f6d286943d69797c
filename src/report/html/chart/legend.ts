import { html, type Markup } from '../markup.js';
import type { Chart } from './input.js';
import { isDrawable } from './scales.js';
import { NAMED_BANDS } from './series.js';

export function legend(chart: Chart): Markup {
  const { lines = [], trades = [], bands = [], auctions = [], rings = [] } = chart;
  const others = bands.length - NAMED_BANDS;
  const shades = new Map(auctions.map(({ label = 'auction', shade = 'halt' }) => [label, shade]));
  return html`<ul class="legend">
    ${[
      trades.length > 0 && entry('trade', html`<path class="trade" d="M12,6h.01" />`),
      lines
        .filter(({ points }) => points.some(({ price }) => isDrawable(price)))
        .map(({ label, kind }) => entry(label, stroke(kind))),
      bands.slice(0, NAMED_BANDS).map(({ label }, index) => entry(label, stroke(`edge b${index}`))),
      others > 0 && entry(`${others} more`, stroke('edge others')),
      [...shades].map(([label, shade]) =>
        entry(label, html`<rect class="${shade}" width="24" height="12" />`),
      ),
      rings.length > 0 &&
        entry('objection', html`<g class="marker"><circle cx="12" cy="6" r="5" /></g>`),
    ]}
  </ul>`;
}

function stroke(kind: string): Markup {
  return html`<path class="${kind}" d="M0,6h24" />`;
}

function entry(label: string, sample: Markup): Markup {
  return html`<li><svg width="24" height="12" aria-hidden="true">${sample}</svg>${label}</li>`;
}
