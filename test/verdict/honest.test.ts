// Whatever a run found, every format agrees with the exit code, and exit 0 is earned.
import { it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { htmlPages } from '../../src/report/html/index.js';
import { jsonReport } from '../../src/report/json.js';
import { junitReport } from '../../src/report/junit.js';
import { markdownReport } from '../../src/report/markdown.js';
import { terminalReport } from '../../src/report/terminal.js';
import { verdictOn } from '../../src/verdict/verdict.js';
import {
  allTested,
  beyondLimit,
  explored,
  judged,
  lacking,
  objection,
  onePassEach,
  record,
  scenario,
} from './fixtures.js';

const SEED = 20;
const rarely = (value) =>
  fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, fc.constant(value));

const SCENARIOS = {
  passed: (criteria) => scenario('passed', criteria),
  failed: (criteria) => scenario('failed', criteria),
  misspelt: (criteria) => scenario('failed', criteria, { isMistaken: true }),
  unchecked: (criteria) =>
    scenario('passed', criteria, { record: record({ checks: 0, notModelled: ['fees'] }) }),
  optional: (criteria) => lacking('amend', criteria),
  needed: (criteria) => lacking('spot', criteria),
  limit: beyondLimit,
  agreed: () => scenario('passed', [], { decision: true }),
  differed: () => scenario('failed', [], { decision: true }),
  crashed: (criteria) => scenario('driver-fault', criteria),
  stopped: (criteria) => scenario('not-run', criteria),
};
const EXPLORATIONS = {
  none: () => ({}),
  off: () => explored([], { flows: 0, tested: {} }),
  idle: () => explored([], { tested: { 'triggers-accepted': 3 } }),
  clean: () => allTested(),
  objected: () => explored([objection('atomic-check')]),
  crashed: () => explored([], { driverFault: 'It exited.' }),
};

const runs = fc.record({
  kinds: fc.array(fc.constantFrom(...Object.keys(SCENARIOS)), { minLength: 1, maxLength: 3 }),
  criteria: fc.constantFrom([], ['006'], ['025']),
  exploration: fc.constantFrom(...Object.keys(EXPLORATIONS), 'none', 'clean'),
  isFull: rarely(true),
  strict: rarely(true),
  error: rarely('A hook failed.'),
  decisionsGate: fc.boolean(),
  list: fc.constantFrom(
    ...[undefined, undefined, '006 | x', 'capability:spot | x'],
    ...['mine/auctions.feature | A jump | x', 'requirement:atomic-check | x'],
  ),
});

it('says or implies a pass only with exit 0, which needs something judged', () => {
  const conclusions = new Set();
  const property = fc.property(runs, (run) => {
    const { kinds, exploration, isFull, strict, error, decisionsGate, list } = run;
    const result = judged(
      [...(isFull ? onePassEach() : []), ...kinds.map((kind) => SCENARIOS[kind](run.criteria))],
      {
        ...EXPLORATIONS[exploration](),
        ...{ partial: !isFull, strict, decisionsGate, errors: error ? [error] : [] },
      },
      list,
    );
    conclusions.add(result.conclusion);
    const isPass = result.exitCode === 0;
    const json = JSON.parse(jsonReport(result));
    const page = htmlPages(result)['index.html'];
    const texts = [terminalReport(result), markdownReport(result), json.headline, page];
    for (const text of texts) expect(/\bConforms\b/.test(text)).to.equal(isPass);
    expect(json.conclusion === 'conforms').to.equal(isPass);
    expect(json.problems.length === 0).to.equal(isPass);
    expect(/<(?:failure|error) /.test(junitReport(result))).to.equal(!isPass);
    if (!isPass) expect(page).not.to.include('overview good');

    const has = (...wanted) => kinds.some((kind) => wanted.includes(kind));
    const wasJudged =
      isFull ||
      has('passed', 'failed') ||
      (decisionsGate && has('agreed', 'differed')) ||
      ['clean', 'objected', 'crashed'].includes(exploration);
    if (!wasJudged) expect(json.headline).to.match(/^No verdict/);
    if (error || has('stopped')) expect(isPass).to.equal(false);
    expect(result.exitCode === 3).to.equal(has('crashed') || exploration === 'crashed');
  });
  fc.assert(property, { seed: SEED, numRuns: 400 });
  expect(conclusions.size).to.equal(4);
});

it('gives exit 0 to a result of any source only if it judged something, and has no problem', () => {
  const kinds = fc.constantFrom('driver-fault', 'breach', 'scenario', 'list', 'unjudged');
  const sources = fc.constantFrom('run', 'search', 'recording');
  const property = fc.property(
    sources,
    fc.nat(1),
    fc.array(kinds, { maxLength: 2 }),
    (source, judged, found) => {
      const grounds = found.map((kind) => ({ kind, text: 'Why.' }));
      const rest = { warnings: [], requirements: [], reservations: [], scope: [] };
      const { exitCode, headline, conclusion } = verdictOn({ source, judged, grounds, ...rest });
      expect(exitCode === 0).to.equal(judged > 0 && found.length === 0);
      expect(headline[0].startsWith('Conforms')).to.equal(exitCode === 0);
      if (!found.includes('breach')) expect(conclusion).not.to.equal('does-not-conform');
      if (conclusion === 'inconclusive') expect(exitCode).to.equal(source === 'search' ? 2 : 1);
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 300 });
});
