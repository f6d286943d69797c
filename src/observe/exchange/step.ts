// One command on one market, and what came of it.
import type { Command, Event, EventOf, MarketView } from '../../protocol/messages.js';
import type { Action, Refusal } from '../../protocol/messages.js';
import type { AuctionStart, CheckedPrice } from '../facts.js';
import { kindOfAuction, type Auction, type Market } from '../market.js';
import { isSame, priceOf, type Price } from '../prices.js';
import { millisecondsOf } from '../../text/numbers.js';
import type { Network } from './network.js';

export const NETWORK = 'network';

export interface Claims {
  /** Whether the venue tells of every mark price, breach and auction. */
  readonly hasEvents: boolean;
  /** Whether it tells of breaches, which it may do without the rest. */
  readonly announcesBreaches: boolean;
}

/** With no command, it is just a look at a market on which nothing should have happened. */
export interface Step {
  readonly command?: Command;
  readonly refusal?: Refusal;
  readonly events: readonly Event[];
  readonly network: Network;
  readonly claims: Claims;
}

/** A step with its outcome, which comes from the view after it or else from its events. */
export interface Outcome extends Step {
  readonly action: Action | undefined;
  readonly viewBefore: MarketView | undefined;
  readonly view: MarketView | undefined;
  readonly auction: AuctionStart | undefined;
  /** The network's aside. */
  readonly fills: readonly Price[];
  readonly networkFills: readonly Price[];
  readonly marks: readonly Price[];
  /** The prices that were announced as significant changes. */
  readonly announced: readonly Price[];
}

export function outcomeOf(
  step: Step,
  market: Market,
  viewBefore: MarketView | undefined,
  view: MarketView | undefined,
): Outcome {
  const { command, events } = step;
  const fills: Price[] = [];
  const networkFills: Price[] = [];
  const marks: Price[] = [];
  const announced: Price[] = [];
  for (const event of events) {
    if (event.kind === 'mark-price') marks.push(priceOf(event.price));
    if (event.kind === 'significant-price-change') announced.push(priceOf(event.price));
    if (event.kind !== 'trade') continue;
    (isNetworks(event) ? networkFills : fills).push(priceOf(event.price));
  }
  const shownMark = optionalPrice(view?.markPrice);
  if (shownMark && !isSame(shownMark, marks.at(-1) ?? market.markPrice)) marks.push(shownMark);
  return {
    ...step,
    action: command?.op === 'apply' ? command.action : undefined,
    viewBefore,
    view,
    auction: auctionAfter(step, view, market.auction),
    fills,
    networkFills,
    marks,
    announced,
  };
}

export function isNetworks({ buyer, seller }: EventOf<'trade'>): boolean {
  return buyer === NETWORK || seller === NETWORK;
}

function optionalPrice(text: string | undefined): Price | undefined {
  return text === undefined ? undefined : priceOf(text);
}

export function indicativeIn(view: MarketView | undefined): CheckedPrice {
  return view ? (optionalPrice(view.auction?.indicativePrice) ?? 'none') : 'unseen';
}

function auctionAfter(
  { command, events, network }: Step,
  view: MarketView | undefined,
  before: Auction | undefined,
): AuctionStart | undefined {
  const begun = (cause: string, startMs: number, endMs?: number): AuctionStart => ({
    cause: kindOfAuction(cause),
    startMs,
    endMs,
    minimumMs: network.minimumAuctionMs,
  });
  if (view) {
    if (!view.auction) return;
    const { cause, start, end } = view.auction;
    return begun(cause, millisecondsOf(start), end === undefined ? end : millisecondsOf(end));
  }
  let auction = before && begun(before.cause, before.startMs, before.endMs);
  if (command?.op === 'createMarket') auction = begun('opening', network.nowMs);
  for (const event of events) {
    if (event.kind === 'auction-started') auction = begun(event.cause, network.nowMs);
    if (event.kind === 'auction-extended') auction &&= { ...auction, endMs: undefined };
    if (event.kind === 'auction-ended') auction = undefined;
  }
  return auction;
}
