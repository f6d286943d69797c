// A small venue that passes all 41 criteria. The book is its own, and every question of price
// monitoring goes to the monitor. Run it with `prim run --driver examples/typescript/driver.ts`.
import { defineDriver } from 'prim-conformance/driver';
import type { Action, CommandReply, Event, MarketView } from 'prim-conformance/driver';
import type { Refusal, RequestOf, Trigger } from 'prim-conformance/driver';
import { checkTriggers, InvalidTerms, PriceMonitor } from 'prim-conformance/monitor';
import type { SavedMonitor } from 'prim-conformance/monitor';

interface Order extends RequestOf<'submit'> {
  price: string;
  remaining: bigint;
}
interface Fill {
  resting: Order;
  size: bigint;
}
type Outcome = Refusal | undefined;

const network = {
  time: '0',
  defaultTriggers: [] as Trigger[],
  minimumAuction: '0',
  markPriceFrequency: '0',
};
const FRESH_NETWORK = { ...network };
const markets = new Map<string, Market>();
let events: Event[] = [];

/** Decimals are compared exactly, since a float would put some prices on the wrong tick. */
function exact(decimal: string): bigint {
  const [whole, fraction = ''] = decimal.split('.');
  return BigInt(whole + fraction.padEnd(30, '0'));
}
const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);
const sizeOf = (orders: Order[]): bigint => orders.reduce((sum, each) => sum + each.remaining, 0n);
const takes = ({ side, price }: Order, at: string): boolean =>
  side === 'buy' ? exact(price) >= exact(at) : exact(price) <= exact(at);

/** Price, then time. It keeps one list, which is slow and easy to read. */
class Book {
  orders: Order[] = [];

  side(side: Order['side']): Order[] {
    const sign = side === 'buy' ? -1 : 1;
    const orders = this.orders.filter((each) => each.side === side);
    return orders.sort((a, b) => sign * Math.sign(Number(exact(a.price) - exact(b.price))));
  }

  remove(isGone: (order: Order) => boolean): void {
    this.orders = this.orders.filter((each) => !isGone(each));
  }

  /** What the order would trade. Nothing changes yet, so that the monitor can be asked first. */
  plan(order: Order): Fill[] {
    const fills: Fill[] = [];
    let left = order.remaining;
    for (const resting of this.side(order.side === 'buy' ? 'sell' : 'buy')) {
      if (left === 0n || !takes(order, resting.price)) break;
      fills.push({ resting, size: least(left, resting.remaining) });
      left -= fills.at(-1)!.size;
    }
    return order.timeInForce === 'FOK' && left > 0n ? [] : fills;
  }

  /** The price at which most would trade, if the book is crossed. */
  indicative(): { price: string; volume: bigint } | undefined {
    let best: { price: string; volume: bigint } | undefined;
    const [bids, asks] = [this.side('buy'), this.side('sell')];
    for (const { price } of this.orders) {
      const [bought, sold] = [bids, asks].map((all) => sizeOf(all.filter((o) => takes(o, price))));
      const volume = least(bought!, sold!);
      if (volume > (best?.volume ?? 0n)) best = { price, volume };
    }
    return best;
  }
}

class Market {
  readonly book = new Book();
  monitor: PriceMonitor;
  private opening: { start: string; end: string } | undefined;
  private isTerminated = false;
  private settlementPrice: string | undefined;
  private lastTradedPrice: string | undefined;
  private markPrice: string | undefined;
  /** The last trade since the mark price was last updated, and when that was. */
  private candidate: string | undefined;
  private markedAt = '0';

  constructor(private readonly definition: RequestOf<'createMarket'>) {
    const { tick, decimals, riskModel, triggers = network.defaultTriggers } = definition;
    const { time, minimumAuction } = network;
    this.monitor = new PriceMonitor({ tick, decimals, riskModel, triggers, minimumAuction });
    this.monitor.timePasses(time);
    this.opening = { start: time, end: (+time + +definition.openingAuction).toFixed(3) };
  }

  private get isInAuction(): boolean {
    return this.opening !== undefined || this.monitor.auction !== undefined;
  }

