import { expect } from 'chai';
import { describe, it } from 'node:test';
import { REQUIREMENT_NAMES } from '../../src/spec/requirements.js';
import { htmlPages } from '../../src/report/html/index.js';
import { criterion, htmlReport, mixedRun, record, run, runNamed, scenario } from './fixtures.js';

const textOf = (source: string) =>
  source
    .replace(/<style>.*<\/style>/s, '')
    .replace(/<[^>]*>/g, ' ')
    .replaceAll('&#39;', "'")
    .replace(/\s+/g, ' ');

const headline = (result) => textOf(/<h1>(.*)<\/h1>/s.exec(htmlReport(result))![1]).trim();

describe('the headline', () => {
  const grounds = (kind) => ({ grounds: [{ kind, text: 'Why.' }] });
  for (const [expected, result] of [
    [/^✓ Conforms$/, {}],
    [/^✓ .*partial/, { scope: ['a partial run'] }],
    [/^! .*known failures/, { reservations: ['known failures'] }],
    [/^✕ Does not conform/, grounds('breach')],
    [/^! No verdict/, grounds('unjudged')],
    [/^! No verdict/, { ...grounds('driver-fault'), implementation: undefined }],
  ] as const) {
    it(`can be ${expected}`, () => expect(headline(run(result))).to.match(expected));
  }
});

describe('the report', () => {
  const source = htmlReport(mixedRun());
  const text = textOf(source);

  it('puts a criterion and its spot twin in one row', () => {
    expect(text).to.include('criterion 001 demands of a market. ✓ 001 passed ✕ 022 failed What');
  });

  it('gives each count as a whole and its parts', () => {
    const all = REQUIREMENT_NAMES.length;
    expect(text).to.include(
      '7 criteria 2 passed, 1 failed, 1 inconclusive, 1 unsupported, 1 uncovered, 1 not applicable ' +
        `${all} requirements 1 held, 2 broken, ${all - 3} untested 1 protection 1 passed ` +
        '9 scenarios 5 passed, 1 failed, 1 driver fault, 1 unsupported (known), 1 not run',
    );
  });

  it('leads from a criterion to the spec, its requirements and the objection', () => {
    const [card] = /<article[^>]*id="0032-PRIM-022".*?<details/s.exec(source)!;
    expect(card)
      .to.include('/protocol/0032-PRIM-price_monitoring.md#0032-PRIM-022"')
      .and.include('href="#requirement-triggers-queried"')
      .and.include('href="#objection-triggers-queried"')
      .and.include('9 times by generated flows');
  });

  it('shows descriptions, attachments, and the turns of a story', () => {
    expect(text)
      .to.include('Around 100 the trigger allows 95 to 105.')
      .and.include('The book stays crossed.')
      .and.include('order 17')
      .and.include('At 2s: 112 broke the 60s trigger.')
      .and.not.include('The range is');
    expect(source).to.include('src="data:image/gif;base64,R0lG').and.include('download="logs.zip"');
  });

  it('has the findings between the verdict and the map, each with its case and its command', () => {
    expect(text).to.match(
      /Does not conform.*Findings.* 1 A market does not list.* 2 A price auction does not end.*Repeat prim run features\/halts.feature:3.* Criteria all 7/,
    );
  });

  it('has on paper the known failures, what was not tested, and the own features', () => {
    const paper = textOf(/<div class="paper">.*?Signature/s.exec(source)![0]);
    expect(paper)
      .to.include('No oracles yet: &quot;Needs an oracle&quot;')
      .and.include('does not claim mark-price-median')
      .and.include('Halts (features/halts.feature): 5 passed');
  });

  it('lists every problem', () => {
    expect(text).to.include('One. Two. Three. 2 more problems Four. Five.');
  });

  it('gives the failing step, with expected and actual once each', () => {
    expect(text).to.include(
      'Step 6 failed: Then the mark price is 112 The mark price Expected 112 Actual 100 Market',
    );
  });

  it("does not call a driver's fault or a missing capability a failed step", () => {
    expect(text.match(/step \d+ failed/gi)).to.deep.equal(['Step 6 failed', 'step 6 failed']);
    expect(text).to.include('The driver broke').and.include('Exit code 9.');
    expect(text).to.include('mark-price-median (1 scenario)');
  });

  it('shows known failures and checks that are not modelled', () => {
    expect(text).to.include('Known failure. No oracles yet');
    expect(text).to.include('2 checks not modelled').and.include('not checked. fees');
    expect(text).to.match(/2 checks in 1 scenario were not made.*2 checks not modelled/);
  });

  it('writes out every scenario once, and every link has one target', () => {
    expect(source.match(/<details class="scenario"/g)).to.have.length(9);
    const ids = [...source.matchAll(/ id="([^"]*)"/g)].map((match) => match[1]);
    const links = [...source.matchAll(/href="#([^"]*)"/g)].map((match) => match[1]);
    expect(new Set(ids).size).to.equal(ids.length);
    expect(links).to.not.have.length(0);
    expect(ids).to.include.members(links);
  });

  it("says why a pass in Vega's steps does not cover its criterion", () => {
    const vega = scenario('Theirs', {
      criteria: ['0032-PRIM-001'],
      record: record({ usedVegaSteps: true }),
    });
    const report = htmlReport(run({ criteria: [criterion('001', 'uncovered', [vega])] }));
    expect(textOf(report)).to.include("Vega's steps earns no criterion a pass");
  });

  it('says whether decisions gate the run', () => {
    expect(text).to.include('only under --strict');
    expect(htmlReport({ ...mixedRun(), decisionsGate: true })).to.include('they must pass');
  });

  it('puts features with a failure first among the other scenarios', () => {
    const scenarios = [
      scenario('Fine', { uri: 'a.feature' }),
      scenario('Lacking', { uri: 'b.feature', outcome: 'unsupported' }),
      scenario('Wrong', { uri: 'c.feature', outcome: 'failed' }),
    ];
    expect(htmlReport(run({ scenarios }))).to.match(/Wrong.*Lacking.*Fine/s);
  });

  it('lets no name through as markup', () => {
    const report = htmlReport(runNamed('"><injected>'));
    expect(report).to.include('&quot;&gt;&lt;injected&gt;').and.not.include('<injected');
  });
});

it('keeps the failures of a large run on a small first page, and the rest a link away', () => {
  const description = 'x'.repeat(50_000);
  const scenarios = Array.from({ length: 150 }, (_, index) =>
    scenario(`Number ${index}`, { description, outcome: index === 149 ? 'failed' : 'passed' }),
  );
  const pages = htmlPages(run({ scenarios }));
  expect(pages['index.html'].length).to.be.below(2e6);
  expect(pages['index.html']).to.include('id="scenario-150"');
  const links = [...pages['index.html'].matchAll(/href="(scenarios-\d+.html)#([^"]*)"/g)];
  expect(links.length + pages['index.html'].match(/ id="scenario-/g)!.length).to.equal(150);
  for (const [, file, id] of links) expect(pages[file].includes(`id="${id}"`), id).to.equal(true);
});
