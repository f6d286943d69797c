import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import {
  checkTriggers,
  InvalidTerms,
  PriceMonitor,
  WrongCallOrder,
} from '../../src/monitor/index.js';
import { ROOT, workspace } from '../run/workspace.js';

const band = (horizon, percent, extension) => ({
  ...{ kind: 'model-free', horizon: `${horizon}`, extension: `${extension}` },
  ...{ maxDownMoveFactor: `${(100 - percent) / 100}`, maxUpMoveFactor: `${(100 + percent) / 100}` },
});
/** Around 100, the first allows 95 to 105, and the second 90 to 110. */
const TERMS = { tick: '0.01', triggers: [band(600, 5, 60), band(3600, 10, 300)] };
const PERSISTENT = { persistent: true };

function inPhase(phase, terms = {}) {
  const monitor = new PriceMonitor({ ...TERMS, ...terms });
  const steps = {
    opening: () => {},
    trading: () => monitor.open(100),
    auction: () => monitor.checkFills([106], PERSISTENT),
    'period-over': () => monitor.timePasses(61),
    uncrossing: () => monitor.periodOver(106),
  };
  for (const [name, step] of Object.entries(steps)) {
    step();
    if (name === phase) return monitor;
  }
}
const ranges = (monitor) => monitor.bounds().map(({ min, max }) => `${min} to ${max}`);

it('extends an auction by each trigger in turn, and then starts again from its price', () => {
  const monitor = inPhase('trading');
  expect(monitor.checkMarkPrice('110.01')).to.include({ action: 'start-auction', until: '60' });
  expect(monitor.checkMarkPrice(100).action).to.equal('refuse');
  expect([60, 60.001].map((time) => monitor.timePasses(time).action)).to.eql([
    'go-on',
    'period-over',
  ]);
  expect(monitor.periodOver(120)).to.include({ action: 'extend-auction', until: '360' });
  monitor.timePasses(361);
  expect(monitor.periodOver(120).action).to.equal('end-auction');
  monitor.auctionEnded(120);
  expect(ranges(monitor)).to.eql(['114 to 126', '108 to 132']);
});

it('stretches an auction to the minimum, and resets on new triggers but not on a new minimum', () => {
  const monitor = inPhase('trading');
  monitor.timePasses(1);
  monitor.checkMarkPrice(104);
  monitor.update({ minimumAuction: 90 });
  expect(ranges(monitor)[0]).to.equal('95 to 105');
  monitor.update({ triggers: [band(600, 50, 60)] });
  expect(ranges(monitor)).to.eql(['52 to 156']);
  expect(monitor.checkFills([51.99], PERSISTENT).until).to.equal('91');
});

describe('a call out of order throws, and changes nothing', () => {
  const calls = {
    timePasses: [(m) => m.timePasses(70), 'opening trading auction'],
    open: [(m) => m.open(100), 'opening'],
    checkFills: [(m) => m.checkFills([], PERSISTENT), 'trading'],
    checkMarkPrice: [(m) => m.checkMarkPrice(100), 'trading auction'],
    periodOver: [(m) => m.periodOver(undefined), 'period-over'],
    auctionEnded: [(m) => m.auctionEnded(106), 'uncrossing'],
    update: [(m) => m.update({ triggers: [] }), 'opening trading auction'],
  };
  for (const [name, [call, allowed]] of Object.entries(calls)) {
    it(name, () => {
      for (const phase of ['opening', 'trading', 'auction', 'period-over', 'uncrossing']) {
        const monitor = inPhase(phase);
        const before = monitor.save();
        if (allowed.split(' ').includes(phase)) call(monitor);
        else {
          expect(() => call(monitor), phase).to.throw(WrongCallOrder, name);
          expect(monitor.save()).to.eql(before);
        }
      }
    });
  }

  it('as does a time that goes back, or an uncrossing at a price that was not checked', () => {
    const monitor = inPhase('trading');
    monitor.timePasses(5);
    expect(() => monitor.timePasses(4)).to.throw(WrongCallOrder);
    expect(() => inPhase('uncrossing').auctionEnded(107)).to.throw(WrongCallOrder, 'another price');
  });
});

describe('terms', () => {
  const byModel = (probability) => ({
    kind: 'model-based',
    horizon: '60',
    probability,
    extension: '1',
  });
  for (const [reason, triggers] of [
    ['invalid-horizon', [band(0, 5, 60)]],
    ['invalid-extension', [band(60, 5, -1)]],
    ['invalid-factor', [band(60, 0, 60)]],
    ['invalid-probability', [byModel('1')]],
    ['too-many-triggers', Array(101).fill(byModel('0.99'))],
  ]) {
    it(`are refused as ${reason}, wherever they are given`, () => {
      expect(() => new PriceMonitor({ ...TERMS, triggers })).to.throw(InvalidTerms, reason);
      const monitor = inPhase('trading');
      expect(
        [checkTriggers(triggers), monitor.update({ triggers })].map(
          ({ refusal }) => refusal.reason,
        ),
      ).to.eql([reason, reason]);
      expect(monitor.triggers).to.eql(TERMS.triggers);
    });
  }

  it('need a risk model only for a model-based trigger', () => {
    expect(checkTriggers([byModel('0.99')]).action).to.equal('go-on');
    expect(inPhase('trading').update({ triggers: [byModel('0.99')] }).refusal.reason).to.equal(
      'invalid-risk-model',
    );
  });

  it('are held to their types, as are prices', () => {
    expect(() => new PriceMonitor({ ...TERMS, minimumAuctionMs: 5 })).to.throw(
      TypeError,
      'minimumAuctionMs',
    );
    expect(() => checkTriggers([{ ...band(1, 1, 1), horizon: '1h' }])).to.throw(
      TypeError,
      'triggers[0].horizon',
    );
    const monitor = inPhase('trading');
    expect(() => monitor.checkFills([100], {})).to.throw(TypeError, 'persistent');
    for (const price of [0.1 + 0.2, '100.001', 0, -5])
      expect(() => monitor.checkMarkPrice(price)).to.throw(RangeError);
    for (const price of [NaN, null, 100n, '1e2'])
      expect(() => monitor.checkMarkPrice(price)).to.throw(TypeError);
  });
});

