// Works out what happened on one market, from a command's events and the views on either side.
import type { Action, Command, MarketView, Trigger } from '../../protocol/messages.js';
import type { Prelude } from '../facts.js';
import type { Market } from '../market.js';
import { isSame, priceOf, type Price } from '../prices.js';
import { areSameTriggers } from '../terms.js';
import { AuctionReader } from './auction-reader.js';
import { isOrder } from './book.js';
import { MarkPriceReader } from './mark-price-reader.js';
import { OrderReader } from './order-reader.js';
import { isNetworks, outcomeOf, type Outcome, type Step } from './step.js';

/** Whatever else an action does shows in the events and the view after it. */
const ENDS_TRADING: Readonly<Record<Action['kind'], boolean>> = {
  terminate: true,
  close: true,
  'settlement-price': false,
  'oracle-price': false,
  suspend: false,
  resume: false,
  'commit-stake': false,
  deposit: false,
  'fund-insurance': false,
};

/** If they make no trade, these leave the history as it was. */
const QUIET: readonly (Command['op'] | undefined)[] = ['submit', 'cancel', 'restart'];

export class MarketReader {
  private readonly orders: OrderReader;
  private readonly auctions: AuctionReader;
  private readonly markPrices: MarkPriceReader;
  /** The view since the last command, if there was one. */
  private view: MarketView | undefined;
  private isAdrift = false;
  /** The default that an empty list may have meant, until a view tells. */
  private possibleDefault: readonly Trigger[] | undefined;
  private isTerminated = false;
  private settlementPrice: Price | undefined;
  private networkPrice: Price | undefined;

  constructor(readonly market: Market) {
    this.orders = new OrderReader(market);
    this.auctions = new AuctionReader(market, this.orders.accepted);
    this.markPrices = new MarkPriceReader(market);
  }

  read(step: Step, view?: MarketView): void {
    this.market.nowMs = step.network.nowMs;
    const outcome = outcomeOf(step, this.market, this.view, view);
    this.view = view;
    this.networkPrice = outcome.networkFills.at(-1) ?? this.networkPrice;
    this.readTermination(outcome);
    if (this.isTerminated) return;

    if (view) this.settleDefault(view);
    if (step.command?.op === 'restart') {
      const [before, after] = [outcome.viewBefore?.bounds, view?.bounds];
      this.market.tell({ kind: 'restarted', bounds: before && after && { before, after } });
    }
    if (!step.refusal) this.readTerms(outcome);
    if (step.command?.op === 'createMarket') this.takeOnTrust(outcome);
    else if (this.isAdrift || (!view && !step.claims.hasEvents)) this.drift(outcome);
    else this.readTrading(outcome);
    this.readNetworkTrades(outcome);
    if (view) this.readMarketData(step, view);
  }

  private readTerms({ command, network, view }: Outcome): void {
    const { market } = this;
    if (isOrder(command)) this.orders.remember(command);
    if (command?.op === 'setNetwork') market.auction?.minimumsMs.push(network.minimumAuctionMs);
    if (command?.op !== 'createMarket' && command?.op !== 'updateMarket') return;
    this.markPrices.update(command.markPriceMethod);
    // An empty list may mean none, or the default.
    const meansDefault = command.triggers
      ? command.triggers.length === 0 &&
        !!view &&
        areSameTriggers(view.triggers, network.defaultTriggers)
      : command.op === 'createMarket';
    if (command.triggers?.length === 0 && !view && network.defaultTriggers.length > 0) {
      this.possibleDefault = network.defaultTriggers;
      this.isAdrift = true;
    }
    const triggers = meansDefault ? network.defaultTriggers : command.triggers;
    const tookDefault = meansDefault && !command.uncheckedTriggers;
    market.tell(
      command.op === 'createMarket'
        ? { kind: 'created', triggers: triggers!, tookDefault }
        : { kind: 'updated', changes: { triggers, riskModel: command.riskModel }, tookDefault },
    );
  }

  private settleDefault(view: MarketView): void {
    const triggers = this.possibleDefault;
    this.possibleDefault = undefined;
    if (!triggers || !areSameTriggers(view.triggers, triggers)) return;
    this.market.tell({ kind: 'updated', changes: { triggers }, tookDefault: false });
  }

