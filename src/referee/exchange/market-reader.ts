// Works out what happened on one market, from a command's events and the views on either side.
import type { Command, Event, EventOf, MarketView } from '../../driver/protocol/messages.js';
import type { MarkPriceMethod, Refusal, Trigger } from '../../driver/protocol/messages.js';
import type { Checked } from '../courses.js';
import type { Auction } from '../market.js';
import type { AuctionStart, MarketReferee } from '../market-referee.js';
import { isSame, millisecondsOf, priceOf, type Price } from '../prices.js';
import { hasCause, hasSureCause, type Halt } from '../rules/auction-start.js';
import { candidateIgnored } from '../rules/mark-prices.js';
import type { Rulings } from '../rulings.js';
import { areSameTriggers } from '../triggers.js';
import {
  amended,
  hasNoOtherFlaw,
  isPersistent,
  isSameBook,
  reachOf,
  type Order,
} from './orders.js';

export interface Network {
  readonly defaultTriggers: readonly Trigger[];
  readonly minimumAuctionMs: number;
  readonly hasMarkPriceFrequency: boolean;
  /** Whether the venue tells of every mark price, breach and auction. */
  readonly hasEvents: boolean;
}

/** With no command, it is just a look at a market on which nothing should have happened. */
export interface Step {
  readonly command?: Command;
  readonly refusal?: Refusal;
  readonly events: readonly Event[];
  readonly nowMs: number;
  readonly network: Network;
}

/** A step with its outcome, which comes from the view after it or else from its events. */
interface Seen extends Step {
  readonly view: MarketView | undefined;
  readonly auction: AuctionStart | undefined;
  /** The network's aside. */
  readonly fills: readonly Price[];
  readonly marks: readonly Price[];
}

const NETWORK = 'network';

export class MarketReader {
  private readonly orders = new Map<string, Order>();
  /** The view since the last command, if there was one. */
  private view: MarketView | undefined;
  private isAdrift = false;
  private method: MarkPriceMethod | undefined;
  private settlementPrice: Price | undefined;
  private networkPrice: Price | undefined;
  /** The value of a lone oracle, until the block in which it came is over. */
  private dueCandidate: Price | undefined;

  constructor(
    readonly referee: MarketReferee,
    private readonly rulings: Rulings,
  ) {}

  read(step: Step, view?: MarketView): void {
    const { referee } = this;
    referee.advance(step.nowMs);
    if (!referee.market.isTerminated) {
      if (!step.refusal) this.readTerms(step, view);
      const seen = this.outcomeOf(step, view);
      if (!this.readTermination(seen)) {
        if (seen.command?.op === 'createMarket') this.adopt(seen);
        else if (this.isAdrift || (!view && !step.network.hasEvents)) this.drift(seen);
        else this.readTrading(seen);
      }
      if (view) this.readMarketData(step, view);
    }
    this.readSettlement(step, view);
    this.view = view;
  }

  private readTerms({ command, network }: Step, view: MarketView | undefined): void {
    const { referee } = this;
    if (command?.op === 'submit') this.orders.set(command.order, command);
    if (command?.op === 'setNetwork')
      referee.market.auction?.minimumsMs.push(network.minimumAuctionMs);
    if (command?.op !== 'createMarket' && command?.op !== 'updateMarket') return;
    // An empty list may mean none, or the default.
    const isDefault = view && areSameTriggers(view.triggers, network.defaultTriggers);
    const triggers = command.triggers?.length === 0 && isDefault ? view.triggers : command.triggers;
    this.method = command.markPriceMethod ?? this.method;
    this.dueCandidate = undefined;
    if (command.op === 'createMarket') referee.market.adopt({ triggers });
    else referee.update({ triggers, riskModel: command.riskModel });
  }

  private outcomeOf(step: Step, view: MarketView | undefined): Seen {
    const { market } = this.referee;
    const trades = eventsOf(step, 'trade');
    const isNetworks = ({ buyer, seller }: EventOf<'trade'>): boolean =>
      buyer === NETWORK || seller === NETWORK;
    this.networkPrice = optionalPrice(trades.findLast(isNetworks)?.price) ?? this.networkPrice;
    const fills = trades.filter((each) => !isNetworks(each)).map(({ price }) => priceOf(price));
    const marks = eventsOf(step, 'mark-price').map(({ price }) => priceOf(price));
    const shownMark = optionalPrice(view?.markPrice);
    if (shownMark && !isSame(shownMark, marks.at(-1) ?? market.markPrice)) marks.push(shownMark);
    return { ...step, view, fills, marks, auction: auctionAfter(step, view, market.auction) };
  }

