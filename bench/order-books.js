// The two books behind one shape: a function that readies a batch, and answers the work to time.
import { OrderBook } from 'nodejs-order-book';
import { Venue } from '../dist/src/index.js';
import { PriceMonitor } from '../dist/src/monitor/index.js';
import { OPENING_PRICE } from './order-flow.js';

const RISK_MODEL = {
  kind: 'log-normal',
  ...{ mu: '0', sigma: '1.5', r: '0', tau: '0.0001', riskAversion: '0.001' },
};

function requestOf({ cancel, id, side, price, size, isImmediate }) {
  if (cancel) return cancel;
  const timeInForce = isImmediate ? 'IOC' : 'GTC';
  return { id, party: side, side, price: BigInt(price), size: BigInt(size), timeInForce };
}

/** A block lasts a second, and the history is full before the timed part begins. */
export function referenceBook(flow, { triggers, historySeconds, ordersInBlock }, onTrade) {
  let listener;
  const venue = new Venue({
    onEvent(event) {
      if (event.kind === 'significant-price-change') throw new Error('the flow broke a bound');
      if (event.kind !== 'trade') return;
      listener?.(event.buyOrder, event.sellOrder, Number(event.price), Number(event.size));
    },
  });
  let nowMs = 0;
  const nextBlock = () => {
    venue.endBlock();
    venue.beginBlock((nowMs += 1000));
  };
  venue.createMarket({
    ...{ name: 'M', product: 'future', tick: 1n, openingAuctionMs: 0, riskModel: RISK_MODEL },
    triggers: Array.from({ length: triggers }, (_, index) => ({
      kind: 'model-based',
      horizonMs: (historySeconds * 1000 * (index + 1)) / triggers,
      probability: '0.9999999',
      extensionMs: 60_000,
    })),
  });
  for (let second = 0; second <= historySeconds; second++) {
    for (const side of ['buy', 'sell']) {
      venue.submit('M', requestOf({ id: side, side, price: OPENING_PRICE, size: 1 }));
    }
    nextBlock();
  }
  listener = onTrade;
  for (const order of flow.setUp) venue.submit('M', requestOf(order));
  if (venue.bounds('M').length !== triggers) throw new Error('the triggers are not all on');

  return (length) => {
    const requests = flow.next(length).map(requestOf);
    return () => {
      for (let index = 0; index < length; index++) {
        const request = requests[index];
        if (typeof request === 'string') venue.cancel('M', request);
        else venue.submit('M', request);
        if ((index + 1) % ordersInBlock === 0) nextBlock();
      }
    };
  };
}

const limitOf = ({ cancel, id, side, price, size, isImmediate }) =>
  cancel ?? { id, side, price, size, timeInForce: isImmediate ? 'IOC' : 'GTC' };

export function libraryBook(flow, onTrade) {
  const book = new OrderBook();
  for (const order of flow.setUp) book.limit(limitOf(order));
  return (length) => {
    const requests = flow.next(length).map(limitOf);
    return () => {
      for (const request of requests) {
        const result = typeof request === 'string' ? book.cancel(request) : book.limit(request);
        if (onTrade && result?.done) reportTrades(request, result, onTrade);
      }
    };
  };
}

/** The same book with the monitor beside it. It has to find each order's fills before they are made. */
export function monitoredBook(flow, { triggers, historySeconds, ordersInBlock }, onTrade) {
  const book = new OrderBook();
  const monitor = new PriceMonitor({
    tick: 1,
    riskModel: RISK_MODEL,
    triggers: Array.from({ length: triggers }, (_, index) => ({
      ...{ kind: 'model-based', probability: '0.9999999', extension: '60' },
      horizon: String((historySeconds * (index + 1)) / triggers),
    })),
  });
  const expectGoOn = ({ action }) => {
    if (action !== 'go-on') throw new Error('the flow broke a bound');
  };
  let [time, lastPrice] = [0, OPENING_PRICE];
  const nextBlock = () => {
    expectGoOn(monitor.checkMarkPrice(lastPrice));
    expectGoOn(monitor.timePasses(++time));
  };
  monitor.open(OPENING_PRICE);
  while (time <= historySeconds) nextBlock();
  for (const order of flow.setUp) book.limit(limitOf(order));

  const submit = (order) => {
    const prices = fillPrices(book, order);
    if (prices.length > 0) {
      expectGoOn(monitor.checkFills(prices, { persistent: order.timeInForce === 'GTC' }));
      lastPrice = prices.at(-1);
    }
    return book.limit(order);
  };
  return (length) => {
    const requests = flow.next(length).map(limitOf);
    return () => {
      for (let index = 0; index < length; index++) {
        const request = requests[index];
        const result = typeof request === 'string' ? book.cancel(request) : submit(request);
        if (onTrade && result?.done) reportTrades(request, result, onTrade);
        if ((index + 1) % ordersInBlock === 0) nextBlock();
      }
    };
  };
}

/** The first and the last. The library tells only what a size would cost, so a unit's price is a difference. */
function fillPrices(book, { side, price, size }) {
  const costOf = (units) => book.calculateMarketPrice(side, units).price;
  const isTaken = (at) => at > 0 && (side === 'buy' ? at <= price : at >= price);
  const first = costOf(1);
  if (!isTaken(first)) return [];
  for (let units = size; units > 1; units--) {
    const last = costOf(units) - costOf(units - 1);
    if (isTaken(last)) return [first, last];
  }
  return [first];
}

function reportTrades(taker, { done, partial, partialQuantityProcessed }, onTrade) {
  const fills = [...done, ...(partial ? [{ ...partial, size: partialQuantityProcessed }] : [])];
  for (const { id, price, size } of fills.filter(({ id }) => id !== taker.id)) {
    onTrade(...(taker.side === 'buy' ? [taker.id, id] : [id, taker.id]), price, size);
  }
}
