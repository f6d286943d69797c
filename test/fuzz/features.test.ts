// The fuzzer speaks to a driver directly, and writes steps. The two must come to the same thing.
import { expect } from 'chai';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { featureOf } from '../../src/search/fuzz/feature.js';
import { play } from '../../src/search/fuzz/play.js';
import { flowsOf } from '../../src/search/flows/generator.js';
import { Session } from '../../src/driver/links/session.js';
import { scratchDirectory } from '../driver/helpers.js';
import { prim } from './fixtures.js';

function commandsIn(traceFile) {
  return readFileSync(traceFile, 'utf8')
    .split('\n')
    .filter((line) => line.startsWith('> '))
    .map((line) => ({ ...JSON.parse(line.slice(2)), id: undefined }))
    .filter(({ op }) => op !== 'view');
}

for (const [rules, numRuns] of [
  ['spec', Number(process.env.FUZZ_RUNS ?? 100)],
  ['vega-0.79', 30],
] as const) {
  it(`a written flow passes under ${rules}, and sends the commands that were played`, async (t) => {
    const directory = scratchDirectory(t);
    const source = { kind: 'reference', rules } as const;
    const sides = {
      reference: new Session({ source }),
      driver: new Session({ source, traceFile: join(directory, 'played') }),
      supports: (feature) => feature !== 'restart' || rules === 'spec',
    };
    const topics = new Set();
    const flows = flowsOf(32, sides.supports);
    for (let seed = 0; seed < numRuns; seed++) {
      const played = await play(flows.next().value, sides);
      expect(played.difference).to.equal(undefined);
      // Each flow ends on another of the checks, as if the driver had differed there.
      const checks = played.checks().filter(({ topic }) => seed % 2 || !/status/.test(topic));
      const expected = checks[(seed >> 1) % checks.length];
      topics.add(expected.topic.replace(/ of .*/, ''));
      const feature = featureOf({ ...played, difference: { expected } }, { rules, seed });
      writeFileSync(join(directory, `${String(seed).padStart(5, '0')}.feature`), feature);
    }
    if (rules === 'spec') expect(topics.size).to.equal(13);

    const run = prim(directory, 'run', '.', '--rules', rules, '--trace', 'written');
    expect(run.stdout + run.stderr).to.contain(`scenarios: ${numRuns} passed, 0 failed\n`);
    const [played, written] = ['played', 'written'].map((name) =>
      commandsIn(join(directory, name)),
    );
    expect(written).to.have.length(played.length);
    written.forEach((command, index) => expect(command).to.deep.equal(played[index]));
  });
}
