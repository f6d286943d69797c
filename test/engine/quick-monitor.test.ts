import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { AuctionState, PriceMonitor } from '../../src/engine/index.js';
import { QuickMonitor } from '../../src/engine/venue/quick-monitor.js';
import { logNormal } from './fixtures.js';
import { seed, numRuns } from './property.js';

function marketOf(Monitor, startMs, { triggers, riskModel }) {
  const clock = { nowMs: startMs };
  const context = { market: 'm', tick: 5n, clock, network: { minimumAuctionMs: 0 }, emit() {} };
  const auction = new AuctionState(context);
  const monitor = new Monitor(context, auction);
  monitor.configure(triggers, riskModel);
  return { clock, auction, monitor };
}

const moves = {
  wait({ clock, monitor }, ms) {
    clock.nowMs += ms;
    monitor.beginBlock();
  },
  record: ({ monitor }, [price, weight]) => monitor.history.record(price, weight),
  offer: ({ monitor }, price) => monitor.accepts(price),
  restart: ({ monitor }, price) => monitor.history.restartFrom(price),
  configure: ({ monitor }, { triggers, riskModel }) => monitor.configure(triggers, riskModel),
  endAuction({ auction, monitor }) {
    auction.end();
    monitor.rearm();
  },
};

const lengths = { horizonMs: fc.integer({ min: -1, max: 60 }), extensionMs: fc.nat(30) };
const parameters = fc.record({
  triggers: fc.array(
    fc.oneof(
      fc.record({ kind: fc.constant('model-based'), probability: fc.constant('0.99'), ...lengths }),
      fc.record({
        kind: fc.constant('model-free'),
        maxDownMoveFactor: fc.constantFrom('0.9', '0.97'),
        maxUpMoveFactor: fc.constantFrom('1.03', '1.1'),
        ...lengths,
      }),
    ),
    { maxLength: 4 },
  ),
  riskModel: fc.constantFrom(logNormal({ sigma: '1000' }), {
    kind: 'simple',
    maxMoveUp: '30.5',
    maxMoveDown: '45.5',
  }),
});
const price = fc.bigInt(970n, 1030n);
const move = (name, weight, value) => ({ weight, arbitrary: fc.tuple(fc.constant(name), value) });
const anyMove = fc.oneof(
  move('wait', 20, fc.nat(4)),
  move('wait', 1, fc.nat(100)),
  move('record', 20, fc.tuple(price, fc.bigInt(1n, 3n))),
  move('offer', 1, fc.bigInt(900n, 1100n)),
  move('restart', 1, fc.option(price, { nil: undefined })),
  move('configure', 1, parameters),
  move('endAuction', 2, fc.constant(undefined)),
);
const anyStartMs = fc.constantFrom(-1e12, -200, -30, 0, 1.7e12);

describe('the short cut in the monitor', () => {
  it('changes no answer at any bound, before 1970 too', () => {
    let [checks, shortCuts] = [0, 0];
    class Counting extends QuickMonitor {
      isViolated(each, price) {
        this.looked = true;
        return super.isViolated(each, price);
      }
    }
    const anyMoves = fc.array(anyMove, { minLength: 60, maxLength: 120 });
    const property = fc.property(anyStartMs, parameters, anyMoves, (startMs, given, played) => {
      const [plain, quick] = [PriceMonitor, Counting].map((each) => marketOf(each, startMs, given));
      for (const [name, value] of played) {
        expect(moves[name](quick, value)).to.equal(moves[name](plain, value));
        const ends = plain.monitor.triggers.flatMap(
          (each) => plain.monitor.boundOf(each, 1n) ?? [],
        );
        for (const probe of ends.flatMap(({ min, max }) => [min - 1n, min, max, max + 1n])) {
          expect(quick.monitor.findBreach(probe)).to.eql(plain.monitor.findBreach(probe));
        }
        if (plain.monitor.bounds().length === 0) continue;
        quick.monitor.looked = false;
        expect(quick.monitor.findBreach(1000n)).to.eql(plain.monitor.findBreach(1000n));
        checks++;
        if (!quick.monitor.looked) shortCuts++;
      }
    });
    fc.assert(property, { seed, numRuns });
    expect(shortCuts / checks, 'the share of checks that took the short cut').to.be.above(0.3);
  });
});
