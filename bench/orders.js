// The cost of an order, against another library and as triggers, the book and the history grow.
import { deepStrictEqual } from 'node:assert';
import { prepareLibrary, prepareReference } from './order-books.js';
import { orderFlow } from './order-flow.js';

const ROUNDS = 9;
const LENGTH = 300_000;
const RESTING = 2000;
const USUAL = { triggers: 5, historySeconds: 3600, ordersInBlock: 100 };

/** Each one's best round. They take turns, so that a busy machine slows them alike. */
function nanosecondsAnOrder(contenders) {
  const best = Object.fromEntries(Object.keys(contenders).map((name) => [name, Infinity]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, prepare] of Object.entries(contenders)) {
      const run = prepare();
      globalThis.gc?.();
      const start = process.hrtime.bigint();
      run();
      best[name] = Math.min(best[name], Number(process.hrtime.bigint() - start) / LENGTH);
    }
  }
  return best;
}

function tradesOf(prepare) {
  const trades = [];
  prepare((...trade) => trades.push(trade.join()))();
  return trades;
}

export default function benchmarkOrders() {
  const flow = orderFlow({ resting: RESTING, length: LENGTH });
  const deepFlow = orderFlow({ resting: 10 * RESTING, length: LENGTH });
  const trades = tradesOf((onTrade) => prepareReference(flow, USUAL, onTrade));
  deepStrictEqual(
    trades,
    tradesOf((onTrade) => prepareLibrary(flow, onTrade)),
  );

  const ours = (changes) => () => prepareReference(flow, { ...USUAL, ...changes });
  const ns = nanosecondsAnOrder({
    library: () => prepareLibrary(flow),
    usual: ours(),
    oneTrigger: ours({ triggers: 1 }),
    hundredTriggers: ours({ triggers: 100 }),
    longHistory: ours({ historySeconds: 10 * USUAL.historySeconds }),
    deepBook: () => prepareReference(deepFlow, USUAL),
  });
  const row = (what, slow, fast, target, atMost = true) => ({
    ...{ what, ratio: slow / fast, target, atMost },
    detail: `${slow.toFixed(0)} ns and ${fast.toFixed(0)} ns an order`,
  });
  const rival = `Orders a second, against nodejs-order-book (${trades.length} trades alike)`;
  return [
    row(rival, ns.library, ns.usual, 5, false),
    row('An order with 100 triggers, against 1', ns.hundredTriggers, ns.oneTrigger, 1.2),
    row('An order with 10 times the resting orders', ns.deepBook, ns.usual, 1.5),
    row('An order with 10 times the history', ns.longHistory, ns.usual, 1.5),
  ];
}