  submit(request: RequestOf<'submit'>): Outcome {
    const order = { ...request, price: request.price!, remaining: BigInt(request.size) };
    const persistent = ['GTC', 'GTT', 'GFA'].includes(order.timeInForce);
    if (this.isTerminated) return { reason: 'trading-terminated' };
    if (exact(order.price) <= 0n) return { reason: 'invalid-price' };
    if (exact(order.price) % exact(this.definition.tick) !== 0n) return { reason: 'off-tick' };
    if (this.isInAuction && !persistent) return { reason: 'continuous-only' };
    if (this.isInAuction) return void this.book.orders.push(order);
    if (order.timeInForce === 'GFA') return { reason: 'auction-only' };

    const fills = this.book.plan(order);
    // The network's closeout is never checked.
    if (order.party !== 'network') {
      const prices = fills.map(({ resting }) => resting.price);
      const answer = this.monitor.checkFills(prices, { persistent });
      if (answer.action === 'refuse') return answer.refusal;
      if (answer.action === 'start-auction') return this.startAuction(order);
    }
    for (const { resting, size } of fills) this.trade(order, resting, size, resting.price);
    if (order.remaining > 0n && !['IOC', 'FOK'].includes(order.timeInForce)) {
      this.book.orders.push(order);
    }
  }

  beginBlock(): void {
    if (this.isTerminated) return;
    this.book.remove(({ expiresAt }) => expiresAt !== undefined && +expiresAt <= +network.time);
    const isPeriodOver = this.monitor.timePasses(network.time).action === 'period-over';
    const isOpeningOver = this.opening && +network.time > +this.opening.end;
    const price = isPeriodOver || isOpeningOver ? this.book.indicative()?.price : undefined;
    if (isOpeningOver && price) {
      this.opening = undefined;
      this.uncross(price);
      this.monitor.open(price);
    } else if (isPeriodOver && this.monitor.periodOver(price).action === 'end-auction') {
      this.uncross(price);
      this.monitor.auctionEnded(this.lastTradedPrice!);
    }
  }

  endBlock(): void {
    const { candidate } = this;
    const isDue = exact(network.time) >= exact(this.markedAt) + exact(network.markPriceFrequency);
    if (!candidate || !isDue || this.isInAuction || this.isTerminated) return;
    [this.candidate, this.markedAt] = [undefined, network.time];
    if (this.monitor.checkMarkPrice(candidate).action === 'go-on') this.markPrice = candidate;
    else this.startAuction();
  }

  /** A settlement price is never checked. */
  apply(action: Action): Outcome {
    if (action.kind === 'terminate') this.isTerminated = true;
    else if (action.kind === 'settlement-price') this.settlementPrice = action.price;
    else return { reason: 'invalid-action' };
    if (!this.isTerminated) return;
    this.book.orders = [];
    this.markPrice = this.settlementPrice ?? this.markPrice;
  }

  view(): MarketView {
    const { monitor, opening, markPrice, lastTradedPrice } = this;
    const book = this.book.orders.map(({ order, side, price, remaining }) => {
      return { order, side, price, remaining: String(remaining) };
    });
    const view = { markPrice, lastTradedPrice, triggers: monitor.triggers, bounds: [], book };
    if (this.isTerminated)
      return { ...view, mode: this.settlementPrice ? 'settled' : 'terminated' };
    const times = opening ?? monitor.auction;
    if (!times) return { ...view, mode: 'continuous', bounds: monitor.bounds() };
    const { price, volume } = this.book.indicative() ?? {};
    const indicative = { indicativePrice: price, indicativeVolume: volume?.toString() };
    const cause = opening ? 'opening' : 'price';
    return { ...view, mode: 'auction', auction: { cause, ...times, ...indicative } };
  }

  private startAuction(...orders: Order[]): undefined {
    this.book.remove(({ timeInForce }) => timeInForce === 'GFN');
    this.book.orders.push(...orders);
  }

