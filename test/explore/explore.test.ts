import { expect } from 'chai';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { explore } from '../../src/search/explore/explore.js';
import { REQUIREMENT_NAMES } from '../../src/spec/requirements.js';
import { scratchDirectory } from '../driver/helpers.js';
import { bentReference, prim } from '../fuzz/fixtures.js';

const reference = (rules) => ({ source: { kind: 'reference', rules } });
const asModule = (file) => ({ source: { kind: 'module', url: pathToFileURL(file).href } });
const namesOf = ({ objections }) => objections.map(({ requirement }) => requirement);

describe('exploration', () => {
  it('puts every requirement to the test on the reference, and has no objection', async () => {
    const found = await explore({ driver: reference('spec') });
    expect(found).to.deep.include({ objections: [], limits: [], driverFault: undefined });
    expect(found.tested).to.have.all.keys(REQUIREMENT_NAMES);
  });

  it('plays the same flows for the same seed, and others for another', async () => {
    const tested = async (seed) =>
      (await explore({ driver: reference('spec'), flows: 6, seed })).tested;
    expect(await tested(7))
      .to.eql(await tested(7))
      .and.not.eql(await tested(8));
  });

  it('goes on after an objection, and writes features that only the wrong venue fails', async (t) => {
    const directory = scratchDirectory(t);
    writeFileSync(join(directory, 'atomic-check.feature'), 'of an earlier run');
    const found = await explore({
      driver: reference('vega-0.79'),
      flows: 60,
      featureFolder: directory,
    });
    expect(namesOf(found)).to.include.members(['reset-on-update', 'stale-trigger']);
    expect(readdirSync(directory)).to.have.members(namesOf(found).map((name) => `${name}.feature`));
    for (const { feature } of found.objections) {
      expect(feature.match(/^ +(Given|When|Then|And) /gm), feature).to.have.length.below(18);
    }
    const count = found.objections.length;
    expect(prim(directory, 'run', '.').stdout).to.contain(`: ${count} passed, 0 failed`);
    const onVega = prim(directory, 'run', '.', '--driver', 'prim serve --rules vega-0.79');
    expect(onVega.stdout).to.contain(`: 0 passed, ${count} failed`);
  });

  it('charges a wrong query to that requirement alone, on the product that has it', async (t) => {
    // Only a market with triggers of its own is bent. Another would seem to have a wrong default.
    const before = `if (request.op === 'reset') globalThis.spot = new Set();
      if (request.product) spot.delete(request.market);
      if (request.product === 'spot' && request.triggers?.length) spot.add(request.market)`;
    const after = `if (reply.view?.triggers.length > 2 && spot.has(request.market)) {
      reply.view.triggers = reply.view.triggers.slice(1);
    }`;
    const driver = asModule(bentReference(scratchDirectory(t), { before, after }));
    const found = await explore({ driver, flows: 12 });
    expect(namesOf(found)).to.eql(['triggers-queried']);
    expect(found.objections[0].products).to.eql(['spot']);
  });

  it('spares a venue the extreme values that it refuses', async (t) => {
    const before = `if (/"(time|horizon|extension)":"\\d+\\.|"decimals":"18"/.test(JSON.stringify(request))) {
      return { events: [], refusal: { reason: 'other' } };
    }`;
    const driver = asModule(bentReference(scratchDirectory(t), { before }));
    const found = await explore({ driver, flows: 30 });
    expect(found.objections).to.eql([]);
    expect(found.limits).to.have.members(['a fraction of a second', 'more than 6 decimals']);
  });

  it("takes a crash for the driver's fault, and keeps the flow that led to it", async (t) => {
    const directory = scratchDirectory(t);
    const before = "if (request.op === 'cancel') process.exit(9)";
    const driver = asModule(bentReference(directory, { before }));
    const found = await explore({ driver, featureFolder: directory });
    expect(found.driverFault).to.match(/exited with code 9[^]*driver-fault\.feature/);
    expect(found.objections).to.eql([]);
  });
});

describe('prim fuzz --against spec', () => {
  const fuzz = (directory, driver, ...flags) =>
    prim(directory, 'fuzz', '--against', 'spec', '--driver', driver, '--seed', '1', ...flags);

  it('allows what the spec leaves open, where the reference would differ', (t) => {
    const directory = scratchDirectory(t);
    const after = 'if (reply.view?.auction) reply.view.bounds = []';
    const driver = bentReference(directory, { after });
    const { status, stdout } = fuzz(directory, driver, '--runs', '8', '--verbose');
    expect(status).to.equal(0);
    expect(stdout).to.match(/any-trading-mode +untested +0[^]*No objection in 8 runs/);
    expect(prim(directory, 'fuzz', '--driver', driver, '--runs', '8').status).to.equal(1);
  });

  it('exits 1 with a feature, and 2 for bad usage', (t) => {
    const directory = scratchDirectory(t);
    const { status, stdout } = fuzz(
      directory,
      'prim serve --fault 006-no-lower-bound',
      '--runs',
      '2',
    );
    expect(status).to.equal(1);
    expect(stdout).to.match(/Finding 1: [^]*Repeat: +prim run reports\/fuzz\/spec-1\//);
    expect(fuzz(directory, 'prim serve', '--rules', 'vega-0.79').status).to.equal(2);
    expect(fuzz(directory, 'prim serve', '--against', 'vega').stderr).to.contain(
      'spec or reference',
    );
  });
});
