// The types of what a venue's methods take. Limits on the values are checked where they are used.
import { TIMES_IN_FORCE } from './book/order.js';
import type { Outcome, RefusalReason } from './refusals.js';
import {
  amount,
  byKind,
  field,
  listOf,
  objectWith,
  ofType,
  oneOf,
  optional,
  record,
  refusedAs,
  text,
  validateShape,
  wholeNumber,
  type Shape,
} from './shapes.js';

const number = ofType('number');
const flag = optional(ofType('boolean'));
/** A number is read as it prints. */
const decimal = ofType('string', 'number', 'bigint');
const price = refusedAs('invalid-price', amount);
const size = refusedAs('invalid-size', amount);

const lengths = {
  horizonMs: refusedAs('invalid-horizon', wholeNumber),
  extensionMs: refusedAs('invalid-extension', wholeNumber),
};
const factor = refusedAs('invalid-factor', decimal);
const triggers = listOf(
  byKind({
    'model-based': { ...lengths, probability: refusedAs('invalid-probability', decimal) },
    'model-free': { ...lengths, maxUpMoveFactor: factor, maxDownMoveFactor: factor },
  }),
);

const riskModel = refusedAs(
  'invalid-risk-model',
  byKind({
    'log-normal': { mu: decimal, sigma: decimal, r: decimal, tau: decimal, riskAversion: decimal },
    simple: { maxMoveUp: decimal, maxMoveDown: decimal, longFactor: decimal, shortFactor: decimal },
  }),
);

const weighed = { weight: decimal, staleAfterMs: number };
const sources = listOf(
  byKind({
    trades: { ...weighed, decayWeight: decimal, decayPower: decimal },
    book: { ...weighed, cashAmount: amount, initialMarginFactor: decimal, linearSlippage: decimal },
    oracle: { ...weighed, name: text },
    median: weighed,
  }),
);
const markPriceMethod = byKind({ 'last-trade': {}, weight: { sources }, median: { sources } });

const changes = {
  riskModel: optional(riskModel),
  triggers: optional(triggers),
  markPriceMethod: optional(refusedAs('invalid-mark-price-method', markPriceMethod)),
  uncheckedTriggers: flag,
};

const definition = record({
  name: text,
  product: oneOf('future', 'spot'),
  ...changes,
  riskModel,
  tick: amount,
  quoteUnit: optional(amount),
  openingAuctionMs: number,
  batchAuctionMs: optional(number),
  liquidity: optional(
    record({ windowMs: number, scalingFactor: decimal, triggeringRatio: decimal }),
  ),
  margin: optional(
    record({
      asset: text,
      linearSlippage: decimal,
      searchFactor: decimal,
      initialFactor: decimal,
      releaseFactor: decimal,
      bondPenalty: decimal,
      successorOf: optional(record({ market: text, insuranceShare: decimal })),
    }),
  ),
});

const network = record({
  defaultTriggers: optional(triggers),
  minimumAuctionMs: optional(number),
  markPriceFrequencyMs: optional(number),
});

const side = oneOf('buy', 'sell');
const timeInForce = oneOf(...TIMES_IN_FORCE);
const limit = optional(price);
const expiry = optional(number);
const peg = optional(record({ reference: oneOf('bid', 'ask', 'mid'), offset: amount }));
const iceberg = optional(record({ peak: size, minimumVisible: size }));

/** Written out, since looking up each field by its key would cost half as much as the order. */
const order = objectWith(
  (given) =>
    field('id', text(given.id)) ??
    field('party', text(given.party)) ??
    field('side', side(given.side)) ??
    field('size', size(given.size)) ??
    field('price', limit(given.price)) ??
    field('timeInForce', timeInForce(given.timeInForce)) ??
    field('expiresAtMs', expiry(given.expiresAtMs)) ??
    field('postOnly', flag(given.postOnly)) ??
    field('peg', peg(given.peg)) ??
    field('iceberg', iceberg(given.iceberg)),
);

const amendment = record({
  id: text,
  price: limit,
  sizeDelta: optional(size),
  timeInForce: optional(timeInForce),
  expiresAtMs: expiry,
  peg,
});

const action = byKind({
  'oracle-price': { oracle: text, price },
  terminate: {},
  suspend: {},
  resume: {},
  'settlement-price': { price },
  close: { price: optional(price) },
  'commit-stake': { party: text, amount },
  deposit: { party: text, amount },
  'fund-insurance': { amount },
});

function argument(name: string, shape: Shape, reason: RefusalReason): (value: unknown) => Outcome {
  return (value) => validateShape(name, value, shape, reason);
}

/** Each refuses an argument that is of the wrong type, or of an unknown kind. */
export const checkType = {
  network: argument('parameters', network, 'invalid-network-parameter'),
  definition: argument('definition', definition, 'invalid-market'),
  changes: argument('changes', record(changes), 'invalid-market'),
  marketName: argument("a market's name", text, 'unknown-market'),
  time: argument('timeMs', wholeNumber, 'time-went-back'),
  order: argument('order', order, 'invalid-order'),
  orderId: argument("an order's id", text, 'unknown-order'),
  amendment: argument('amendment', amendment, 'invalid-order'),
  action: argument('action', action, 'invalid-action'),
};