  /** With no price, nothing trades. */
  private uncross(price: string | undefined): void {
    while (price) {
      const [[bid], [ask]] = [this.book.side('buy'), this.book.side('sell')];
      if (!bid || !ask || !takes(bid, price) || !takes(ask, price)) break;
      this.trade(bid, ask, least(bid.remaining, ask.remaining), price);
    }
    this.book.remove(({ timeInForce }) => timeInForce === 'GFA');
    if (price) [this.markPrice, this.candidate, this.markedAt] = [price, undefined, network.time];
  }

  private trade(one: Order, other: Order, size: bigint, price: string): void {
    const [buy, sell] = one.side === 'buy' ? [one, other] : [other, one];
    buy.remaining -= size;
    sell.remaining -= size;
    this.book.remove(({ remaining }) => remaining === 0n);
    const sides = {
      buyer: buy.party,
      seller: sell.party,
      buyOrder: buy.order,
      sellOrder: sell.order,
    };
    events.push({ kind: 'trade', market: buy.market, ...sides, price, size: String(size) });
    if (one.party !== 'network') this.lastTradedPrice = this.candidate = price;
  }
}

/** Gathers the trades of one command. */
function command(carryOut: () => Outcome | void): CommandReply {
  events = [];
  try {
    const refusal = carryOut();
    return refusal ? { events, refusal } : { events };
  } catch (error) {
    if (error instanceof InvalidTerms) return { events, refusal: error.refusal };
    throw error;
  }
}

function onMarket(name: string, carryOut: (market: Market) => Outcome | void): CommandReply {
  const market = markets.get(name);
  return command(() => (market ? carryOut(market) : { reason: 'unknown-market' }));
}

export default defineDriver({
  hello: () => ({
    protocol: '1',
    name: 'typescript-example',
    version: '1',
    capabilities: [
      'future',
      'spot',
      'log-normal-risk-model',
      'model-free-triggers',
      'mark-price-last-trade',
      'network-orders',
      'settlement',
      'restart',
    ],
  }),
  reset: () =>
    command(() => {
      markets.clear();
      Object.assign(network, FRESH_NETWORK);
    }),
  setNetwork: ({ defaultTriggers, minimumAuction, markPriceFrequency }) =>
    command(() => {
      const answer = checkTriggers(defaultTriggers ?? []);
      if (answer.action === 'refuse') return answer.refusal;
      network.defaultTriggers = defaultTriggers ?? network.defaultTriggers;
      network.minimumAuction = minimumAuction ?? network.minimumAuction;
      network.markPriceFrequency = markPriceFrequency ?? network.markPriceFrequency;
      for (const { monitor } of markets.values()) monitor.update({ minimumAuction });
    }),
  createMarket: (request) =>
    command(() => {
      if (markets.has(request.market)) return { reason: 'duplicate-market' };
      markets.set(request.market, new Market(request));
    }),
  updateMarket: ({ market, triggers, riskModel }) =>
    onMarket(market, ({ monitor }) => {
      const answer = monitor.update({ triggers, riskModel });
      if (answer.action === 'refuse') return answer.refusal;
    }),
  beginBlock: ({ time }) =>
    command(() => {
      if (+time < +network.time) return { reason: 'time-went-back' };
      network.time = time;
      for (const market of markets.values()) market.beginBlock();
    }),
  endBlock: () => command(() => markets.forEach((market) => market.endBlock())),
  // A real venue would save its book too, and write the text to disk.
  restart: () =>
    command(() => {
      for (const market of markets.values()) {
        const saved = JSON.stringify(market.monitor.save());
        market.monitor = PriceMonitor.load(JSON.parse(saved) as SavedMonitor);
      }
    }),
  submit: (request) => onMarket(request.market, (market) => market.submit(request)),
  cancel: ({ market, order }) =>
    onMarket(market, ({ book }) => {
      if (!book.orders.some((each) => each.order === order)) return { reason: 'unknown-order' };
      book.remove((each) => each.order === order);
    }),
  apply: ({ market, action }) => onMarket(market, (found) => found.apply(action)),
  view({ market }) {
    const view = markets.get(market)?.view();
    return view ? { view } : { refusal: { reason: 'unknown-market' } };
  },
});
