import { it } from 'node:test';
import { expect } from 'chai';
import { blame, rootCauses } from '../../src/verdict/blame.js';

const to = (circumstances, ...names) =>
  blame(names.map((requirement) => ({ requirement, message: '', timeMs: 0, circumstances })));

it('charges a wrong reference to what has just happened, and otherwise to the history', () => {
  const names = ['reference-price', 'price-history', 'non-persistent-order'];
  expect(to({ on: 'bounds-shown', after: 'rejection' }, ...names).requirement).to.equal(names[2]);
  expect(to({ on: 'bounds-shown' }, ...names.slice(0, 2)).requirement).to.equal(names[1]);
});

it('drops a charge only if the cause that would look the same is charged too', () => {
  const circumstances = { on: 'bounds-shown', after: 'update', symptoms: ['model-based'] };
  const afterUpdate = to(circumstances, 'model-based-bounds', 'reset-on-update');
  const anyTime = to({ on: 'bounds-shown' }, 'model-based-bounds');
  const kept = (...charges) => rootCauses(charges, (each) => each).map((each) => each.requirement);
  expect(kept(afterUpdate)).to.eql(['reset-on-update']);
  expect(kept(afterUpdate, anyTime)).to.eql(['model-based-bounds']);
});
