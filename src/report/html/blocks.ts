// What the pages are built from. A block with nothing to show is left out, title and all.
import { html, type Content, type Markup } from './markup.js';

export function section(id: string, title: string, note: Content, body: Content): Markup | false {
  if (!body || (Array.isArray(body) && body.length === 0)) return false;
  return html`<section id="${id}">
    <h2>${title}</h2>
    ${note && html`<p class="muted">${note}</p>`} ${body}
  </section>`;
}

/** A section that is closed until it is wanted. A link to its id, or into it, opens it. */
export function fold(
  id: string,
  title: string,
  note: Content,
  body: Content,
  isOpen = false,
): Markup | false {
  if (!body || (Array.isArray(body) && body.length === 0)) return false;
  return html`<details class="fold" ${isOpen && 'open'}>
    <summary>
      <h2>${title}</h2>
      ${note && html`<span class="muted">${note}</span>`}
    </summary>
    <section id="${id}">${body}</section>
  </details>`;
}

export function bullets(items: readonly Content[], kind = ''): Markup | false {
  if (items.length === 0) return false;
  return html`<ul class="${kind}">
    ${items.map((item) => html`<li>${item}</li>`)}
  </ul>`;
}

/** Names above their values, side by side. */
export function facts(all: Readonly<Record<string, Content>>, kind = 'facts'): Markup | false {
  const items = Object.entries(all)
    .filter(([, value]) => value !== false && value !== undefined)
    .map(
      ([name, value]) =>
        html`<div>
          <dt>${name}</dt>
          <dd>${value}</dd>
        </div>`,
    );
  return items.length > 0 && html`<dl class="${kind}">${items}</dl>`;
}

/** On a phone, its rows wrap. */
export function mapTable(headings: string[], rows: Markup[], kind = 'map'): Markup | false {
  return rows.length > 0 && html`<div class="card flush">${table(headings, rows, kind)}</div>`;
}

/** On a phone, it scrolls sideways. A row is given as its cells. */
export function wideTable(name: string, headings: string[], rows: Content[]): Markup | false {
  if (rows.length === 0) return false;
  const body = rows.map(
    (cells) =>
      html`<tr>
        ${cells}
      </tr>`,
  );
  return html`<h2>${name}</h2>
    <div class="card scrolls" role="region" aria-label="${name}" tabindex="0">
      ${table(headings, body)}
    </div>`;
}

function table(headings: readonly string[], rows: readonly Markup[], kind = ''): Markup {
  return html`<table class="${kind}">
    <thead>
      <tr>
        ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows}
    </tbody>
  </table>`;
}
