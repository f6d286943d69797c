// Random markets and order flows. A move is an intent, such as "one tick over the first bound",
// which `play` turns into commands as the market then stands. So flows keep hitting the edges.
import fc from 'fast-check';
import { QUANTILES } from './naive/monitor.js';

const int = (min, max) => fc.noBias(fc.integer({ min, max }));
const oneOf = (...values) => fc.noBias(fc.constantFrom(...values));
const record = (fields) => fc.record(fields, { noNullPrototype: true });
const weighted = (...pairs) =>
  fc.noBias(fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary }))));
const sometimes = (oneIn, arbitrary) => weighted([oneIn - 1, oneOf(undefined)], [1, arbitrary]);
const list = (arbitrary, maxLength) => fc.noBias(fc.array(arbitrary, { maxLength, size: 'max' }));

const times = {
  horizonMs: oneOf(1000, 3000, 5000, 20_000, 60_000),
  extensionMs: oneOf(1000, 3000, 6000),
};
const modelBased = record({
  kind: oneOf('model-based'),
  probability: oneOf(...Object.keys(QUANTILES)),
  ...times,
});
const modelFree = record({
  kind: oneOf('model-free'),
  maxDownMoveFactor: oneOf('0.995', '0.99', '0.95'),
  maxUpMoveFactor: oneOf('1.004', '1.015', '1.1'),
  ...times,
});
const riskModel = weighted(
  [
    3,
    record({
      kind: oneOf('log-normal'),
      mu: oneOf('0', '900', '-900'),
      sigma: oneOf('8', '15', '40'),
      r: oneOf('0'),
      tau: oneOf('0.0001'),
      riskAversion: oneOf('0.001'),
    }),
  ],
  [
    1,
    record({
      kind: oneOf('simple'),
      maxMoveDown: oneOf('4', '25', '2000'),
      maxMoveUp: oneOf('0', '7', '30'),
      longFactor: oneOf('0.1'),
      shortFactor: oneOf('0.1'),
    }),
  ],
);
const ORACLE = {
  kind: 'median',
  sources: [{ kind: 'oracle', name: 'feed', weight: '1', staleAfterMs: 1e9 }],
};

const pick = int(0, 11);
const side = oneOf('buy', 'sell');
const nearLast = record({ ticks: int(-3, 3) });
const atBound = record({ bound: pick, end: oneOf('min', 'max'), ticks: int(-1, 1) });
const farOut = record({ ticks: oneOf(-90, -20, 20, 90) });
const withinBounds = record({ percent: int(0, 100) });
const price = weighted([12, nearLast], [4, atBound], [1, record({ exactly: oneOf(0, 1, 1001) })]);
const peg = record({ reference: oneOf('bid', 'ask', 'mid'), ticks: int(0, 2) });
const lifeMs = oneOf(-1, 0, 1000, 1000, 4000, 9000);

const order = (fields) =>
  record({
    move: oneOf('submit'),
    // Few ids, so that they clash and are used again.
    id: int(0, 40),
    party: weighted([30, oneOf('ann', 'bob', 'cy', 'di', 'ed', 'flo')], [1, oneOf('network')]),
    side,
    size: weighted([30, int(1, 9)], [1, oneOf(0)]),
    timeInForce: oneOf('GTC', 'GTC', 'GTC', 'GTC', 'GTT', 'GTT', 'GFN', 'GFA', 'IOC', 'FOK'),
    lifeMs,
    postOnly: sometimes(12, oneOf(true)),
    ...fields,
  });
const iceberg = record({ peak: int(1, 4), minimumVisible: oneOf(1, 1, 2, 3) });
const amend = record({
  move: oneOf('amend'),
  pick,
  price: sometimes(2, price),
  sizeDelta: sometimes(2, int(-3, 3)),
  timeInForce: sometimes(6, oneOf('GTC', 'GTT', 'GFN')),
  lifeMs,
  peg: sometimes(6, peg),
});
const pass = record({
  move: oneOf('pass'),
  until: oneOf('later', 'later', 'auction end', 'horizon'),
  pick,
  ms: oneOf(0, 1, 1000, 1000, 2000, 7000),
  offByMs: oneOf(-1, 0, 1, 1),
  endsBlock: weighted([9, oneOf(true)], [1, oneOf(false)]),
});
const at = (move, where) => record({ move: oneOf(move), price: where, side, size: int(1, 3) });

const probe = (...ways) =>
  record({ move: oneOf('probe'), by: oneOf(...ways), price: atBound, side, size: int(1, 3) });

const busyMove = (update) =>
  weighted(
    [30, order({ price })],
    [10, order({ price: record({ ticks: int(-1, 1) }), iceberg, size: int(4, 14) })],
    [10, order({ peg, id: int(0, 3) })],
    [4, order({ timeInForce: oneOf('IOC', 'FOK'), size: int(1, 25) })],
    [12, amend],
    [4, record({ move: oneOf('cancel'), pick })],
    [20, pass],
    [3, at('meet', atBound)],
    [2, at('meet', farOut)],
    [3, probe('IOC', 'FOK', 'GFN', 'network', 'network', 'amend', 'amend')],
    [2, at('oracle', price)],
    [2, update],
  );

/** Icebergs and pegs crowd a few prices, so that queues are long and their order matters. */
const crowdedMove = () =>
  weighted(
    [10, order({ price: record({ ticks: int(-2, 2) }), timeInForce: oneOf('GTC', 'GTT') })],
    [10, order({ price: record({ ticks: int(-1, 1) }), iceberg, size: int(4, 14) })],
    [12, order({ peg, id: int(0, 4), iceberg: sometimes(4, iceberg), timeInForce: oneOf('GTC') })],
    [3, order({ timeInForce: oneOf('IOC', 'FOK'), party: oneOf('zed'), size: int(1, 25) })],
    [6, amend],
    [5, record({ move: oneOf('cancel'), pick })],
    [5, pass],
  );

/** The price wanders for long without an auction, while IOC orders try each bound. */
const calmMove = (update) =>
  weighted(
    [30, at('meet', withinBounds)],
    [8, at('oracle', withinBounds)],
    [40, pass],
    [30, probe('IOC')],
    [1, update],
  );

export function flows(ruleNames) {
  const under = (rules, moveWith) => {
    const trigger = rules === 'spec' ? weighted([2, modelBased], [1, modelFree]) : modelBased;
    const triggers = list(trigger, 5);
    const changes = weighted(
      [3, record({ triggers })],
      [3, record({ riskModel })],
      [1, oneOf({})],
      [1, modelBased.map((each) => ({ triggers: [{ ...each, extensionMs: 0 }] }))],
    );
    return record({
      rules: oneOf(rules),
      network: record({
        minimumAuctionMs: oneOf(0, 0, 2000, 5000),
        markPriceFrequencyMs: sometimes(3, oneOf(0, 3000)),
      }),
      definition: record({
        name: oneOf('m'),
        tick: oneOf(1n, 1n, 5n),
        openingAuctionMs: oneOf(1000),
        riskModel,
        triggers,
        product: oneOf('future', 'future', 'spot'),
        markPriceMethod: sometimes(3, oneOf(ORACLE)),
      }).map((terms) => (terms.markPriceMethod ? { ...terms, product: 'future' } : terms)),
      moves: list(moveWith(record({ move: oneOf('update'), changes })), 120),
    });
  };
  return weighted(
    ...ruleNames.flatMap((rules) => [
      [2, under(rules, busyMove)],
      [1, under(rules, crowdedMove)],
      [1, under(rules, calmMove)],
    ]),
  );
}
