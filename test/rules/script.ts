// A pretend venue, which says only what a case tells it to. It checks nothing and matches nothing.
//
//   opened([NEAR]).cross(111).halts(60).at(61).uncrosses(111)
//
// A request (`cross`, `at`) begins a step, and the verbs after it (`halts`, `uncrosses`) are the
// venue's answer. With none, the request is carried out and nothing else happens. A view follows
// each step. Times are in seconds, and the clock stands at 0 until `at` moves it.
import { Decimal } from 'decimal.js';

/** The protocol has every number in a string. */
const worded = (message) =>
  JSON.parse(JSON.stringify(message, (_, each) => (typeof each === 'number' ? `${each}` : each)));

export const free = (horizon, maxDownMoveFactor, maxUpMoveFactor, extension) => ({
  kind: 'model-free',
  ...{ horizon, maxDownMoveFactor, maxUpMoveFactor, extension },
});
export const based = (horizon, probability, extension) => ({
  kind: 'model-based',
  ...{ horizon, probability, extension },
});
export const logNormal = (sigma, mu = 0) => ({
  kind: 'log-normal',
  ...{ mu, sigma, r: 0, tau: 0.0001, riskAversion: 0.001 },
});
export const simple = (maxMoveDown, maxMoveUp) => ({
  kind: 'simple',
  ...{ maxMoveDown, maxMoveUp, longFactor: 0.1, shortFactor: 0.1 },
});

/** Around 100 these allow 90 to 110, 80 to 120 and 70 to 130. */
export const NEAR = free(600, 0.9, 1.1, 60);
export const WIDE = free(1200, 0.8, 1.2, 120);
export const WIDEST = free(1800, 0.7, 1.3, 180);
/** Around 100 it allows 95.944932 to 104.199705, at the usual sigma of 1.5. */
export const HOURLY = based(3600, 0.99, 60);

/** A market's terms, under which an oracle's value is the mark price candidate. */
export const BY_ORACLE = {
  markPriceMethod: {
    kind: 'weight',
    sources: [{ kind: 'oracle', name: 'feed', weight: 1, staleAfter: 86400 }],
  },
};
export const IOC = { timeInForce: 'IOC' };
/** The terms of the network's order in a closeout. */
export const CLOSEOUT = { ...IOC, party: 'network', side: 'sell' };

const market = 'm';
const TERMS = { product: 'future', decimals: 2, tick: 0.01, openingAuction: 0 };
const CAPABILITIES = `future spot log-normal-risk-model simple-risk-model model-free-triggers
  mark-price-last-trade mark-price-weight market-orders post-only-orders pegged-orders
  iceberg-orders network-orders amend settlement asset-decimals governance batch-auctions restart`.split(
  /\s+/,
);
/** The standard normal quantile at (1 + probability) / 2, from tables. */
const Z = { 0.95: 1.959963985, 0.99: 2.575829304 };

/** By the formulas of docs/protocol.md. */
function rangeOf(trigger, model, reference) {
  const around = new Decimal(reference);
  if (trigger.kind === 'model-free') {
    return [around.times(trigger.maxDownMoveFactor), around.times(trigger.maxUpMoveFactor)];
  }
  if (model.kind === 'simple') {
    return [around.minus(model.maxMoveDown), around.plus(model.maxMoveUp)];
  }
  const years = trigger.horizon / (365.25 * 86_400);
  const drift = (model.mu - model.sigma ** 2 / 2) * years;
  const spread = Z[trigger.probability] * model.sigma * Math.sqrt(years);
  return [around.times(Math.exp(drift - spread)), around.times(Math.exp(drift + spread))];
}

class Script {
  #done = [];
  #step;
  #now = 0;
  #orders = 0;
  /** The market, once there is one. */
  #state;
  /** The price of the last order or oracle value. */
  #price;
  /** How many messages come before the step that a broken case is about. */
  #lead;
  /** Why the case fails today. */

  constructor(events = 'market-events') {
    const capabilities = [...CAPABILITIES, events];
    const reply = { protocol: 1, name: 'pretend', version: 1, capabilities };
    this.#done.push(worded({ request: { op: 'hello', protocol: 1 }, reply }));
    this.#ask({ op: 'reset' });
  }

  // Requests

  network(parameters) {
    return this.#ask({ op: 'setNetwork', ...parameters });
  }

  create(triggers, terms = {}) {
    const definition = { ...TERMS, riskModel: logNormal(1.5), ...terms, triggers };
    this.#ask({ op: 'createMarket', market, ...definition });
    this.#state = { ...definition, triggers: triggers ?? [], book: [], references: [] };
    return this.enters('opening', definition.openingAuction);
  }

