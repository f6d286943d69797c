// Which prices may become the mark price.
import type { MarketView } from '../../driver/protocol/messages.js';
import type { Market } from '../market.js';
import { isSame, priceOf, type Price } from '../prices.js';
import type { Rules, Ruling } from '../rulings.js';
import { breach, causeOfWrongCheck } from '../wording.js';

/** The auction before may have ended in this very block, and its price is no candidate. */
function markPriceInAuction(market: Market, price: Price): Ruling {
  if (market.auction?.cause !== 'price' || isOwed(market, price)) return;
  return { message: `The mark price became ${price.text} in a price auction.`, price: price.text };
}

function uncrossingMarkPrice(market: Market, price: Price): Ruling {
  const owed = market.owedMarkPrice;
  if (!owed) return;
  if (isOwed(market, price)) return true;
  const message = `A price auction uncrossed at ${owed.text}, and the next mark price was ${price.text}.`;
  return { message, price: price.text };
}

/** At the end of a block. */
export function uncrossingPriceIgnored(market: Market): Ruling {
  const { owedMarkPrice: owed, markPrice } = market;
  if (!owed || !markPrice || isOwed(market, markPrice)) return;
  const message = `A price auction uncrossed at ${owed.text}, and the mark price was still ${markPrice.text} when the block ended.`;
  return { message, price: markPrice.text };
}

function isOwed({ owedMarkPrice: owed, grid }: Market, price: Price): boolean {
  return !!owed && (isSame(price, owed) || Math.abs(price.value - owed.value) < grid.blur);
}

export function markPriceChecked(market: Market, price: Price): Ruling {
  const standing = market.overallStanding(price);
  if (standing !== 'outside') return standing === 'inside' && market.triggers.length > 0;
  return {
    ...breach(market, price, `The mark price became ${price.text}`),
    ...causeOfWrongCheck(market),
  };
}

/** In a price auction and just after it, these take the place of the bounds. */
export const MARK_PRICE_RULES: Rules<Price> = [
  ['mark-price-in-auction', markPriceInAuction],
  ['uncrossing-mark-price', uncrossingMarkPrice],
];

/** A candidate that the venue was bound to make, and after which it still trades. */
export function candidateIgnored(market: Market, price: Price): Ruling {
  if (market.overallStanding(price) !== 'outside') return;
  return breach(market, price, `A mark price candidate of ${price.text} started no auction`);
}

/** Once a market has both terminated and been given its settlement price. */
export function settlementStands(market: Market, price: Price, view: MarketView): Ruling {
  const { mode, markPrice } = view;
  if (market.overallStanding(price) !== 'outside') return;
  if (mode === 'settled' && markPrice !== undefined && isSame(price, priceOf(markPrice)))
    return true;
  const state = mode === 'auction' ? 'in an auction' : `${mode} at ${markPrice ?? 'no price'}`;
  const message = `After a settlement price of ${price.text}, the market is ${state}.`;
  return { message, price: price.text };
}
