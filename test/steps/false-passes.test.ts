// Takes true steps from the feature files, makes each false in one way, and runs them all.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import fc from 'fast-check';
import { runsUnder } from '../../src/verdict/tags.js';
import { readFeatureFile } from '../../src/run/feature-file.js';
import { SHIPPED_FEATURES } from '../../src/run/locations.js';
import { changesOwedTo, falsehoodsOf } from './falsehoods.js';
import { everyDialect, exampleOf, matchesOf, ours, run, written } from './scenarios.js';

// For a longer search: STEP_SAMPLE=50.
const TRIES_OF_EACH_CHANGE = Number(process.env.STEP_SAMPLE ?? 1);

const files = readdirSync(SHIPPED_FEATURES, { recursive: true })
  .filter((name) => name.endsWith('.feature'))
  .sort()
  .map((name) => join(SHIPPED_FEATURES, name))
  .concat(fileURLToPath(new URL('every-column.feature', import.meta.url)));
const scenarios = files
  .flatMap((path) => readFeatureFile(path).scenarios)
  .filter(({ about }) => runsUnder('spec', about.tags));

const candidates = new Map();
const falsehoods = new Map();
for (const { about, steps } of scenarios) {
  for (const [index, step] of steps.entries()) {
    const source = written(step);
    if (!falsehoods.has(source)) falsehoods.set(source, falsehoodsOf(step));
    for (const falsehood of falsehoods.get(source)) {
      const key = `${falsehood.phrase} ${falsehood.change}`;
      if (!candidates.has(key)) candidates.set(key, []);
      candidates.get(key).push({ ...falsehood, place: `${about.uri}:${step.line}`, steps, index });
    }
  }
}
const tries = [...candidates.values()].flatMap((all) => {
  const length = Math.min(all.length, TRIES_OF_EACH_CHANGE);
  const some = fc.shuffledSubarray(all, { minLength: length, maxLength: length });
  return fc.sample(fc.noBias(some), { seed: 32, numRuns: 1 })[0];
});
const results = await run(
  tries.map(({ steps, index, step }) => [...steps.slice(0, index), step].map(written).join('\n')),
);

describe('a false step fails', () => {
  const checks = ours.filter(
    ({ keyword, phrase }) => keyword === 'Then' || tries.some((each) => each.phrase === phrase),
  );
  // The referee's checks are false only of a faulty venue.
  for (const entry of checks.filter(({ subject }) => subject !== 'The referee')) {
    it(entry.phrase, () => {
      const made = [];
      for (const [index, { phrase, change, place, step, isCompared }] of tries.entries()) {
        if (phrase !== entry.phrase) continue;
        made.push(change);
        const { outcome, steps, record } = results[index];
        const about = `${place}, ${change}:\n${written(step)}\n`;
        // Every step before it passed, so the change is what failed.
        const statuses = [...Array(steps.length - 1).fill('passed'), 'failed'];
        expect(
          steps.map(({ status }) => status),
          about,
        ).to.eql(statuses);
        expect(outcome, about).to.equal('failed');
        if (isCompared) expect(record.mismatch, about).to.have.keys('expected', 'actual');
        if (record.mismatch)
          expect(record.mismatch.expected, about).to.not.equal(record.mismatch.actual);
      }
      const advice = 'Use the step in every-column.feature, or name its opposite in falsehoods.ts';
      expect(made, advice).to.not.eql([]);
      if (entry.keyword === 'Then') expect(made, advice).to.include.members(changesOwedTo(entry));
    });
  }
});

it('passes the scenarios that use every column, as they are written', async () => {
  const own = readFeatureFile(files.at(-1)).scenarios;
  const ran = await run(own.map(({ steps }) => steps.map(written).join('\n')));
  expect(ran.map(({ message, outcome }) => message ?? outcome)).to.eql(own.map(() => 'passed'));
});

it('matches each example of `prim steps` to its own definition and no other', () => {
  expect(ours).to.have.length.above(30);
  for (const entry of everyDialect) {
    const { text } = exampleOf(entry);
    expect(
      matchesOf(text).map(({ phrase }) => phrase),
      text,
    ).to.eql([entry.phrase]);
  }
});