  /** Creates the market, and takes it through its opening auction at once. */
  open(triggers, { price = 100, ...terms } = {}) {
    return this.create(triggers, terms).cross(price).at(this.#now).uncrosses(price);
  }

  update(changes) {
    return this.#ask({ op: 'updateMarket', market, ...changes }).#set(changes);
  }

  /** A block begins. */
  at(time) {
    this.#ask({ op: 'beginBlock', time }).#now = time;
    return this;
  }

  endBlock() {
    return this.#ask({ op: 'endBlock' });
  }

  restart() {
    return this.endBlock().#ask({ op: 'restart' });
  }

  buy(price, terms) {
    return this.#submit({ side: 'buy', party: 'buyer', price, ...terms });
  }

  sell(price, terms) {
    return this.#submit({ side: 'sell', party: 'seller', price, ...terms });
  }

  /** An order rests at the price, and a bid with these terms meets it, or an ask if they say so. */
  cross(price, terms = {}) {
    if (terms.side === 'sell') return this.buy(price).sell(price, terms);
    return this.sell(price).buy(price, terms);
  }

  /** An order is known by its price. */
  amend(from, price) {
    this.#close();
    const order = this.#restingAt(from);
    this.#ask({ op: 'amend', market, order: order.order, price }).loses(from);
    return this.#arrives({ ...order, price });
  }

  cancel(price) {
    this.#close();
    return this.#ask({ op: 'cancel', market, order: this.#restingAt(price).order }).loses(price);
  }

  apply(kind, fields) {
    return this.#ask({ op: 'apply', market, action: { kind, ...fields } });
  }

  settleAt(price) {
    this.#price = price;
    return this.apply('settlement-price', { price });
  }

  oracle(price) {
    this.#price = price;
    return this.apply('oracle-price', { oracle: 'feed', price });
  }

  /** The oracle gives a value, and the block ends. */
  candidate(price) {
    return this.oracle(price).endBlock();
  }

  /** A whole block, whose one trade becomes the mark price. */
  marked(time, price) {
    return this.at(time).cross(price).trades(price).endBlock().marks(price);
  }

  // Answers about orders

  /** One lot at each price, between the order that has just come and the best, or the best two. */
  trades(...prices) {
    for (const price of prices) {
      const [bid, ask] = [this.#best('buy', -1), this.#best('sell', 1)];
      const orders = { buyOrder: bid.order, sellOrder: ask.order };
      this.#tell('trade', { buyer: bid.party, seller: ask.party, ...orders, price, size: 1 });
      bid.remaining--;
      ask.remaining--;
      this.#set({ book: this.#state.book.filter(({ remaining }) => remaining > 0) });
      this.#set({ lastTradedPrice: price });
    }
    return this;
  }

  /** The network takes a party's position over, in a trade that names no orders. */
  takesOver(price) {
    return this.#tell('trade', { buyer: 'network', seller: 'distressed', price, size: 1 });
  }

  refuses(reason = 'price-out-of-bounds') {
    this.#step.refusal = { reason };
    this.#step.events = [];
    this.#state = this.#step.before;
    return this.drops();
  }

  /** The refusal gives the first bound and the price too. */
  explains() {
    this.#step.refusal.breach = { bound: this.#bounds()[0], price: this.#price };
    return this;
  }

  /** The order that has just come does not rest. Unless told, only an IOC or FOK order does not. */
  drops() {
    this.#step.rests = false;
    return this;
  }

  rests() {
    this.#step.rests = true;
    return this;
  }

  reports(status) {
    const { order, price, size, remaining } = this.#step.incoming;
    return this.#tell('order', { order, status, price, size, remaining });
  }

  /** The order at this price leaves the book. */
  loses(price) {
    const lost = this.#restingAt(price);
    return this.#set({ book: this.#state.book.filter((each) => each !== lost) });
  }

  marks(price) {
    return this.#tell('mark-price', { price }).#set({ markPrice: price });
  }

  // Answers about auctions

  /** An auction starts. With no length, it has no end. */
  enters(cause, length) {
    const auction = { cause, start: this.#now, end: this.#after(length) };
    return this.#tell('auction-started', { cause }).#set({ auction });
  }

  /** The last price is announced, and a price auction starts. An order's is the indicative price. */
  halts(length, price = this.#price) {
    this.announces(price, length).enters('price', length);
    return this.#step.incoming ? this.indicates(price) : this;
  }

  /** A significant price change, against the trigger with this extension, or else the first. */
  announces(price, extension) {
    const bounds = this.#bounds();
    const bound = bounds.find(({ trigger }) => trigger.extension === extension) ?? bounds[0];
    return bound ? this.#tell('significant-price-change', { bound, price }) : this;
  }

  unannounced() {
    const { events } = this.#step;
    this.#step.events = events.filter(({ kind }) => kind !== 'significant-price-change');
    return this;
  }

  /** With no price, the book does not cross. */
  indicates(indicativePrice) {
    return this.auctionIs({ indicativePrice, indicativeVolume: indicativePrice && 1 });
  }

  extendsTo(end, cause = 'price') {
    return this.#tell('auction-extended', { cause }).auctionIs({ end, extendedBy: cause });
  }

  auctionIs(fields) {
    return this.#set({ auction: { ...this.#state.auction, ...fields } });
  }

  /** The auction ends, and that is all. */
  resumes() {
    const { cause } = this.#state.auction;
    return this.#tell('auction-ended', { cause }).#set({ auction: undefined });
  }

  /** The auction ends in a trade, whose price becomes the mark price and every reference. */
  uncrosses(price) {
    return this.trades(price).resumes().marks(price).refersTo(price);
  }

  becomes(mode) {
    return this.#set({ mode, book: [], references: [] });
  }

  // Answers in market data. Each stands until the case says otherwise.

  /** The reference of each trigger in turn, or one for all. Bounds are rounded inwards around it. */
  refersTo(...references) {
    return this.#set({ references, range: undefined });
  }

  /** The ends of the first bound. */
  shows(min, max) {
    return this.#set({ range: { min, max } });
  }

  /** The triggers that have bounds. Unless told, that is all of them, and none in an auction. */
  showsBoundsOf(bounded) {
    return this.#set({ bounded });
  }

  /** The triggers in force. */
  has(triggers) {
    return this.#set({ triggers });
  }

  /** The triggers that a query gives, whichever are in force. */
  lists(listed) {
    return this.#set({ listed });
  }

  // About the case

  /** The breach was in this step, and what follows must not be charged to another requirement. */
  thereafter() {
    this.#lead = this.#done.length;
    return this;
  }

  /** Every request with its reply, and those before the last step, or the one before `thereafter`. */
  play() {
    this.#lead ??= this.#done.length;
    this.#close();
    return { exchange: this.#done, lead: this.#done.slice(0, this.#lead) };
  }

  #ask(request) {
    this.#close();
    const before = this.#state && {
      ...this.#state,
      book: this.#state.book.map((each) => ({ ...each })),
    };
    this.#step = { request, events: [], before };
    return this;
  }

  #close() {
    if (!this.#step) return;
    const { request, events, refusal, incoming, rests } = this.#step;
    this.#step = undefined;
    this.#done.push(worded({ request, reply: { events, refusal } }));
    if (rests && incoming.remaining > 0) this.#state.book.push(incoming);
    if (!this.#state) return;
    this.#done.push(worded({ request: { op: 'view', market }, reply: { view: this.#view() } }));
  }

  #view() {
    const { mode = 'continuous', auction, markPrice, lastTradedPrice } = this.#state;
    const { triggers, listed = triggers, bounded = auction ? [] : triggers, book } = this.#state;
    return {
      ...{ mode: auction ? 'auction' : mode, auction, markPrice, lastTradedPrice },
      triggers: listed,
      bounds: this.#bounds(bounded),
      book: book.map(({ order, side, price, remaining, iceberg }) => ({
        ...{ order, side, price, remaining },
        visible: iceberg && Math.min(iceberg.peak, remaining),
      })),
    };
  }

  #bounds(triggers = this.#state.triggers) {
    const { references, riskModel, tick, range } = this.#state;
    if (references.length === 0) return [];
    return triggers.map((trigger, place) => {
      const reference = references[place] ?? references[0];
      const [low, high] = rangeOf(trigger, riskModel, reference);
      const min = low.toNearest(tick, Decimal.ROUND_CEIL).toFixed();
      const max = high.toNearest(tick, Decimal.ROUND_FLOOR).toFixed();
      return { trigger, reference, min, max, ...(place === 0 && range) };
    });
  }

  #submit(terms) {
    const order = { order: `order-${++this.#orders}`, size: 1, timeInForce: 'GTC', ...terms };
    this.#ask({ op: 'submit', market, ...order });
    return this.#arrives({ ...order, remaining: order.size });
  }

