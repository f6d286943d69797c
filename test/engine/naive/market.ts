// One market under `spec` or `spec-2023`. Unlike the engine, it trades on a copy and then looks.
import { isDeepStrictEqual } from 'node:util';
import { NaiveBook } from './book.js';
import { NaiveMonitor } from './monitor.js';
import { faultIn, isImmediate, isPersistent } from './validation.js';

export class NaiveMarket {
  book = new NaiveBook();
  nowMs = 0;
  trades = [];
  breaches = [];
  auction;
  markPrice;
  lastTradedPrice;
  private terms;
  private monitor;
  private watchesTrades;
  private candidate;
  private markedAtMs = -Infinity;
  private hasOpeningPrice = false;
  private serial = 0;

  constructor(
    rules,
    private network,
    definition,
  ) {
    this.terms = { ...definition };
    this.monitor = new NaiveMonitor(this.terms);
    this.watchesTrades = rules === 'spec-2023';
    this.startAuction('opening', definition.openingAuctionMs);
  }

  /** Answers the reason for a refusal. */
  carryOut({ op, argument }) {
    this.trades = [];
    this.breaches = [];
    const reason = this[op](argument);
    this.repricePegs();
    return reason;
  }

  bounds() {
    return this.monitor.bounds(this.nowMs);
  }

  indicative() {
    return this.auction && this.book.indicative(this.terms.tick);
  }

  submit(request) {
    if (this.book.find(request.id)) return 'duplicate-order';
    const order = { ...request, remaining: request.size, serial: ++this.serial };
    const fault = faultIn(order, this.terms.tick, this.nowMs);
    if (fault) return fault;
    if (this.auction && !isPersistent(order)) return 'continuous-only';
    if (!this.auction && order.timeInForce === 'GFA') return 'auction-only';
    return this.place(order);
  }

  amend({ id, sizeDelta = 0, ...changes }) {
    const old = this.book.find(id);
    if (!old) return 'unknown-order';
    const sizes = { size: old.size + sizeDelta, remaining: old.remaining + sizeDelta };
    const order = { ...old, price: old.peg ? undefined : old.price, ...sizes, ...changes };
    if (order.timeInForce !== 'GTT' && !('expiresAtMs' in changes)) order.expiresAtMs = undefined;
    const lives = [old.timeInForce, order.timeInForce];
    if (lives[0] !== lives[1] && lives.sort().join() !== 'GTC,GTT') return 'invalid-order';
    if (order.peg && !old.peg) return 'invalid-order';
    const fault = faultIn({ ...order, size: old.size }, this.terms.tick, this.nowMs);
    if (fault) return fault;
    if (order.remaining <= 0) return this.cancel(id);
    const hasMoved = old.peg ? !isDeepStrictEqual(order.peg, old.peg) : order.price !== old.price;
    if (hasMoved || sizeDelta > 0) return this.place(order);
    Object.assign(old, order, {
      price: old.price,
      visible: Math.min(old.visible, order.remaining),
    });
  }

  cancel(id) {
    if (!this.book.find(id)) return 'unknown-order';
    this.book.remove((order) => order.id === id);
  }

  apply({ price }) {
    if (!this.terms.markPriceMethod) return 'unknown-oracle';
    this.candidate = price;
  }

  updateMarket(changes) {
    if (changes.triggers?.some(({ extensionMs }) => extensionMs <= 0)) return 'invalid-extension';
    const keyOf = ({ triggers, riskModel }) =>
      [...triggers, riskModel].map((part) => JSON.stringify(part)).sort();
    const before = keyOf(this.terms);
    if (isDeepStrictEqual(before, keyOf({ ...this.terms, ...changes }))) return;
    Object.assign(this.terms, changes);
    this.monitor.restart(this.nowMs, this.markPrice);
    this.hasOpeningPrice = false;
    if (this.auction?.cause === 'price') this.monitor.active = [];
    else this.monitor.switchAllOn();
  }

