// Node's assertions, because these run very often and chai's are far slower.
import { deepEqual, equal, ok } from 'node:assert/strict';
import { describe } from 'node:test';
import { has, start } from './play.js';
import { property } from './property.js';

const sum = (values) => values.reduce((total, value) => total + value, 0n);
const onSide = ({ book }, side) => book.filter((order) => order.side === side);

describe('under every rule set', () => {
  property(
    'a refused command changes nothing, then or later',
    {
      reaching: [
        ...['price-out-of-bounds', 'post-only-would-trade', 'continuous-only', 'auction-only'],
        ...['off-tick', 'invalid-price', 'invalid-size', 'invalid-order', 'invalid-extension'],
        ...['duplicate-order', 'unknown-order', 'unknown-oracle', 'time-went-back'],
      ],
    },
    (steps, saw, flow) => {
      const spared = start(flow);
      for (const { command, refusal, events, before, after } of steps) {
        if (!refusal) {
          deepEqual(spared.send(command), { refusal, events });
          continue;
        }
        saw(refusal.reason);
        deepEqual(after, before);
        for (const { order, status } of events) {
          ok(order === command.argument.id && ['rejected', 'stopped'].includes(status));
        }
      }
      deepEqual(spared.view(), steps.at(-1).after);
    },
  );

  property(
    'the book is never crossed outside an auction',
    { reaching: ['two sides', 'two sides left by an auction'] },
    (steps, saw) => {
      for (const { before, after } of steps) {
        const [bids, asks] = [onSide(after, 'buy'), onSide(after, 'sell')];
        if (after.auction || bids.length === 0 || asks.length === 0) continue;
        saw(before.auction ? 'two sides left by an auction' : 'two sides');
        ok(bids.every((bid) => asks.every((ask) => bid.price < ask.price)));
      }
    },
  );

  property(
    'volume is conserved: each order has traded or still holds all of its size',
    { reaching: ['a part traded', 'all traded', 'resized after a trade'] },
    (steps, saw) => {
      const ledger = new Map();
      for (const { command, refusal, events, after } of steps) {
        if (refusal) continue;
        const { id, size, sizeDelta } = command.argument ?? {};
        if (command.op === 'submit') ledger.set(id, { size, traded: 0n, isOpen: true });
        if (command.op === 'amend') {
          const order = ledger.get(id);
          // An amend that would leave nothing is a cancellation.
          if (order.size + sizeDelta > order.traded) order.size += sizeDelta;
          saw('resized after a trade', sizeDelta !== 0n && order.traded > 0n);
        }
        for (const event of events) {
          if (event.kind === 'trade') {
            ok(event.size > 0n);
            for (const order of [ledger.get(event.buyOrder), ledger.get(event.sellOrder)]) {
              order.traded += event.size;
              ok(order.isOpen && order.traded <= order.size);
            }
          } else if (event.kind === 'order') {
            const order = ledger.get(event.order);
            equal(event.remaining, order.size - order.traded);
            equal(event.status === 'filled', order.traded === order.size);
            saw(event.status === 'filled' ? 'all traded' : 'a part traded', order.traded > 0n);
            order.isResting = event.status === 'active';
            order.isOpen = order.isResting || event.status === 'parked';
          }
        }
        const resting = [...ledger].filter(([, order]) => order.isResting);
        equal(after.book.length, resting.length);
        for (const { order, remaining } of after.book) {
          equal(remaining, ledger.get(order).size - ledger.get(order).traded);
        }
      }
    },
  );

  property(
    'the uncrossing price gives the greatest volume of any price',
    { reaching: ['no cross', 'prices with less volume', 'an uncrossing'] },
    (steps, saw) => {
      for (const { before, after, events, trades } of steps) {
        const hasExpiries = events.some(({ status }) => status === 'expired');
        if (before.auction && trades.length > 0 && !hasExpiries) {
          saw('an uncrossing');
          ok(trades.every(({ price }) => price === before.auction.indicativePrice));
          equal(sum(trades.map(({ size }) => size)), before.auction.indicativeVolume);
        }
        if (!after.auction) continue;
        const [bids, asks] = [onSide(after, 'buy'), onSide(after, 'sell')];
        const held = (orders) => Number(sum(orders.map(({ remaining }) => remaining)));
        const volumeAt = (at) =>
          Math.min(
            held(bids.filter(({ price }) => price >= at)),
            held(asks.filter(({ price }) => price <= at)),
          );
        // Volume changes only at an order's price, so these stand for every price there is.
        const volumes = after.book
          .flatMap(({ price }) => [price - 1n, price, price + 1n])
          .map(volumeAt);
        const greatest = Math.max(0, ...volumes);
        const { indicativePrice, indicativeVolume = 0n } = after.auction;
        equal(Number(indicativeVolume), greatest);
        if (greatest === 0) equal(indicativePrice, undefined);
        else equal(volumeAt(indicativePrice), greatest);
        saw('no cross', greatest === 0);
        saw(
          'prices with less volume',
          volumes.some((volume) => volume > 0 && volume < greatest),
        );
      }
    },
  );

  property(
    "a price auction lasts its triggers' extensions, the first raised to the minimum length",
    { reaching: ['the minimum length', 'a second extension', 'an end', 'a block on the end'] },
    (steps, saw, { network }) => {
      let auction;
      for (const step of steps) {
        const { command, refusal, nowMs, before, after, events } = step;
        if (auction && command.op === 'beginBlock' && !refusal) {
          const isLookedAt = has(step, 'auction-ended') || has(step, 'auction-extended');
          equal(isLookedAt, nowMs > auction.endMs);
          saw('a block on the end', nowMs === auction.endMs);
        }
        for (const { kind, bound } of events) {
          if (kind === 'auction-ended') {
            saw('an end', auction !== undefined);
            auction = undefined;
          }
          if (kind !== 'significant-price-change') continue;
          const { extensionMs } = bound.trigger;
          const leastMs = auction ? 0 : network.minimumAuctionMs;
          auction ??= {
            endMs: nowMs,
            unfired: before.triggers.map((each) => JSON.stringify(each)),
            periods: 0,
          };
          auction.endMs += Math.max(extensionMs, leastMs);
          // Each trigger fires at most once, which is what limits the whole.
          const index = auction.unfired.indexOf(JSON.stringify(bound.trigger));
          ok(index >= 0, 'a trigger fired twice, or was added during the auction');
          auction.unfired.splice(index, 1);
          saw('the minimum length', leastMs > extensionMs);
          saw('a second extension', ++auction.periods === 3);
        }
        equal(after.auction?.cause === 'price' ? after.auction.endMs : undefined, auction?.endMs);
      }
    },
  );

  property(
    'the same input gives the same events, looked at or not, beside another venue',
    { reaching: ['trade', 'auction-extended', 'mark-price'] },
    (steps, saw, flow) => {
      const twins = [start(flow), start(flow)];
      for (const { command, refusal, events } of steps) {
        for (const twin of twins) deepEqual(twin.send(command), { refusal, events });
        for (const { kind } of events) saw(kind);
      }
    },
  );
});