  #arrives(incoming) {
    this.#price = incoming.price;
    this.#step.incoming = incoming;
    this.#step.rests = !['IOC', 'FOK'].includes(incoming.timeInForce);
    return this;
  }

  #best(side, sign) {
    const { incoming } = this.#step;
    if (incoming?.side === side) return incoming;
    const orders = this.#state.book.filter((each) => each.side === side);
    return orders.sort((a, b) => sign * (a.price - b.price))[0];
  }

  #restingAt(price) {
    return this.#state.book.findLast((each) => each.price === price);
  }

  #after(length) {
    return length === undefined ? undefined : this.#now + length;
  }

  #tell(kind, fields) {
    this.#step.events.push({ kind, market, ...fields });
    return this;
  }

  #set(fields) {
    Object.assign(this.#state, fields);
    return this;
  }
}

/** A venue that claims these events, in place of `market-events`. */
export const claiming = (events) => new Script(events);
export const network = (parameters) => new Script().network(parameters);
/** A market in its opening auction. */
export const created = (triggers, terms) => new Script().create(triggers, terms);
/** A market that has opened at time 0, at 100 unless its terms have a `price`. */
export const opened = (triggers, terms) => new Script().open(triggers, terms);
/** The same, with a mark price that follows an oracle at the end of every block. */
export const openedByOracle = (triggers, terms) =>
  network({ markPriceFrequency: 0 }).open(triggers, { ...BY_ORACLE, ...terms });
/** Two orders have met at this price, and started an auction from time 0 to 60. */
export const halted = (triggers, price) => opened(triggers).cross(price).halts(60);
