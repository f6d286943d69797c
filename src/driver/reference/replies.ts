// What the engine says, in the protocol's terms.
import type * as engine from '../../engine/index.js';
import type * as wire from '../../protocol/messages.js';
import { writeBound, writeBreach, writeTrigger } from '../../monitor/terms.js';
import { ifGiven, writeSeconds, type Units } from '../../monitor/units.js';

export function writeEvent(event: engine.MarketEvent, units: Units): wire.Event {
  switch (event.kind) {
    case 'trade':
      return { ...event, price: units.write(event.price), size: String(event.size) };
    case 'order': {
      const { kind, market, order, status, size, remaining } = event;
      const price = ifGiven(event.price, (price) => units.write(price));
      return { kind, market, order, status, price, size: `${size}`, remaining: `${remaining}` };
    }
    case 'significant-price-change':
      return { ...event, ...writeBreach(event, units) };
    case 'mark-price':
      return { ...event, price: units.write(event.price) };
    default:
      return event;
  }
}

export function writeRefusal({ breach, ...rest }: engine.Refusal, units: Units): wire.Refusal {
  return breach ? { ...rest, breach: writeBreach(breach, units) } : rest;
}

export function writeView(view: engine.MarketView, units: Units): wire.MarketView {
  const write = (amount: bigint): string => units.write(amount);
  const { auction, stake, money } = view;
  return {
    mode: view.mode,
    auction: auction && {
      cause: auction.cause,
      start: writeSeconds(auction.startMs),
      end: ifGiven(auction.endMs, writeSeconds),
      extendedBy: auction.extendedBy,
      indicativePrice: ifGiven(auction.indicativePrice, write),
      indicativeVolume: ifGiven(auction.indicativeVolume, String),
    },
    markPrice: ifGiven(view.markPrice, write),
    lastTradedPrice: ifGiven(view.lastTradedPrice, write),
    triggers: view.triggers.map(writeTrigger),
    bounds: view.bounds.map((bound) => writeBound(bound, units)),
    book: view.book.map((order) => ({
      ...order,
      price: write(order.price),
      remaining: String(order.remaining),
      visible: ifGiven(order.visible, String),
    })),
    stake: stake && { target: write(stake.target), supplied: write(stake.supplied) },
    money: money && {
      accounts: money.accounts.map((account) => ({
        party: account.party,
        position: String(account.position),
        general: write(account.general),
        margin: write(account.margin),
        bond: write(account.bond),
        maintenance: write(account.maintenance),
        search: write(account.search),
        initial: write(account.initial),
        release: write(account.release),
      })),
      marketPool: write(money.marketPool),
      assetPool: write(money.assetPool),
    },
  };
}
