// Venues that are right, but take less than the reference does.
import { expect } from 'chai';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { explore } from '../../src/search/explore/explore.js';
import { lend } from '../../src/mutants/lent-driver.js';
import { referenceDriver } from '../../src/driver/reference/driver.js';
import { Inputs } from '../../src/text/outputs.js';
import { extremesIn } from '../../src/spec/extreme-values.js';
import { scratchDirectory } from '../driver/helpers.js';

const LONG_PRICE = 'a price of over 12 digits';

/** `reasonFor` is given a request, the decimals of its market and the minimum auction length. */
function refusing(reasonFor) {
  const venue = referenceDriver();
  const decimals = new Map();
  let minimum = 0;
  return lend({
    async send(request) {
      if (request.op === 'createMarket') decimals.set(request.market, +request.decimals);
      const reason = reasonFor(request, decimals.get(request.market), minimum);
      if (reason) return { events: [], refusal: { reason, detail: 'not here' } };
      minimum = request.op === 'reset' ? 0 : +(request.minimumAuction ?? minimum);
      return venue.send(request);
    },
  });
}

const hasTime = (triggers = [], isOdd) =>
  triggers.some(({ horizon, extension }) => isOdd(+horizon) || isOdd(+extension));

describe('exploration of a venue with limits', () => {
  it("asks for no opening auction under the minimum, and no default's time out of the ordinary", async () => {
    const isOdd = (time) => time > 0 && (time < 5 || time > 30 * 86_400 || time % 1 > 0);
    const refused = [];
    const driver = refusing((request, _, minimum) => {
      if (request.openingAuction < minimum || hasTime(request.defaultTriggers, isOdd))
        refused.push(request);
    });
    const found = await explore({ driver, flows: 100, seed: 2 });
    expect(refused).to.eql([]);
    expect(found).to.deep.include({ objections: [], limits: [], refusedFlows: 0 });
  });

  for (const [op, reason] of [
    ['submit', 'invalid-price'],
    ['submit', 'price-out-of-bounds'],
    ['amend', 'other'],
    ['apply', 'invalid-action'],
  ]) {
    it(`reports a limit where a long price in ${op} is refused as ${reason}`, async () => {
      const driver = refusing((request, decimals) => {
        const { price } = request.action ?? request;
        return request.op === op && price * 10 ** decimals > 2 ** 53 && reason;
      });
      const found = await explore({ driver, flows: 115, seed: 2 });
      expect(found).to.deep.include({ flows: 115, objections: [], limits: [LONG_PRICE] });
    });
  }

  it('counts and replaces the flows whose times a market may not have', async () => {
    const driver = refusing(
      ({ triggers = [] }) =>
        triggers.some(({ extension }) => extension > 0 && extension < 10) && 'invalid-extension',
    );
    const found = await explore({ driver, flows: 20 });
    expect(found).to.deep.include({ flows: 20, objections: [], shortfall: undefined });
    expect(found.refusedFlows).to.be.above(0);
    expect(found.firstRefusal).to.match(/Market was refused as invalid-extension \(not here\)/);
  });

  it('still objects if common times are refused', async () => {
    const driver = refusing(
      ({ triggers = [] }) => triggers.some(({ horizon }) => horizon === '600') && 'invalid-horizon',
    );
    const { objections } = await explore({ driver, flows: 20, stopsAtFirst: true });
    expect(objections.map(({ requirement }) => requirement)).to.eql(['triggers-accepted']);
  });

  for (const op of ['createMarket', 'submit', 'beginBlock']) {
    it(`gives up on a venue that refuses every ${op}`, async () => {
      const found = await explore({
        driver: refusing((request) => request.op === op && 'other'),
        flows: 20,
      });
      expect(found.refusedFlows).to.equal(80);
      expect(found.shortfall)
        .to.match(/^Only \d+ of 20 flows could be set up/)
        .and.contain(`${op} was refused`);
    });
  }

  it("counts a price's digits in its market's smallest unit", () => {
    const order = (price) => ({ op: 'submit', price });
    expect(extremesIn(order('1000'), '18')).to.eql([LONG_PRICE]);
    expect(extremesIn(order('9999999999.99'), '2')).to.eql([]);
    expect(extremesIn(order('10000000000'), '2')).to.eql([LONG_PRICE]);
    expect(extremesIn(order('10000000000.000'))).to.eql([]);
  });
});

it('exploration neither removes nor replaces a feature that the run was given', async (t) => {
  const featureFolder = scratchDirectory(t);
  const given = ['positive-horizon', 'stale-trigger'].map((name) =>
    join(featureFolder, `${name}.feature`),
  );
  for (const file of given) writeFileSync(file, 'mine');
  const reference = referenceDriver();
  const send = async (request) => {
    const reply = await reference.send(request);
    return reply.refusal?.reason === 'invalid-horizon' && request.op === 'setNetwork'
      ? { events: [] }
      : reply;
  };
  const options = {
    driver: lend({ send }),
    featureFolder,
    inputs: new Inputs(given),
    stopsAtFirst: true,
  };
  for (let run = 0; run < 2; run++) {
    const { objections } = await explore(options);
    const { featureFile, feature } = objections.find(
      (each) => each.requirement === 'positive-horizon',
    );
    expect(featureFile).to.equal(join(featureFolder, 'positive-horizon-2.feature'));
    expect(readFileSync(featureFile, 'utf8')).to.equal(feature);
  }
  for (const file of given) expect(readFileSync(file, 'utf8')).to.equal('mine');
  expect(readdirSync(featureFolder)).to.have.length(3);
});
