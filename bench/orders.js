// The cost of an order, against another library and as triggers, the book and the history grow.
import { deepStrictEqual } from 'node:assert';
import { libraryBook, monitoredBook, referenceBook } from './order-books.js';
import { orderFlow } from './order-flow.js';

const BATCH = 5000;
const WARM_UP_BATCHES = 40;
const TIMED_BATCHES = 400;
const RESTING = 2000;
const USUAL = { triggers: 5, historySeconds: 3600, ordersInBlock: 100 };

/** Total time, garbage collection included. The books take turns, so that a busy machine slows them alike. */
function nanosecondsAnOrder(books) {
  const times = Object.fromEntries(Object.keys(books).map((name) => [name, 0]));
  for (let batch = -WARM_UP_BATCHES; batch < TIMED_BATCHES; batch++) {
    // Whoever follows the library finds the caches cold, so the order of turns changes too.
    for (const [name, ready] of Object.entries(books).sort(() => Math.random() - 0.5)) {
      const work = ready(BATCH);
      const start = process.hrtime.bigint();
      work();
      const elapsed = Number(process.hrtime.bigint() - start);
      if (batch >= 0) times[name] += elapsed / (BATCH * TIMED_BATCHES);
    }
  }
  return times;
}

function row(what, time, baseline, target, atMost = true) {
  const detail = `${time.toFixed(0)} ns and ${baseline.toFixed(0)} ns an order`;
  return { what, ratio: time / baseline, target, atMost, detail };
}

/** Over the whole of the timed flow. */
function tradesOf(makeBook) {
  const trades = [];
  const ready = makeBook(orderFlow(RESTING), (...trade) => trades.push(trade.join()));
  for (let batch = 0; batch < WARM_UP_BATCHES + TIMED_BATCHES; batch++) ready(BATCH)();
  return trades;
}

export default function benchmarkOrders() {
  const ours = (changes, resting = RESTING) =>
    referenceBook(orderFlow(resting), { ...USUAL, ...changes });
  const ns = nanosecondsAnOrder({
    library: libraryBook(orderFlow(RESTING)),
    monitored: monitoredBook(orderFlow(RESTING), USUAL),
    usual: ours(),
    oneTrigger: ours({ triggers: 1 }),
    hundredTriggers: ours({ triggers: 100 }),
    longHistory: ours({ historySeconds: 10 * USUAL.historySeconds }),
    deepBook: ours({}, 10 * RESTING),
  });
  const trades = tradesOf((flow, onTrade) => referenceBook(flow, USUAL, onTrade));
  deepStrictEqual(trades, tradesOf(libraryBook));
  deepStrictEqual(
    trades,
    tradesOf((flow, onTrade) => monitoredBook(flow, USUAL, onTrade)),
  );

  const rival = `Orders a second, against nodejs-order-book (the same ${trades.length} trades)`;
  return [
    row(rival, ns.library, ns.usual, 5, false),
    row('nodejs-order-book with the monitor, against without', ns.monitored, ns.library, 1.2),
    row('An order with 100 triggers, against 1', ns.hundredTriggers, ns.oneTrigger, 1.5),
    row('An order with 10 times the resting orders', ns.deepBook, ns.usual, 1.5),
    row('An order with 10 times the history', ns.longHistory, ns.usual, 1.5),
  ];
}
