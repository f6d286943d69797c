import { expect } from 'chai';
import { createHash } from 'node:crypto';
import { describe, it } from 'node:test';
import { html } from '../../src/report/html/markup.js';
import { page } from '../../src/report/html/page.js';

describe('the html tag', () => {
  it('escapes text, in elements and in attributes', () => {
    const text = `<i>&"'`;
    const escaped = '&lt;i&gt;&amp;&quot;&#39;';
    expect(html`<b id="${text}">${text}</b>`.source).to.equal(`<b id="${escaped}">${escaped}</b>`);
  });

  it('escapes inside lists, and leaves markup as it is', () => {
    expect(html`${['<', [html`<br />`, '>']]}`.source).to.equal('&lt;<br />&gt;');
  });

  it('writes zero, and nothing for false or undefined', () => {
    expect(html`${0}|${false}|${undefined}`.source).to.equal('0||');
  });

  it('spells out characters that are invisible or reverse the text', () => {
    expect(html`${'a\0\x1b\u202eb'}`.source).to.equal('a\\u0000\\u001b\\u202eb');
  });

  it("keeps a value's line ends and indentation", () => {
    expect(html`<pre>${'a\n\t  b'}</pre>`.source).to.equal('<pre>a\n\t  b</pre>');
  });
});

describe('a page', () => {
  it('allows its own style sheet and nothing else', () => {
    const source = page({ title: 'T', body: 'B', styles: '.mine { color: red; }' });
    const css = /<style>(.*)<\/style>/s.exec(source)![1];
    const hash = createHash('sha256').update(css).digest('base64');
    expect(css).to.include('.mine');
    expect(source.replaceAll('&#39;', "'")).to.include(
      `default-src 'none'; style-src 'sha256-${hash}';`,
    );
  });
});
