import { describe, it } from 'node:test';
import { expect } from 'chai';
import { OrderDesk } from '../../src/engine/index.js';
import { venueNamed } from '../../src/mutants/catalogue.js';
import { audit } from '../../src/mutants/command.js';
import driverNamed from '../../src/mutants/driver.js';
import { checking, onRejection } from '../../src/mutants/variations.js';
import { workspace } from '../run/workspace.js';

async function auditOf(venues, options = {}) {
  const lines = [];
  const code = await audit({
    venues,
    isWhole: false,
    print: (line) => lines.push(line),
    ...options,
  });
  return { code, output: lines.join('\n') };
}

const spotMutant = venueNamed('023-ioc-starts-auction');

describe('the audit exits 1', () => {
  it('for a mutant that survives', async () => {
    const { code, output } = await auditOf([{ ...spotMutant, name: 'harmless', OrderDesk }]);
    expect(code).to.equal(1);
    expect(output).to.include('harmless survived').and.include('faults: 0 caught, 1 survived');
  });

  it('for a criterion that misses its own mutant, though another catches it', async () => {
    const { code, output } = await auditOf([{ ...spotMutant, criteria: ['0032-PRIM-034'] }]);
    expect(code).to.equal(1);
    expect(output).to.include('was missed by 034').and.include('0 caught their own, 1 missed');
  });

  it('for a mutant that no scenario of its own requirement catches', async () => {
    const { code, output } = await auditOf([{ ...spotMutant, requirement: 'stale-trigger' }]);
    expect(code).to.equal(1);
    expect(output).to.include('was missed by stale-trigger');
    expect(output).to.include('requirements: 0 caught their own, 1 missed');
  });

  it('for a mutant that only a decision would catch', async () => {
    const lastFillOnly = checking((fills) => fills.slice(-1));
    const { code, output } = await auditOf([
      { ...spotMutant, name: 'allowed', requirement: 'transaction-checked', ...lastFillOnly },
    ]);
    expect(code).to.equal(1);
    expect(output).to.include('allowed survived');
  });

  it('for an engine that crashes, which is no catch', async () => {
    const crashing = onRejection(() => {
      throw new Error('out of order');
    });
    const { code, output } = await auditOf([{ ...spotMutant, ...crashing }]);
    expect(code).to.equal(1);
    expect(output).to.match(/broke down in features\/criteria\/003-023[^]*out of order/);
    expect(output).to.include('faults: 0 caught');
  });

  it('before any mutant is tried, if the engine fails without one', async () => {
    const reference = driverNamed('026-cap-of-99');
    const { code, output } = await auditOf([spotMutant], { reference });
    expect(code).to.equal(1);
    expect(output)
      .to.match(/^No fault was tried.*007-026/)
      .and.not.include(spotMutant.name);
  });

  it('if a requirement, a criterion or a protection has no mutant in the whole catalogue', async () => {
    const { code, output } = await auditOf([spotMutant], { isWhole: true });
    expect(code).to.equal(1);
    expect(output).to.include('003 has no fault').and.include('margin has no fault');
    expect(output).to.include('stale-trigger has no fault');
    expect(output).to.not.match(/^(023|non-persistent-order) has no fault/m);
  });
});

describe('prim faults', () => {
  const { prim } = workspace();

  it('prints which criteria caught a mutant', async () => {
    const { status, stdout } = await prim('faults', spotMutant.name);
    expect(stdout).to.match(/^023-ioc-starts-auction +023\b/m);
    expect(stdout.trimEnd().split('\n').slice(-3)).to.eql([
      'faults: 1 caught, 0 survived',
      'criteria: 1 caught their own, 0 missed',
      'requirements: 1 caught their own, 0 missed',
    ]);
    expect(status).to.equal(0);
  });

  it('describes a mutant without running it', async () => {
    const { stdout } = await prim('faults', '--list', '007-cap-of-99');
    expect(stdout).to.equal('007-cap-of-99  The cap is 99\n');
  });

  it('knows a right venue by the name that it had as a fault', async () => {
    const names = ['last-fill-only', 'refusal-names-no-bound'];
    const { stdout } = await prim('faults', '--list', ...names);
    expect(stdout.match(/^\S+/gm)).to.eql(['fills-checked:last', 'refusal-reason:generic']);
  });

  it('refuses an unknown name, and gives the nearest', async () => {
    const { status, stderr } = await prim('faults', '007-cap-of-9');
    expect(status).to.equal(2);
    expect(stderr).to.include('The nearest is 007-cap-of-99');
  });
});