  private readTermination({ command, refusal, view }: Seen): boolean {
    const action = command?.op === 'apply' && !refusal && command.action.kind;
    const isOver = view?.mode === 'terminated' || view?.mode === 'settled';
    return (this.referee.market.isTerminated =
      isOver || action === 'terminate' || action === 'close');
  }

  /** With neither events nor a view, the next view is taken on trust. */
  private drift(seen: Seen): void {
    const { command, fills, view, marks } = seen;
    const isQuiet = (command?.op === 'submit' || command?.op === 'cancel') && fills.length === 0;
    if (!isQuiet || marks.length > 0 || this.isComposite) this.referee.loseTrack();
    this.rulings.cannotJudge('commands with neither market events nor a view on each side');
    this.referee.market.lastTrade = fills.at(-1) ?? this.referee.market.lastTrade;
    this.isAdrift = !view;
    if (view) this.adopt(seen);
  }

  private adopt({ auction, marks }: Seen): void {
    const { market } = this.referee;
    market.auction = undefined;
    market.markPrice = marks.at(-1) ?? market.markPrice;
    if (!auction) return;
    this.referee.startAuction(auction);
    market.auction!.update = 'unsure';
  }

  private readTrading(seen: Seen): void {
    const { referee } = this;
    const { market } = referee;
    const before = market.auction;
    const goesOn = before !== undefined && before.startMs === seen.auction?.startMs;
    if (goesOn) return this.readAuction(seen, before);

    if (before?.cause === 'other' && seen.auction?.cause === 'price' && seen.fills.length === 0) {
      // One venue extends a batch that would uncross out of bounds, and another replaces it.
      referee.rule('any-trading-mode', hasSureCause(market, [indicativeIn(seen.view)]));
      return referee.startAuction(seen.auction);
    }

    const lastTrade = market.lastTrade;
    const order = before ? undefined : this.orderIn(seen);
    if (before) this.readAuctionEnd(seen, before);
    const isHalted = seen.auction?.cause === 'price';
    const candidates = isHalted ? this.candidatesIn(seen, lastTrade) : [];
    let halt: Omit<Halt, 'auction'> | undefined = this.haltIn(seen, candidates);
    if (order) halt = this.readOrder(seen, order, halt);
    else if (!before && seen.fills[0]) referee.trade(seen.fills.at(-1)!);

    // The mark price that an auction of another kind leaves is not held to the bounds.
    if (before && !before.isProtective) this.takeMarks(seen.marks);
    else
      for (const price of [...this.unannouncedMark(seen), ...seen.marks]) referee.markPrice(price);
    if (seen.auction) referee.startAuction(seen.auction, halt);
    this.readCandidate(seen);
  }

  private readOrder(
    seen: Seen,
    order: Order,
    halt: Omit<Halt, 'auction'>,
  ): Omit<Halt, 'auction'> | undefined {
    const { referee, orders } = this;
    const { command, refusal, fills, auction, view } = seen;
    const book = this.view?.book;
    const { reach, arrival } = book ? reachOf(order, book, orders) : {};
    if (order.party === NETWORK) {
      const price = arrival ?? this.networkPrice;
      const isTest = price && referee.market.overallStanding(price) === 'outside';
      referee.rule('network-trade-unchecked', isTest && !auction);
      return { ...halt, after: price && { kind: 'network-order', price } };
    }
    const isHalted = auction?.cause === 'price';
    const wasRefused =
      refusal?.reason === 'price-out-of-bounds' ||
      (refusal?.reason === 'other' &&
        arrival !== undefined &&
        hasNoOtherFlaw(command!, referee.market.terms, book!));
    const isSpared = refusal ? !wasRefused : auction && !isHalted;
    // What a refused amendment leaves on the book is the order as it was.
    const isOnBook = view?.book.some(
      (each) =>
        each.order === order.order && (command?.op === 'submit' || +each.price === +order.price!),
    );
    const isRight = referee.transaction({
      ...{ isPersistent: isPersistent(order), reach, fills, wasRefused, isOnBook },
      arrival: isSpared ? undefined : arrival,
      startedAuction: isHalted && (hasCause(referee.market, halt.prices) ? 'maybe' : true),
      leftBookAlone:
        book && view && isSameBook(book, view.book, orders, refusal ? undefined : order.order),
    });
    if (!isRight) return undefined;
    const announced = eventsOf(seen, 'significant-price-change').map(({ price }) => priceOf(price));
    const unseen: Checked[] = announced.length > 0 ? announced : ['unseen'];
    const own = fills.length > 0 ? [] : (reach?.toReversed() ?? unseen);
    return { ...halt, prices: [...own, ...halt.prices] };
  }

