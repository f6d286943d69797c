import { html, type Markup } from '../markup.js';

/** Wider text than this may scroll on a phone, and a keyboard must then be able to reach it. */
const PHONE_COLUMNS = 26;

export function aligned(table: readonly (readonly string[])[]): string {
  const widths: number[] = [];
  for (const row of table) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  }
  return table
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`)
    .join('\n');
}

export function widthOf(text = ''): number {
  return text.split('\n').reduce((width, { length }) => Math.max(width, length), 0);
}

/** Lines that keep their columns, by scrolling where they do not fit. */
export function preformatted(text: string): Markup {
  return html`<pre ${widthOf(text) > PHONE_COLUMNS && html`tabindex="0"`}>${text}</pre>`;
}
