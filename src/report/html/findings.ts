// The findings, on the page of a run or of a recording.
import { expectedBy, groundsOf, linkOf, type Told } from '../findings.js';
import { html, type Content, type Markup } from './markup.js';
import { preformatted } from './scenario/preformatted.js';

export function findingLink(number: number): Markup {
  return html`<a href="#finding-${number}">finding ${number}</a>`;
}

/** Only a lone finding is open, so that the map stays near the top. */
export function findingsSection<One extends Told>(
  all: readonly One[],
  more: (one: One) => Content,
): Markup | false {
  if (all.length === 0) return false;
  return html`<section id="findings">
    <h2>Findings${all.length > 1 && html` <small>in the order in which to mend them</small>`}</h2>
    <div class="card findings bad">${all.map((one) => card(one, all.length === 1, more(one)))}</div>
  </section>`;
}

function card(
  { number, finding, example, reach, command }: Told,
  isOpen: boolean,
  more: Content,
): Markup {
  const [link, expected, grounds] = [linkOf(finding), expectedBy(finding), groundsOf(finding)];
  const row = (name: string, value: Content): Content =>
    value &&
    html`<dt>${name}</dt>
      <dd>${value}</dd>`;
  return html`<details class="finding" ${isOpen && 'open'}>
    <summary>
      <b>${number}</b> <span>${finding.summary} <small>Fails ${reach}</small></span>
    </summary>
    <div id="finding-${number}">
      ${grounds && html`<p class="muted">${grounds}</p>`}
      <dl>
        ${row('Breaks', link && html`${finding.breaks.join(', ')} · <a href="${link}">in the spec</a>`)}
        ${row('Expected', expected)} ${row('Seen', html`<p class="lines">${example.seen}</p>`)}
        ${row(
          'Case',
          example.steps.length > 0
            ? html`<details>
                <summary>${example.place}</summary>
                ${preformatted(example.steps.join('\n'))}
              </details>`
            : example.place,
        )}
        ${row('Repeat', command && html`<code>${command}</code>`)}
      </dl>
      ${more}
    </div>
  </details>`;
}

export const FINDING_STYLES = `
h2 small { color: var(--muted); font-size: .8125rem; font-weight: 400; }
.findings { padding-block: .25rem; }
.finding + .finding { border-top: 1px solid var(--rule); }
.finding > summary { display: flex; align-items: baseline; gap: .6rem; padding: .4rem 0; color: inherit; font-weight: 600; line-height: 1.35; cursor: pointer; }
.finding > summary > b { flex: none; min-width: 1.5rem; border-radius: .375rem; background: var(--tone); color: var(--card); text-align: center; }
.finding > summary small { display: block; color: var(--muted); font-size: .8125rem; font-weight: 400; }
.finding > summary::-webkit-details-marker { display: none; }
.finding > summary::after { content: ''; flex: none; width: .45rem; height: .45rem; margin: 0 .25rem 0 auto; border: solid var(--muted); border-width: 0 2px 2px 0; rotate: -45deg; }
.finding[open] > summary::after { rotate: 45deg; }
.finding > div { padding-bottom: .5rem; font-size: .875rem; scroll-margin-top: 5rem; }
.finding dl { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: .25rem .75rem; margin: 0 0 .25rem; }
.finding dt { color: var(--muted); overflow-wrap: normal; }
.finding dd, .finding > div > p, .finding dd p { margin: 0; }
.finding > div > p { margin-bottom: .25rem; }
.finding .lines { white-space: pre-wrap; }
.finding pre { overflow-x: auto; white-space: pre; }
.finding > div summary { color: var(--link); cursor: pointer; }
`;