  private orderIn({ command }: Seen): Order | undefined {
    if (command?.op === 'submit') return command;
    const order = command?.op === 'amend' && this.orders.get(command.order);
    return order ? amended(order, command, this.view?.book) : undefined;
  }

  /** The mark price candidates that may have been made in this step. */
  private candidatesIn(seen: Seen, lastTrade: Price | undefined): Checked[] {
    if (!this.isComposite)
      return [seen.fills.at(-1), lastTrade].filter((each) => each !== undefined);
    const announced = eventsOf(seen, 'significant-price-change').map(({ price }) => priceOf(price));
    return announced.length > 0 ? announced : ['unseen'];
  }

  private haltIn(seen: Seen, prices: readonly Checked[]): Omit<Halt, 'auction'> {
    const { command, network } = seen;
    const [announced] = eventsOf(seen, 'significant-price-change');
    const wasAnnounced = network.hasEvents ? announced !== undefined : undefined;
    if (command?.op === 'apply' && command.action.kind === 'settlement-price') {
      const after = { kind: 'settlement', price: priceOf(command.action.price) } as const;
      return { prices, wasAnnounced, after };
    }
    const price = this.networkPrice;
    const isNetworks = price && (!announced || isSame(price, priceOf(announced.price)));
    return {
      prices,
      wasAnnounced,
      after: isNetworks ? { kind: 'network-order', price } : undefined,
    };
  }

  private readAuction(seen: Seen, auction: Auction): void {
    const { referee } = this;
    const { command, view, fills, marks, nowMs } = seen;
    const { endMs } = seen.auction!;
    const extendedBy =
      eventsOf(seen, 'auction-extended').at(-1)?.cause ?? view?.auction?.extendedBy;
    if (auction.cause === 'other' && extendedBy === 'price' && !auction.isProtective) {
      auction.isProtective = true;
      referee.rule('any-trading-mode', hasSureCause(referee.market, [indicativeIn(view)]));
    }
    if (auction.cause !== 'price') {
      auction.endMs = endMs;
      return this.takeMarks(marks);
    }
    for (const price of marks) referee.markPrice(price);
    const isOracle = command?.op === 'apply' && command.action.kind === 'oracle-price';
    referee.rule('mark-price-in-auction', isOracle && marks.length === 0);
    if (fills[0]) {
      const message = `A trade was made at ${fills[0].text} while a price auction ran.`;
      referee.rule('auction-length', { message, price: fills[0].text });
    }

    const isShared = extendedBy !== undefined && extendedBy !== 'price';
    if (isShared || endMs === undefined || auction.endMs === undefined) {
      auction.courses = undefined;
      auction.endMs = isShared ? undefined : endMs;
    } else if (endMs !== auction.endMs || (command?.op === 'beginBlock' && nowMs > endMs && view)) {
      // Orders may have expired before the venue looked, or after.
      const prices = [view, this.view].map((each) => indicativeIn(each));
      referee.review({ prices, hasEnded: false, endMs });
    }
  }

  private readAuctionEnd(seen: Seen, auction: Auction): void {
    const { referee } = this;
    const { command, fills, marks, view, network } = seen;
    const uncrossing = fills.at(-1);
    const indicative = indicativeIn(this.view);
    const mayExpire = this.view?.book.some(({ order }) => this.orders.get(order)?.expiresAt);
    const isSameBook = command?.op === 'beginBlock' && !mayExpire;
    const leftCrossedAt =
      !uncrossing && isSameBook && typeof indicative === 'object' ? indicative : undefined;
    const prices: Checked[] = [uncrossing ?? 'none', ...(mayExpire ? [indicative] : [])];
    if (eventsOf(seen, 'auction-extended').some(({ cause }) => cause === 'price')) {
      auction.isProtective = true;
    }
    if (
      !uncrossing &&
      view?.lastTradedPrice &&
      !isSame(this.networkPrice, priceOf(view.lastTradedPrice))
    ) {
      referee.market.lastTrade ??= priceOf(view.lastTradedPrice);
    }
    referee.review({ prices, hasEnded: true, uncrossing, leftCrossedAt }, marks.at(-1));
    // A later candidate may already have taken the place of the uncrossing price, unseen.
    if (!network.hasEvents && this.isComposite) referee.market.owedMarkPrice = undefined;
  }

  private takeMarks(marks: readonly Price[]): void {
    const { market } = this.referee;
    for (const price of marks)
      market.history.record(market.nowMs, (market.markPrice = price), true);
  }