  private readTrading(outcome: Outcome): void {
    const { market, markPrices } = this;
    const [before, after] = [market.auction, outcome.auction];
    if (before?.cause === 'other' && after?.cause === 'price' && outcome.fills.length === 0) {
      // One venue extends a batch that would uncross out of bounds, and another replaces it.
      this.auctions.readHold(outcome);
      markPrices.read(outcome, true);
      return market.tell({ kind: 'auction-started', ...after });
    }
    if (before && before.startMs === after?.startMs) {
      markPrices.read(outcome, before.cause !== 'price');
      return this.auctions.read(before, outcome);
    }

    let prelude = this.preludeIn(outcome);
    if (before) this.auctions.readEnd(before, outcome);
    else prelude = this.orders.read(outcome, prelude);
    markPrices.read(outcome, before !== undefined && !before.isProtective);
    if (after) market.tell({ kind: 'auction-started', ...after, prelude });
    markPrices.awaitCandidate(outcome);
    if (outcome.command?.op === 'endBlock' && !after) market.tell({ kind: 'block-ended' });
  }

  /** What but an order may have started an auction in this step. */
  private preludeIn(outcome: Outcome): Prelude {
    const { action, claims, announced } = outcome;
    const prices = this.markPrices.candidatesIn(outcome);
    const wasAnnounced = claims.announcesBreaches ? announced.length > 0 : undefined;
    const prelude = { prices, wasAnnounced, path: 'mark-price' } as const;
    if (action?.kind === 'settlement-price') {
      return { ...prelude, after: { kind: 'settlement', price: priceOf(action.price) } };
    }
    const price = this.networkPrice;
    if (!price || !isSame(price, announced[0] ?? price)) return prelude;
    return { ...prelude, after: { kind: 'network-order', price } };
  }

  /** A takeover names no orders. A venue may count it or not, and list it anywhere in its closeout. */
  private readNetworkTrades({ events, networkFills }: Outcome): void {
    if (networkFills.length === 0) return;
    const { market } = this;
    const trades = events.filter((event) => event.kind === 'trade').filter(isNetworks);
    const onBook = trades.findLast(({ buyOrder, sellOrder }) => buyOrder ?? sellOrder);
    const takeovers = trades.filter(({ buyOrder, sellOrder }) => !buyOrder && !sellOrder);
    const last = onBook ? [priceOf(onBook.price)] : market.networkTrades.slice(0, 1);
    market.networkTrades = [...last, ...takeovers.map(({ price }) => priceOf(price))];
  }

  private readMarketData({ command, network }: Step, { triggers, bounds }: MarketView): void {
    const restsOnDefault =
      command?.op === 'createMarket'
        ? command.triggers === undefined
        : command?.op === 'setNetwork' && command.defaultTriggers !== undefined;
    const networkDefault = network.defaultTriggers;
    this.market.tell({ kind: 'triggers-shown', triggers, bounds, networkDefault, restsOnDefault });
    this.market.tell({ kind: 'bounds-shown', bounds });
  }

  private readTermination({ action, refusal, view }: Outcome): void {
    const taken = refusal && refusal.reason !== 'price-out-of-bounds' ? undefined : action;
    const isOver = view?.mode === 'terminated' || view?.mode === 'settled';
    this.isTerminated ||= isOver || (taken !== undefined && ENDS_TRADING[taken.kind]);
    if (taken?.kind === 'close') this.settlementPrice = undefined;
    if (taken?.kind === 'settlement-price') this.settlementPrice = priceOf(taken.price);
    if (!this.isTerminated || !this.settlementPrice || !view) return;
    this.market.tell({ kind: 'settlement', price: this.settlementPrice, view });
    this.settlementPrice = undefined;
  }

  /** With neither events nor a view, the next view is taken on trust. */
  private drift(outcome: Outcome): void {
    const { command, fills, view, marks } = outcome;
    const { market } = this;
    const isQuiet = QUIET.includes(command?.op) && fills.length === 0;
    if (!isQuiet || marks.length > 0 || this.markPrices.isComposite) market.tell({ kind: 'gap' });
    const what = 'commands with neither market events nor a view on each side';
    market.tell({ kind: 'unclear', what, price: fills.at(-1) });
    if (fills.length > 0) market.lastTrade = fills.at(-1);
    this.isAdrift = !view;
    if (view) this.takeOnTrust(outcome);
  }

  private takeOnTrust({ auction, marks }: Outcome): void {
    const { market } = this;
    market.auction = undefined;
    market.markPrice = marks.at(-1) ?? market.markPrice;
    if (auction) market.tell({ kind: 'auction-started', ...auction, isUnderWay: true });
  }
}
