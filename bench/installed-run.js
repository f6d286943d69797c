// `prim run` of the criteria from a user's node_modules, against what Cucumber itself costs.
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readFeatureFile } from '../dist/src/run/feature-file.js';
import { filesUnder } from '../dist/src/run/find-files.js';
import { runsUnder } from '../dist/src/verdict/tags.js';
import { inScratchFolder, inTurns, measure, ROOT } from './processes.js';

const ROUNDS = 7;
const PACKAGE = 'node_modules/prim-conformance';

/** The published files where npm puts them. Dependencies are linked, so no network is needed. */
function install(folder) {
  const { files } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  for (const name of ['package.json', ...files.filter((name) => !name.startsWith('!'))]) {
    cpSync(join(ROOT, name), join(folder, PACKAGE, name), { recursive: true });
  }
  symlinkSync(join(ROOT, 'node_modules'), join(folder, PACKAGE, 'node_modules'), 'junction');
}

/** As many files, scenarios and steps as the criteria have, with no tables, hooks or reports. */
function writeEmptySuite(folder) {
  const features = filesUnder(join(folder, PACKAGE, 'features/criteria'))
    .filter((path) => path.endsWith('.feature'))
    .map((path) => readFeatureFile(path).scenarios.filter((s) => runsUnder('spec', s.about.tags)));
  mkdirSync(join(folder, 'features'));
  features.forEach((scenarios, index) => {
    const text = scenarios.map(
      ({ steps }) => `Scenario: Empty\n${'Given nothing\n'.repeat(steps.length)}`,
    );
    writeFileSync(join(folder, `features/${index}.feature`), `Feature: Empty\n${text.join('')}`);
  });
  writeFileSync(
    join(folder, 'features/steps.cjs'),
    `require('../${PACKAGE}/node_modules/@cucumber/cucumber').Given('nothing', () => {});`,
  );
  const all = features.flat();
  return { scenarios: all.length, steps: all.flatMap(({ steps }) => steps).length };
}

export default async function benchmarkInstalledRun() {
  return inScratchFolder((folder) => {
    install(folder);
    const { scenarios, steps } = writeEmptySuite(folder);
    const printing = (expected, args) => () => {
      const run = measure(args, folder);
      if (!run.stdout.includes(expected)) throw new Error(`No "${expected}" in:\n${run.stdout}`);
      return run;
    };
    const [prim, empty] = inTurns(ROUNDS, [
      printing(`scenarios: ${scenarios} passed`, [
        `${PACKAGE}/dist/src/cli/main.js`,
        'run',
        `${PACKAGE}/features/criteria`,
      ]),
      printing(`${steps} steps (${steps} passed)`, [
        `${PACKAGE}/node_modules/@cucumber/cucumber/bin/cucumber.js`,
      ]),
    ]);
    return [
      {
        what: 'Installed `prim run` of the criteria with all reports, against cucumber-js running as many empty steps',
        ratio: prim.cpuSeconds / empty.cpuSeconds,
        detail: `${prim.cpuSeconds.toFixed(2)} s of CPU against ${empty.cpuSeconds.toFixed(2)} s (elapsed: ${prim.seconds.toFixed(2)} s against ${empty.seconds.toFixed(2)} s), for ${steps} steps in ${scenarios} scenarios`,
      },
    ];
  });
}
