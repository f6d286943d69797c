// Works out what happened on one market, from a command's events and the views on either side.
import type { MarketView } from '../../driver/protocol/messages.js';
import type { MarketReferee } from '../market-referee.js';
import { isSame, priceOf, type Price } from '../prices.js';
import { settlementStands } from '../rules/mark-prices.js';
import { mostTriggers } from '../rules/terms.js';
import type { Rulings } from '../rulings.js';
import { areSameTriggers } from '../triggers.js';
import { protect, readAuction, readAuctionEnd } from './auction-reader.js';
import { MarkPriceReader } from './mark-price-reader.js';
import { MarketDataReader } from './market-data-reader.js';
import { OrderReader, type Cause } from './order-reader.js';
import { isNetworks, outcomeOf, type Seen, type Step } from './step.js';

export class MarketReader {
  private readonly orderReader: OrderReader;
  private readonly markPrices: MarkPriceReader;
  private readonly marketData: MarketDataReader;
  /** The view since the last command, if there was one. */
  private view: MarketView | undefined;
  private isAdrift = false;
  private settlementPrice: Price | undefined;
  private networkPrice: Price | undefined;

  constructor(
    readonly referee: MarketReferee,
    private readonly rulings: Rulings,
  ) {
    this.orderReader = new OrderReader(referee);
    this.markPrices = new MarkPriceReader(referee);
    this.marketData = new MarketDataReader(referee, rulings);
  }

  read(step: Step, view?: MarketView): void {
    const { market } = this.referee;
    this.referee.advance(step.nowMs);
    const seen = outcomeOf(step, market, this.view, view);
    this.view = view;
    this.networkPrice = seen.networkFills.at(-1) ?? this.networkPrice;
    this.readTermination(seen);
    if (market.isTerminated) return;

    if (!step.refusal) this.readTerms(seen);
    if (step.command?.op === 'createMarket') this.adopt(seen);
    else if (this.isAdrift || (!view && !step.network.hasEvents)) this.drift(seen);
    else this.readTrading(seen);
    this.rememberNetworkTrades(seen);
    if (view) this.marketData.read(step, view);
  }

  private readTerms({ command, network, view }: Seen): void {
    const { referee } = this;
    if (command?.op === 'submit' || command?.op === 'amend') this.orderReader.remember(command);
    if (command?.op === 'setNetwork') {
      referee.market.auction?.minimumsMs.push(network.minimumAuctionMs);
    }
    if (command?.op !== 'createMarket' && command?.op !== 'updateMarket') return;
    // An empty list may mean none, or the default.
    const isDefault = view && areSameTriggers(view.triggers, network.defaultTriggers);
    const triggers = command.triggers?.length === 0 && isDefault ? view.triggers : command.triggers;
    this.markPrices.update(command.markPriceMethod);
    if (command.op === 'createMarket') referee.market.adopt({ triggers });
    else referee.update({ triggers, riskModel: command.riskModel });
    const tookDefault = command.triggers
      ? triggers !== command.triggers
      : command.op === 'createMarket';
    if (!tookDefault || command.uncheckedTriggers) return;
    const taken = {
      triggers: network.defaultTriggers,
      isNetworkDefault: false,
      refusal: undefined,
    };
    referee.rule('most-triggers', mostTriggers(taken));
  }

  private readTrading(seen: Seen): void {
    const { referee, markPrices } = this;
    const { market } = referee;
    const [before, after] = [market.auction, seen.auction];
    if (before?.cause === 'other' && after?.cause === 'price' && seen.fills.length === 0) {
      // One venue extends a batch that would uncross out of bounds, and another replaces it.
      protect(referee, before, seen);
      markPrices.take(seen);
      return referee.startAuction(after);
    }
    if (before && before.startMs === after?.startMs) {
      if (before.cause === 'price') markPrices.read(seen);
      else markPrices.take(seen);
      return readAuction(referee, before, seen);
    }

    let cause: Cause | undefined = this.causeIn(seen);
    if (before) readAuctionEnd(referee, before, seen, this.orderReader.orders);
    else cause = this.orderReader.read(seen, cause);

    if (before && !before.isProtective) markPrices.take(seen);
    else markPrices.read(seen);
    if (after) referee.startAuction(after, cause);
    markPrices.awaitCandidate(seen);
    markPrices.awaitUncrossingPrice(seen);
  }

  /** A takeover names no orders. A venue may count it or not, and list it anywhere in its closeout. */
  private rememberNetworkTrades({ events, networkFills }: Seen): void {
    if (networkFills.length === 0) return;
    const trades = events.filter((event) => event.kind === 'trade').filter(isNetworks);
    const onBook = trades.findLast(({ buyOrder, sellOrder }) => buyOrder ?? sellOrder);
    const takeovers = trades.filter(({ buyOrder, sellOrder }) => !buyOrder && !sellOrder);
    const { market } = this.referee;
    const last = onBook ? [priceOf(onBook.price)] : market.networkTrades.slice(0, 1);
    market.networkTrades = [...last, ...takeovers.map(({ price }) => priceOf(price))];
  }

  /** What but an order may have started an auction in this step. */
  private causeIn(seen: Seen): Cause {
    const { action, network, announced } = seen;
    const prices = this.markPrices.candidatesIn(seen);
    const wasAnnounced = network.announcesBreaches ? announced.length > 0 : undefined;
    if (action?.kind === 'settlement-price') {
      return { prices, wasAnnounced, after: { kind: 'settlement', price: priceOf(action.price) } };
    }
    const price = this.networkPrice;
    if (!price || !isSame(price, announced[0] ?? price)) return { prices, wasAnnounced };
    return { prices, wasAnnounced, after: { kind: 'network-order', price } };
  }

  private readTermination({ action, refusal, view }: Seen): void {
    const { referee } = this;
    const { market } = referee;
    const kind = refusal && refusal.reason !== 'price-out-of-bounds' ? undefined : action?.kind;
    const isOver = view?.mode === 'terminated' || view?.mode === 'settled';
    market.isTerminated ||= isOver || kind === 'terminate' || kind === 'close';
    if (kind === 'close') this.settlementPrice = undefined;
    if (kind && action?.kind === 'settlement-price') this.settlementPrice = priceOf(action.price);
    if (!market.isTerminated || !this.settlementPrice || !view) return;
    referee.rule('settlement-unchecked', settlementStands(market, this.settlementPrice, view));
    this.settlementPrice = undefined;
  }

  /** With neither events nor a view, the next view is taken on trust. */
  private drift(seen: Seen): void {
    const { command, fills, view, marks } = seen;
    const { market } = this.referee;
    const isQuiet = (command?.op === 'submit' || command?.op === 'cancel') && fills.length === 0;
    if (!isQuiet || marks.length > 0 || this.markPrices.isComposite) this.referee.loseTrack();
    this.rulings.cannotJudge('commands with neither market events nor a view on each side');
    if (fills.length > 0) market.lastTrade = fills.at(-1);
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
}