  /** With no events, a mark price that is set to what it was cannot be told from none. */
  private unannouncedMark({ command, fills, marks, network }: Seen): Price[] {
    const { markPrice, lastTrade } = this.referee.market;
    if (network.hasEvents || !markPrice || !command || marks.length > 0) return [];
    const isDue = command.op === 'endBlock' || fills.length > 0;
    return this.isComposite || (isDue && isSame(markPrice, lastTrade)) ? [markPrice] : [];
  }

  /** The one candidate that needs no method: that of a lone oracle, due by the block's end. */
  private readCandidate({ command, refusal, auction, network }: Seen): void {
    const [source, other] = this.method && 'sources' in this.method ? this.method.sources : [];
    const isLone = source?.kind === 'oracle' && +source.weight > 0 && !other;
    if (auction || network.hasMarkPriceFrequency || command?.op === 'beginBlock') {
      this.dueCandidate = undefined;
    } else if (command?.op === 'apply' && command.action.kind === 'oracle-price' && !refusal) {
      this.dueCandidate = isLone ? priceOf(command.action.price) : undefined;
    } else if (command?.op === 'endBlock' && this.dueCandidate) {
      const { referee, dueCandidate } = this;
      if (isSame(dueCandidate, referee.market.markPrice)) return;
      referee.rule('mark-price-checked', candidateIgnored(referee.market, dueCandidate));
    }
  }

  private readMarketData({ command, network }: Step, { triggers, bounds }: MarketView): void {
    const restsOnDefault =
      command?.op === 'createMarket'
        ? command.triggers === undefined
        : command?.op === 'setNetwork' && command.defaultTriggers !== undefined;
    if (this.referee.market.isTerminated) return;
    this.referee.listing({ triggers, networkDefault: network.defaultTriggers, restsOnDefault });
    this.referee.bounds(bounds);
  }

  private readSettlement({ command, refusal }: Step, view: MarketView | undefined): void {
    const { referee } = this;
    const action = command?.op === 'apply' ? command.action : undefined;
    if (action?.kind === 'close') this.settlementPrice = undefined;
    if (
      action?.kind === 'settlement-price' &&
      (!refusal || refusal.reason === 'price-out-of-bounds')
    ) {
      this.settlementPrice = priceOf(action.price);
    }
    const price = this.settlementPrice;
    const isDue = action?.kind === 'settlement-price' || action?.kind === 'terminate';
    if (!price || !view || !isDue || !referee.market.isTerminated) return;
    this.settlementPrice = undefined;
    if (referee.market.overallStanding(price) !== 'outside') return;
    const stands = view.mode === 'settled' && isSame(price, optionalPrice(view.markPrice));
    const state = view.auction
      ? 'in an auction'
      : `${view.mode} at ${view.markPrice ?? 'no price'}`;
    const message = `After a settlement price of ${price.text}, the market is ${state}.`;
    referee.rule('settlement-unchecked', stands || { message, price: price.text });
  }

  private get isComposite(): boolean {
    return this.method !== undefined && this.method.kind !== 'last-trade';
  }
}

function eventsOf<Kind extends Event['kind']>(
  { events }: Step,
  kind: Kind,
): (Event & { kind: Kind })[] {
  return events.filter((event): event is Event & { kind: Kind } => event.kind === kind);
}

function optionalPrice(text: string | undefined): Price | undefined {
  return text === undefined ? undefined : priceOf(text);
}

function indicativeIn(view: MarketView | undefined): Checked {
  return view ? (optionalPrice(view.auction?.indicativePrice) ?? 'none') : 'unseen';
}

function auctionAfter(
  { command, events, nowMs, network }: Step,
  view: MarketView | undefined,
  before: Auction | undefined,
): AuctionStart | undefined {
  const begun = (cause: string, startMs: number, endMs?: number): AuctionStart => ({
    cause: cause === 'opening' || cause === 'price' ? cause : 'other',
    ...{ startMs, endMs, minimumMs: network.minimumAuctionMs },
  });
  if (view) {
    const { cause, start, end } = view.auction ?? {};
    return (
      cause && begun(cause, millisecondsOf(start!), end === undefined ? end : millisecondsOf(end))
    );
  }
  let auction = before && begun(before.cause, before.startMs, before.endMs);
  if (command?.op === 'createMarket') auction = begun('opening', nowMs);
  for (const event of events) {
    if (event.kind === 'auction-started') auction = begun(event.cause, nowMs);
    if (event.kind === 'auction-extended') auction &&= { ...auction, endMs: undefined };
    if (event.kind === 'auction-ended') auction = undefined;
  }
  return auction;
}
