// Why a price auction may start, and for how long.
import { firstCourses, surelyBreached, type Checked } from '../courses.js';
import type { Auction, Market } from '../market.js';
import type { Price } from '../prices.js';
import type { Complaint, Rules, Ruling } from '../rulings.js';
import { precedes } from '../triggers.js';
import { causeOfWrongCheck, lengthOf, noBreach, rangeOf, reckoning } from '../wording.js';

export interface Halt {
  readonly auction: Auction;
  /** One of these started it. The likeliest comes first. */
  readonly prices: readonly Checked[];
  /** Absent if the venue does not tell of such events. */
  readonly wasAnnounced?: boolean;
  /** What has just happened, if it is something that must start no auction. */
  readonly after?: { readonly kind: 'settlement' | 'network-order'; readonly price: Price };
}

function settlementUnchecked(market: Market, halt: Halt): Ruling {
  if (halt.after?.kind !== 'settlement' || hasCause(market, halt.prices)) return;
  const { text } = halt.after.price;
  return { message: `A settlement price of ${text} started an auction.`, price: text };
}

function networkTradeUnchecked(market: Market, halt: Halt): Ruling {
  if (halt.after?.kind !== 'network-order' || hasCause(market, halt.prices)) return;
  const { text } = halt.after.price;
  return { message: `The network's order at ${text} started an auction.`, price: text };
}

function validPriceProceeds(market: Market, { prices }: Halt): Ruling {
  if (hasCause(market, prices)) return hasSureCause(market, prices);
  const price = prices.find((each) => typeof each === 'object');
  const why = price ? `${price.text} is inside every bound` : 'no price was to be checked';
  return {
    ...noBreach(market, price, `A price auction started, though ${why}`),
    ...causeOfWrongCheck(market),
  };
}

function triggerOrder(market: Market, halt: Halt): Ruling {
  const { auction, prices } = halt;
  if (auction.endMs === undefined) return;
  if (fits(market, halt)) {
    const breached = surelyBreached(market, auction, { fired: [] }, prices[0]);
    return new Set(breached.map(({ extensionMs }) => extensionMs)).size > 1;
  }
  const fitsAnother = firstCourses(market, auction, prices, 'trigger-order').length > 0;
  return fitsAnother && wrongLength(market, halt, ", which is a later trigger's extension");
}

function minimumAuctionLength(market: Market, halt: Halt): Ruling {
  const [minimumMs = 0] = halt.auction.minimumsMs;
  if (fits(market, halt) || !market.triggers.some((each) => each.extensionMs < minimumMs)) return;
  const wrong = wrongLength(market, halt, `, under a minimum of ${lengthOf(minimumMs)}`);
  return { ...wrong, mayStemFrom: 'auction-length' };
}

function auctionLength(market: Market, halt: Halt): Ruling {
  const { startMs, endMs } = halt.auction;
  const earlyMs = market.nowMs - startMs;
  if (earlyMs !== 0) {
    const when = `${lengthOf(Math.abs(earlyMs))} ${earlyMs > 0 ? 'before' : 'after'}`;
    return { message: `A price auction is said to start ${when} the breach.` };
  }
  return endMs !== undefined && (fits(market, halt) || wrongLength(market, halt));
}

function significantChangeEvent(_: Market, { wasAnnounced }: Halt): Ruling {
  if (wasAnnounced !== false) return wasAnnounced;
  return { message: 'A price auction started, and no significant price change was announced.' };
}

export const HALT_RULES: Rules<Halt> = [
  ['settlement-unchecked', settlementUnchecked],
  ['network-trade-unchecked', networkTradeUnchecked],
  ['valid-price-proceeds', validPriceProceeds],
  ['trigger-order', triggerOrder],
  ['minimum-auction-length', minimumAuctionLength],
  ['auction-length', auctionLength],
  ['significant-change-event', significantChangeEvent],
];

export function hasCause(market: Market, prices: readonly Checked[]): boolean {
  return prices.some((price) =>
    typeof price === 'object'
      ? market.overallStanding(price) !== 'inside'
      : price === 'unseen' && market.triggers.length > 0,
  );
}

export function hasSureCause(market: Market, prices: readonly Checked[]): boolean {
  return prices.some(
    (each) => typeof each === 'object' && market.overallStanding(each) === 'outside',
  );
}

function fits(market: Market, { auction, prices }: Halt): boolean {
  return firstCourses(market, auction, prices).length > 0;
}

function wrongLength(market: Market, { auction, prices }: Halt, aside = ''): Complaint {
  const set = `A price auction was set to last ${lengthOf(auction.endMs! - auction.startMs)}${aside}.`;
  const [price] = prices;
  const breached = surelyBreached(market, auction, { fired: [] }, price);
  const first = breached.find((each) => !breached.some((other) => precedes(other, each)));
  if (!first) return { message: `${set} No trigger that can have fired has that extension.` };
  const numbers = reckoning(market, first);
  const { text } = price as Price;
  const message = `${set} The first to be breached by ${text} is where ${rangeOf(numbers)}.`;
  return { message, ...numbers, price: text };
}
