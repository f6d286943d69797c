import { html, type Markup } from '../markup.js';
import { widest } from '../../../text/layout.js';

/** Wider text than this may scroll on a phone, and a keyboard must then be able to reach it. */
const PHONE_COLUMNS = 26;

export function widthOf(text = ''): number {
  return widest(text.split('\n'));
}

/** Lines that keep their columns, by scrolling where they do not fit. */
export function preformatted(text: string): Markup {
  return html`<pre ${widthOf(text) > PHONE_COLUMNS && html`tabindex="0"`}>${text}</pre>`;
}
