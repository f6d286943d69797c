// Which of a project's own files a run takes.
import { relative } from 'node:path';
import { after, describe, it } from 'node:test';
import { expect } from 'chai';
import { choosePath } from '../../src/run/find-files.js';
import { gather } from '../../src/run/gather.js';
import { SHIPPED_FEATURES, uriOf } from '../../src/run/locations.js';
import { feature, MARKET, scenario, STEPS } from './fixtures.js';
import { ROOT, workspace } from './workspace.js';

const file = (...steps) => feature(scenario('s', steps));
const cucumber = (code) =>
  `const { Given, Then, Before } = require('@cucumber/cucumber');\n${code}`;
const OURS = file(MARKET, 'Then there is no mark price');
const ANOTHER_SUITE = {
  'features/login.feature': file('Given a user', 'When all tests pass', 'Then it is accepted'),
  'features/broken.feature': 'Scenario without a feature\nGiven a basket',
  'features/step_definitions/login.js': cucumber(
    "Given(/^a user$/, () => {}); Then('it is accepted', () => {});",
  ),
  'features/support/world.js': cucumber('Before(() => {});'),
};

async function gathered(files, paths = [], steps = []) {
  process.chdir(workspace(files).path('.'));
  const { paths: chosen, stepFiles, leftAlone } = await gather(paths, steps);
  const names = (some) => some.map((path) => relative('.', path)).sort();
  const own = chosen.filter(({ path }) => path !== SHIPPED_FEATURES).flatMap(({ files }) => files);
  return { features: names(own), steps: names(stepFiles), leftAlone: names(leftAlone) };
}

after(() => process.chdir(ROOT));

describe('a run with no paths', () => {
  it("takes the project's features and steps, and leaves another suite's", async () => {
    const project = {
      ...ANOTHER_SUITE,
      'features/ours.feature': file(MARKET, 'Then the ledger holds 5'),
      'features/own-words.feature': file('Then 1 is small'),
      'features/step_definitions/ledger.js': cucumber("Then('the ledger holds {int}', (n) => {});"),
      'steps/small.js': STEPS,
    };
    expect(await gathered(project)).to.eql({
      features: ['features/ours.feature', 'features/own-words.feature'],
      steps: ['features/step_definitions/ledger.js', 'steps/small.js'],
      leftAlone: Object.keys(ANOTHER_SUITE).sort(),
    });
  });

  for (const [what, text] of Object.entries({
    'one mistyped step': file(MARKET, 'Then the mrak price is 1'),
    'only mistyped steps': file('Given a futre markte with volatility 1.5 and the triggers:'),
    'mostly unknown steps': file(MARKET, 'When I wait', 'And I sing', 'Then I am glad'),
    'broken Gherkin': OURS.replace('Feature:', 'Feture:'),
    'keywords in lower case': OURS.toLowerCase(),
    'only our tag': feature(scenario('s', ['Given whatever'], '@slow @0032-PRIM-006')),
    'French keywords': `# language: fr\nFonctionnalité: f\nScénario: s\n${MARKET.replace('Given', 'Soit')}`,
    'UTF-16': Buffer.from(`\ufeff${OURS}`, 'utf16le'),
  })) {
    it(`takes a file of ours with ${what}`, async () => {
      const { features } = await gathered({ ...ANOTHER_SUITE, 'features/ours.feature': text });
      expect(features).to.eql(['features/ours.feature']);
    });
  }

  it('loads hooks where there is no other suite', async () => {
    const project = { 'features/ours.feature': OURS, 'features/hooks.js': cucumber('') };
    expect((await gathered(project)).steps).to.eql(['features/hooks.js']);
  });

  it('fails by a scenario of the project, as one full run', async () => {
    const user = workspace({
      ...ANOTHER_SUITE,
      'features/ours.feature': file(MARKET, 'Then the mark price is 1'),
    });
    const { status, stdout } = await user.prim('run', '--rules', 'spec-2023');
    const { partial, scenarios } = user.report();
    const failed = scenarios.filter(({ outcome }) => outcome === 'failed').map(({ id }) => id);
    expect([status, partial, failed]).to.eql([1, false, ['features/ours.feature:3']]);
    expect(stdout).to.match(/^Left alone, .*features\/login.feature/m);
  });
});

describe('a run of named files', () => {
  const project = { ...ANOTHER_SUITE, 'features/ours.feature': OURS };

  it("leaves another suite's steps too, unless they or their features are named", async () => {
    const world = 'features/support/world.js';
    expect((await gathered(project, ['features/ours.feature'])).steps).to.eql([]);
    expect((await gathered(project, ['features/ours.feature'], [world])).steps).to.eql([world]);
    expect((await gathered(project, ['features/login.feature'])).steps).to.have.length(2);
  });

  it("takes a printed id, and tells a project's file from a shipped one of its name", () => {
    const [shipped] = choosePath(SHIPPED_FEATURES).files;
    const name = uriOf(shipped);
    process.chdir(workspace().path('.'));
    expect(choosePath(`${name}:7`)).to.eql({
      path: shipped,
      isFolder: false,
      files: [shipped],
      lines: [7],
    });
    expect(() => choosePath('features')).to.throw('no such file or folder');
    process.chdir(workspace({ [name]: OURS }).path('.'));
    expect(uriOf(name)).to.equal(`./${name}`);
  });
});
