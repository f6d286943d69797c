import { expect } from 'chai';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { scratchDirectory } from '../driver/helpers.js';
import { prim } from '../fuzz/fixtures.js';

it('the referee reads expiries, replaced batches and raised minimums as they happened', (t) => {
  const feature = fileURLToPath(new URL('right-venue.feature', import.meta.url));
  const { stdout } = prim(scratchDirectory(t), 'run', feature);
  expect(stdout).to.contain('scenarios: 3 passed, 0 failed');
});
