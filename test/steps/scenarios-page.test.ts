import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { expect } from 'chai';
import { workspace } from '../run/workspace.js';

const page = readFileSync(new URL('../../docs/scenarios.md', import.meta.url), 'utf8');
const block = (language) => page.split(`\`\`\`${language}\n`)[1].split('```')[0];

it('runs the scenarios and the steps in docs/scenarios.md', async () => {
  const whale = (left) => `
  Scenario: A whale is left with ${left}
    When these orders arrive:
      | side | size | price |
      | buy  | 2    | 990   |
    And a whale sells 10 at 990
    Then the whale has ${left} left`;
  const project = workspace({
    'features/mine.feature': block('gherkin') + whale(8) + whale(10),
    'features/steps/whale.js': block('js'),
  });
  const ran = await project.prim('run', 'features/mine.feature');
  expect(ran.totals[0], ran.stdout + ran.stderr).to.equal('scenarios: 3 passed, 1 failed');
  expect(ran.stdout).to.include("The whale's remainder: expected 10, but saw 8");
});
