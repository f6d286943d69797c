// Node's assertions, because these run very often and chai's are far slower.
import { deepEqual, ok } from 'node:assert/strict';
import { describe } from 'node:test';
import { NETWORK } from '../../src/index.js';
import { NaiveMarket } from './naive/market.js';
import { has } from './play.js';
import { property } from './property.js';

function inNumbers(value) {
  if (typeof value === 'bigint') return Number(value);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(inNumbers);
  const copy = {};
  for (const key in value) if (value[key] !== undefined) copy[key] = inNumbers(value[key]);
  return copy;
}

const naiveMarket = ({ rules, network, definition }) =>
  new NaiveMarket(rules, network, inNumbers(definition));

describe('against a naive market', () => {
  const rules = ['spec', 'spec-2023'];

  // If both of these fail, read the second: it stops where the two markets first differ.
  property(
    'nothing trades continuously outside an active bound',
    {
      rules,
      reaching: ['a trade on a bound', 'a reference that has moved', 'a network trade outside'],
    },
    (steps, saw, flow) => {
      const naive = naiveMarket(flow);
      for (const { command, before, trades } of steps) {
        const bounds = before.mode === 'continuous' && trades.length > 0 ? naive.bounds() : [];
        for (const { price, buyer, seller } of inNumbers(trades)) {
          for (const { min, max, reference } of bounds) {
            const isInside = price >= min && price <= max;
            if ([buyer, seller].includes(NETWORK)) saw('a network trade outside', !isInside);
            else ok(isInside, `${price} traded outside ${min} to ${max}`);
            saw('a trade on a bound', price === min || price === max);
            saw('a reference that has moved', reference !== bounds.at(-1).reference);
          }
        }
        naive.carryOut(inNumbers(command));
      }
    },
  );

  property(
    'the book, trades, refusals, bounds, auctions and mark prices are the same',
    {
      rules,
      reaching: [
        ...['active', 'parked', 'filled', 'partially-filled', 'stopped', 'cancelled', 'expired'],
        ...['auction-started', 'auction-extended', 'auction-ended'],
        ...['a breach by submit', 'a breach by amend', 'a breach by endBlock'],
        ...['a trade by amend', 'a sweep', 'hidden volume shared', 'a peg repriced'],
        ...['an update in a price auction', 'a stale trigger ignored'],
      ],
    },
    (steps, saw, flow) => {
      const naive = naiveMarket(flow);
      for (const [index, step] of steps.entries()) {
        const reason = naive.carryOut(inNumbers(step.command));
        const place = { step: index, command: step.command };
        deepEqual({ place, ...shownByEngine(step) }, { place, ...shownByNaive(naive, reason) });
        noteCases(step, saw);
      }
    },
  );
});

function shownByEngine({ refusal, events, trades, after }) {
  const { auction, markPrice, lastTradedPrice, bounds, book } = after;
  const changes = events.filter(({ kind }) => kind === 'significant-price-change');
  return inNumbers({
    reason: refusal?.reason,
    breaches: refusal?.breach
      ? [refusal.breach]
      : changes.map(({ bound, price }) => ({ bound, price })),
    trades: trades.map(({ buyOrder, sellOrder, price, size }) => ({
      buyOrder,
      sellOrder,
      price,
      size,
    })),
    auction: auction && { ...auction, extendedBy: undefined },
    ...{ markPrice, lastTradedPrice, bounds, book },
  });
}

function shownByNaive(naive, reason) {
  const { breaches, trades, auction, markPrice, lastTradedPrice } = naive;
  const { price: indicativePrice, volume: indicativeVolume } = naive.indicative() ?? {};
  const orders = [...naive.book.side('buy'), ...naive.book.side('sell')];
  return inNumbers({
    ...{ reason, breaches, trades, markPrice, lastTradedPrice },
    auction: auction && { ...auction, indicativePrice, indicativeVolume },
    bounds: naive.bounds(),
    book: orders.map(({ id, side, price, remaining, iceberg, visible }) => ({
      order: id,
      ...{ side, price, remaining, visible: iceberg && visible },
    })),
  });
}

function noteCases(step, saw) {
  const { command, before, after, events, trades } = step;
  const was = (id) => before.book.find(({ order }) => order === id);
  for (const event of events) saw(event.status ?? event.kind);
  saw(`a breach by ${command.op}`, has(step, 'significant-price-change'));
  saw(`a trade by ${command.op}`, trades.length > 0);
  saw('a sweep', new Set(trades.map(({ price }) => price)).size > 1);
  const fromHidden = trades.filter(({ buyOrder, sellOrder, size }) =>
    [buyOrder, sellOrder].some((id) => size > was(id)?.visible),
  );
  saw('hidden volume shared', fromHidden.length > 1 && fromHidden[0].price === fromHidden[1].price);
  const hasMoved = ({ order, price }) => was(order) && was(order).price !== price;
  saw('a peg repriced', command.op === 'submit' && after.book.some(hasMoved));
  saw(
    'an update in a price auction',
    command.op === 'updateMarket' && before.auction?.cause === 'price',
  );
  if (before.auction?.cause !== 'price' || trades.length === 0) return;
  const [{ price }] = trades;
  const lengthMs = before.auction.endMs - before.auction.startMs;
  const isIgnored = ({ trigger, min, max }) =>
    trigger.horizonMs < lengthMs && (price < min || price > max);
  saw('a stale trigger ignored', before.bounds.some(isIgnored));
}
