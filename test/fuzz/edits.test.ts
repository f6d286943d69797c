import { expect } from 'chai';
import { describe, it } from 'node:test';
import { editedRiskModel, editedTriggers } from '../../src/search/flows/edits.js';

const first = { kind: 'model-based', horizon: '60', probability: '0.99', extension: '10' };
const second = { ...first, horizon: '120' };
const donor = { ...first, probability: '0.95', extension: '5' };
const edited = (edit, index, field = 0, from = donor) =>
  editedTriggers([first, second], { edit, index, field, donor: from });

describe('an edit', () => {
  it('adds, removes or reorders triggers', () => {
    expect(edited('add', 2)).to.deep.equal([first, second, donor]);
    expect(edited('remove', 2)).to.deep.equal([second]);
    expect(edited('reverse', 0)).to.deep.equal([second, first]);
  });

  it('changes one value of one trigger, and never its kind', () => {
    expect(edited('change', 0)).to.deep.equal([{ ...first, probability: '0.95' }, second]);
    expect(edited('change', 1, 2)).to.deep.equal([first, { ...second, extension: '5' }]);
    const modelFree = { kind: 'model-free', maxUpMoveFactor: '2', horizon: '60', extension: '7' };
    expect(edited('change', 0, 0, modelFree)).to.deep.equal([{ ...first, extension: '7' }, second]);
  });

  it('changes one value of a risk model, if a step can say the outcome', () => {
    const usual = { kind: 'log-normal', mu: '0', r: '0', tau: '0.0001', riskAversion: '0.001' };
    const edit = { field: 0, donor: { ...usual, sigma: '3', mu: '2' } };
    const model = { ...usual, sigma: '1' };
    expect(editedRiskModel(model, edit)).to.deep.equal({ ...model, mu: '2' });
    expect(editedRiskModel({ ...model, r: '0.05' }, edit)).to.deep.equal(edit.donor);
  });
});
