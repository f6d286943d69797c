import { symlinkSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { choosePath } from '../../src/run/find-files.js';
import { readFeatureFiles, select } from '../../src/run/selection.js';
import { findStepFiles } from '../../src/run/step-files.js';
import { UsageError } from '../../src/text/usage-error.js';
import { workspace } from './workspace.js';

const STEPS = "import { Then } from 'prim-conformance/steps';";
const user = workspace({
  'features/a.feature': `Feature: f
    @smoke
    Scenario: one
      Then it holds
    Scenario Outline: row <n>
      Then it holds
      Examples:
        | n |
        | 1 |
        | 2 |
    @rules:vega-0.79
    Scenario: theirs
      Then it holds`,
  'features/[v1.2] new/B.FEATURE': 'Feature: g\nScenario: two\nThen it holds',
  'features/[v1.2] new/near.ts': STEPS,
  'features/[v1.2] new/near.js': STEPS,
  'features/node_modules/c.feature': 'not ours',
  'features/support/shared.mjs': STEPS,
  'features/adapter.js': 'process.stdin.resume();',
  'elsewhere/more.js': '',
  'saved/a.feature': '',
  'saved/b.feature.txt': '',
});
symlinkSync(user.path('features'), user.path('features/loop'));

function chosen(names: string[], tags?: string) {
  const paths = names.map((name) => choosePath(user.path(name)));
  return select(paths, readFeatureFiles(paths), 'spec', tags).chosen.map(({ about }) => about.name);
}

describe('choosing scenarios', () => {
  it('runs each once, whatever its folder is called', () => {
    expect(chosen(['features', 'features/a.feature'])).to.eql(['two', 'one', 'row 1', 'row 2']);
  });

  it('counts those that were asked for, and that the rules leave out', () => {
    const paths = [choosePath(user.path('features'))];
    const count = (tags) => select(paths, readFeatureFiles(paths), 'spec', tags).leftOutByRules;
    expect([count(undefined), count('@smoke')]).to.eql([1, 0]);
  });

  it('goes by line and by tag', () => {
    expect(chosen(['features/a.feature:3:10'])).to.eql(['one', 'row 2']);
    expect(chosen(['features/a.feature:5'])).to.eql(['row 1', 'row 2']);
    expect(chosen(['features'], '@smoke and not @absent')).to.eql(['one']);
  });

  for (const [names, tags, cause] of [
    [['features', 'absent'], undefined, 'absent: no such file or folder'],
    [['features', 'elsewhere'], undefined, 'elsewhere: the folder holds no .feature file'],
    [['saved'], undefined, 'b.feature.txt: it would not run'],
    [['features/a.feature:3:4'], undefined, 'a.feature:4: no scenario starts here'],
    [['features/a.feature:12'], undefined, 'applies under the rules spec'],
    [['features'], '@smoke and not @smoke', 'no scenario ran: none matches'],
    [['features'], '@smoke or @smoek', 'no scenario has the tag @smoek'],
    [['features'], 'not @0032-PRIM-099', 'names no criterion'],
    [['features'], 'smoke', 'a tag starts with @'],
    [['features'], '@smoke and', '--tags "@smoke and"'],
    [['features'], '', 'the expression is empty'],
  ] as const) {
    it(`refuses with "${cause}"`, () => {
      expect(() => chosen([...names], tags)).to.throw(UsageError, cause);
    });
  }
});

describe("finding a user's steps", () => {
  const found = (feature, ...named) =>
    findStepFiles(named.map(user.path), [choosePath(user.path(feature))]).map((f) => basename(f));

  it('takes those beside the features, but neither other scripts nor compiled copies', () => {
    expect(found('features')).to.eql(['near.ts', 'shared.mjs']);
    expect(found('features/[v1.2] new/B.FEATURE')).to.eql(['near.ts', 'shared.mjs']);
    expect(found('features/a.feature')).to.eql(['shared.mjs']);
  });

  it('takes all that --steps names', () => {
    expect(found('features/a.feature', 'elsewhere')).to.eql(['more.js', 'shared.mjs']);
    expect(() => found('features', 'absent')).to.throw(UsageError, 'no such file or folder');
  });
});