describe('a saved monitor', () => {
  const reloaded = (monitor) => PriceMonitor.load(JSON.parse(JSON.stringify(monitor.save())));
  const price = fc.integer({ min: 9000, max: 11_000 }).map((cents) => cents / 100);
  const trigger = fc
    .tuple(fc.constantFrom(5, 20, 100), fc.constantFrom(1, 3, 8), fc.constantFrom(4, 15))
    .map((values) => band(...values));
  const triggers = fc.array(trigger, { minLength: 1, maxLength: 4 });
  const move = fc.record({
    price,
    triggers,
    dice: fc.nat(9),
    seconds: fc.constantFrom(0, 0.5, 1, 5, 16),
    reloads: fc.boolean(),
  });

  /** The call that a venue might make next, given the last answer. */
  function callFor({ price, triggers, dice, seconds }, { phase, time, uncrossingPrice }) {
    if (phase === 'opening' && dice < 7) return (m) => m.open(100);
    if (phase === 'period-over') return (m) => m.periodOver(dice < 8 ? price : undefined);
    if (phase === 'uncrossing') return (m) => m.auctionEnded(uncrossingPrice ?? price);
    if (dice === 9) return (m) => m.update({ triggers, minimumAuction: seconds });
    if (dice < 4 || phase !== 'trading') return (m) => m.timePasses(+time + seconds);
    const calm = Math.round(9000 + price * 10) / 100;
    return dice < 8
      ? (m) => m.checkMarkPrice(calm)
      : (m) => m.checkFills([price], { persistent: seconds > 0 });
  }

  it('answers as the one that it was saved from, at whatever moment', () => {
    const seen = new Set();
    const property = fc.property(
      triggers,
      fc.array(move, { minLength: 60, maxLength: 90 }),
      (first, moves) => {
        const steady = new PriceMonitor({ tick: '0.05', triggers: first });
        let restarted = reloaded(steady);
        for (const each of moves) {
          const state = steady.save();
          if (each.reloads) restarted = reloaded(restarted);
          const call = callFor(each, state);
          const [one, other] = [steady, restarted].map((m) => [
            call(m),
            m.bounds(),
            m.auction,
            m.triggers,
          ]);
          expect(other).to.eql(one);
          if (each.reloads)
            seen
              .add(state.phase)
              .add(one[0].action)
              .add(state.history.some(([, , count]) => count > 1));
        }
      },
    );
    fc.assert(property, { seed: 32, numRuns: 150 });
    expect([...seen]).to.include.members([
      'opening',
      'auction',
      'uncrossing',
      'period-over',
      'extend-auction',
      'refuse',
      true,
    ]);
  });

  it('of version 1 loads', () => {
    const monitor = PriceMonitor.load({
      ...{ version: 1, terms: TERMS, time: '61', phase: 'period-over', markPrice: '100' },
      ...{ history: [['0', '200', 2]], inactive: [0], auction: { start: '0', end: '60' } },
    });
    expect(monitor.periodOver(111)).to.include({ action: 'extend-auction', until: '360' });
  });

  it('is refused if it is damaged, or of a later version', () => {
    const saved = inPhase('auction').save();
    const damage = [
      { version: 2 },
      { history: [] },
      { history: 1 },
      { auction: undefined },
      { inactive: [2] },
      { phase: 'x' },
      { terms: {} },
      { firstNow: undefined },
    ];
    for (const change of damage)
      expect(() => PriceMonitor.load({ ...saved, ...change })).to.throw(TypeError, 'saved monitor');
  });
});

describe('prim-conformance/monitor', () => {
  // From its own folder, a package can be imported by its name.
  const node = (code) =>
    workspace().exec(
      'sh',
      '-c',
      'cd "$0" && exec "$1" --input-type=module --eval "$2"',
      ROOT,
      process.execPath,
      code,
    );

  it('prints what docs/monitor.md says', async () => {
    const page = readFileSync(new URL('../../docs/monitor.md', import.meta.url), 'utf8');
    const blockOf = (language) => page.split(`\`\`\`${language}\n`)[1].split('```')[0];
    expect(await node(blockOf('js'))).to.include({ stderr: '', stdout: blockOf('text') });
  });

  it('imports only the engine and decimal.js', () => {
    const files = new Set([new URL('../../dist/src/monitor/index.js', import.meta.url).href]);
    const packages = new Set();
    for (const file of files) {
      for (const [, name] of readFileSync(new URL(file), 'utf8').matchAll(/ from '([^']+)';/g)) {
        if (name.startsWith('.')) files.add(new URL(name, file).href);
        else packages.add(name);
      }
    }
    expect([...packages]).to.eql(['decimal.js']);
    expect([...files].filter((file) => !/\/src\/(?:monitor|engine)\//.test(file))).to.eql([]);
  });
});
