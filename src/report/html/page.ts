import { createHash } from 'node:crypto';
import { html, Markup, type Content } from './markup.js';
import { BASE_STYLES } from './styles/base.js';
import { CHART_STYLES } from './styles/chart.js';

export interface Page {
  readonly title: string;
  /** Should hold a `main` with an `h1`. The page's policy ignores `style` attributes and scripts. */
  readonly body: Content;
  /** CSS of ours, never a user's text. It may use the colours of styles/base.ts. */
  readonly styles?: string;
}

/** A whole document that runs no script and fetches nothing. */
export function page({ title, body, styles = '' }: Page): string {
  const css = (BASE_STYLES + CHART_STYLES + styles).replace(/\n\s+/g, ' ');
  const hash = createHash('sha256').update(css).digest('base64');
  const policy = `default-src 'none'; style-src 'sha256-${hash}'; img-src data:; base-uri 'none'; form-action 'none'`;
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${policy}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title}</title>
        <link rel="icon" href="data:," />
        ${new Markup(`<style>${css}</style>`)}
      </head>
      <body>
        <svg class="unseen" aria-hidden="true">${hatch('halt')}${hatch('pause')}</svg>
        ${body}
      </body>
    </html> `.source;
}

/** Charts shade their auctions with these, so that an auction shows without colour. */
function hatch(id: string): Markup {
  return html`<pattern id="${id}" width="7" height="7" patternUnits="userSpaceOnUse">
    <rect width="7" height="7" />
    <path d="M-1,8L8,-1M-1,1L1,-1M6,8L8,6" />
  </pattern>`;
}
