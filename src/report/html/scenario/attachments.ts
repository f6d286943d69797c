import type { Attached } from '../../../verdict/run-result.js';
import { textOf } from '../../explanation.js';
import { html, type Markup } from '../markup.js';

// In characters.
const MOST_TEXT_IN_VIEW = 20_000;
const MOST_EMBEDDED = 4_000_000;
/** In an `img`, even SVG runs no script. */
const IMAGE = /^image\/(?:png|jpeg|gif|webp|svg\+xml)$/;

export function attachment(attached: Attached): Markup {
  const { mediaType, fileName } = attached;
  const name = fileName ?? (mediaType === 'text/x.cucumber.log+plain' ? 'Logged' : mediaType);
  return html`<figure class="attached">
    <figcaption>${name}</figcaption>
    ${contentOf(attached, name)}
  </figure>`;
}

function contentOf(attached: Attached, name: string): Markup {
  const { mediaType, fileName = 'attachment', body, isBase64 } = attached;
  const isImage = IMAGE.test(mediaType);
  const text = isImage ? undefined : textOf(attached);
  if (text !== undefined && text.length <= MOST_TEXT_IN_VIEW) return html`<pre>${text}</pre>`;

  const start = text !== undefined && html`<pre>${text.slice(0, MOST_TEXT_IN_VIEW)}…</pre>`;
  if (body.length > MOST_EMBEDDED)
    return html`${start}
      <p class="muted">Too large for this page.</p>`;
  const data = isBase64 ? body : Buffer.from(body).toString('base64');
  return isImage
    ? html`<img src="data:${mediaType};base64,${data}" alt="Attached: ${name}" />`
    : html`${start}<a href="data:application/octet-stream;base64,${data}" download="${fileName}"
          >Download</a
        >`;
}
