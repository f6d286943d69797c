// What becomes of an order or an amendment in continuous trading.
import type { Market } from '../market.js';
import type { Price } from '../prices.js';
import type { Rules, Ruling } from '../rulings.js';
import { breach, noBreach } from '../wording.js';

export interface Transaction {
  /** Whether it is valid in an auction. */
  readonly isPersistent: boolean;
  /** Each price at which the book might have filled it, if the book was seen. */
  readonly reach?: readonly Price[];
  /** The last of them, if it would surely have traded so far. */
  readonly arrival?: Price;
  readonly fills: readonly Price[];
  /** For its price. */
  readonly wasRefused: boolean;
  /** `maybe` if one began, and a mark price candidate may have been the cause. */
  readonly startedAuction: boolean | 'maybe';
  /** These two are absent if the book was not seen. */
  readonly isOnBook?: boolean;
  readonly leftBookAlone?: boolean;
}

export function transactionChecked(market: Market, arrival: Price): Ruling {
  const standing = market.overallStanding(arrival);
  if (standing !== 'outside') return standing === 'inside' && market.triggers.length > 0;
  return breach(market, arrival, `A trade was made at ${arrival.text}`);
}

function atomicCheck(market: Market, transaction: Transaction): Ruling {
  const { fills, wasRefused, startedAuction, leftBookAlone } = transaction;
  const price = breachingPrice(market, transaction);
  if (!price || !(wasRefused || startedAuction)) return;
  const stopped = `An order was stopped short of ${price.text}`;
  if (fills[0]) return breach(market, price, `${stopped} after it had traded at ${fills[0].text}`);
  return leftBookAlone !== false || breach(market, price, `${stopped} and changed the book`);
}

function validPriceProceeds(market: Market, { reach, fills, wasRefused }: Transaction): Ruling {
  if (!reach?.every((price) => market.overallStanding(price) === 'inside')) return;
  if (!wasRefused) return fills.length > 0 && market.triggers.length > 0;
  const last = reach.at(-1);
  const would = last ? `have traded at ${last.text}, inside every bound` : 'not have traded';
  return noBreach(market, last, `An order was refused for its price, though it would ${would}`);
}

function persistentOrder(market: Market, transaction: Transaction): Ruling {
  const { isPersistent, wasRefused, startedAuction, isOnBook } = transaction;
  const price = breachingPrice(market, transaction);
  if (!isPersistent || !price) return;
  const order = `A persistent order that would have traded at ${price.text}`;
  if (wasRefused) return breach(market, price, `${order} was refused`);
  if (!startedAuction) return breach(market, price, `${order} started no auction`);
  return isOnBook !== false || breach(market, price, `${order} was left out of its auction`);
}

function nonPersistentOrder(market: Market, transaction: Transaction): Ruling {
  const { isPersistent, startedAuction, isOnBook } = transaction;
  const price = breachingPrice(market, transaction);
  if (isPersistent || !price) return;
  const order = `A non-persistent order that would have traded at ${price.text}`;
  if (startedAuction === true) return breach(market, price, `${order} started an auction`);
  return !isOnBook || breach(market, price, `${order} went on the book`);
}

export const TRANSACTION_RULES: Rules<Transaction> = [
  [
    'transaction-checked',
    (market, { fills }) => fills[0] && transactionChecked(market, fills.at(-1)!),
  ],
  ['atomic-check', atomicCheck],
  ['valid-price-proceeds', validPriceProceeds],
  ['persistent-order', persistentOrder],
  ['non-persistent-order', nonPersistentOrder],
];

function breachingPrice(market: Market, { arrival }: Transaction): Price | undefined {
  return arrival && market.overallStanding(arrival) === 'outside' ? arrival : undefined;
}