  beginBlock(timeMs) {
    if (timeMs < this.nowMs) return 'time-went-back';
    this.nowMs = timeMs;
    this.book.remove(({ expiresAtMs }) => expiresAtMs <= timeMs);
    if (!this.auction) return;
    const { cause, startMs, endMs } = this.auction;
    const uncrossing = this.indicative();
    if (cause === 'opening') {
      if (!uncrossing) return;
      if (!this.hasOpeningPrice) this.monitor.restart(timeMs, uncrossing.price);
      this.hasOpeningPrice = true;
    }
    if (timeMs <= endMs) return;
    const isChecked = uncrossing && cause !== 'opening';
    const breach = isChecked && this.monitor.findBreach(uncrossing.price, timeMs, endMs - startMs);
    if (breach) this.fire(breach);
    else this.endAuction(uncrossing);
  }

  endBlock() {
    const dueMs = this.markedAtMs + (this.network.markPriceFrequencyMs ?? 0);
    if (this.auction || this.nowMs < dueMs) return;
    const candidate = this.takeCandidate();
    if (candidate === undefined) return;
    if (!this.watchesTrades) {
      const breach = this.monitor.findBreach(candidate, this.nowMs);
      if (breach) return this.fire(breach);
      this.monitor.record(this.nowMs, candidate);
    }
    this.markPrice = candidate;
  }

  private place(order) {
    if (order.peg || (this.auction && order.party !== 'network')) {
      this.book.enqueue(order);
      return this.repricePegs(order);
    }
    if (order.timeInForce === 'FOK') {
      const onVisibleVolume = { ...order };
      this.book.copy().match(onVisibleVolume, false);
      if (onVisibleVolume.remaining > 0) return;
    }
    const trial = this.book.copy();
    const taker = { ...order };
    trial.remove(({ id }) => id === order.id);
    const { trades, metOwnOrder } = trial.match(taker);
    if (order.postOnly && trades.length > 0) return 'post-only-would-trade';
    const checked = order.party === 'network' ? [] : trades;
    const breach = checked
      .map(({ price }) => this.monitor.findBreach(price, this.nowMs))
      .find(Boolean);
    if (breach && !isPersistent(order)) {
      this.breaches.push(breach);
      return 'price-out-of-bounds';
    }
    if (breach) {
      this.fire(breach);
      return this.book.enqueue(order);
    }
    this.book = trial;
    if (taker.remaining > 0 && !isImmediate(order) && !metOwnOrder) trial.enqueue(taker);
    this.trades = trades;
    this.recordTrades(checked);
  }

  private recordTrades(trades) {
    for (const { price, size } of trades) {
      this.lastTradedPrice = price;
      if (!this.terms.markPriceMethod) this.candidate = price;
      if (this.watchesTrades) this.monitor.record(this.nowMs, price, size);
    }
  }

  /** A trade is a candidate once. An oracle's price stays one. */
  private takeCandidate() {
    const { candidate } = this;
    if (!this.terms.markPriceMethod) this.candidate = undefined;
    this.markedAtMs = this.nowMs;
    return candidate;
  }

  private fire(breach) {
    const { trigger } = breach.bound;
    this.breaches.push(breach);
    this.monitor.active.splice(this.monitor.active.indexOf(trigger), 1);
    if (this.auction) this.auction.endMs += trigger.extensionMs;
    else this.startAuction('price', trigger.extensionMs);
  }

  private startAuction(cause, lengthMs) {
    const endMs = this.nowMs + Math.max(lengthMs, this.network.minimumAuctionMs);
    this.auction = { cause, startMs: this.nowMs, endMs };
    this.book.remove(({ timeInForce }) => timeInForce === 'GFN');
  }

  private endAuction(uncrossing) {
    const { cause } = this.auction;
    if (uncrossing) this.recordTrades((this.trades = this.book.uncross(uncrossing)));
    this.book.remove(({ timeInForce }) => timeInForce === 'GFA');
    this.auction = undefined;
    this.monitor.switchAllOn();
    if (!uncrossing) return this.monitor.restart(this.nowMs, this.lastTradedPrice);
    const candidate = this.takeCandidate();
    this.markPrice = (cause === 'opening' && candidate) || uncrossing.price;
    if (this.watchesTrades) this.monitor.restart(this.nowMs, uncrossing.price, uncrossing.volume);
    else this.monitor.restart(this.nowMs, this.markPrice);
  }

  private repricePegs(added?) {
    this.book.repricePegs(this.terms.tick, this.auction !== undefined, added);
  }
}
