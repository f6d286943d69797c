import {
  discardsMarkPriceCandidates,
  resetOnUpdate,
  type AuctionState,
  type PriceMonitor,
} from '../price-monitoring/index.js';
import type { Asset } from '../protections/accounts.js';
import type { GovernanceMonitor } from '../protections/governance-monitor.js';
import type { HoldingMonitor } from '../protections/holding-monitor.js';
import { Protections, type ProtectionParts } from '../protections/protections.js';
import type { Auctioneer } from './auctioneer.js';
import type { OrderBook } from './book/order-book.js';
import { NETWORK, type OrderRequest } from './book/order.js';
import type { MarketContext } from './context.js';
import type { MarketEvent } from './events.js';
import type { MarkPrices } from './mark-price/mark-prices.js';
import type { MarketCore, Mode } from './market-core.js';
import {
  haveSameMarkPriceMethod,
  validateChanges,
  type MarketChanges,
  type MarketTerms,
  type TriggerValidation,
} from './market-definition.js';
import type { Amendment } from './orders/amendment.js';
import type { OrderDesk } from './orders/order-desk.js';
import { refuse, type Outcome } from './refusals.js';
import { riskFactors, type RiskFactors } from './risk-model.js';

/** The classes that a market is built from. */
export interface MarketParts extends ProtectionParts {
  readonly AuctionState: typeof AuctionState;
  readonly Auctioneer: typeof Auctioneer;
  readonly OrderBook: typeof OrderBook;
  readonly OrderDesk: typeof OrderDesk;
  readonly MarkPrices: typeof MarkPrices;
  readonly PriceMonitor: typeof PriceMonitor;
  readonly GovernanceMonitor: typeof GovernanceMonitor;
}

/** What a market takes from its venue. */
export interface Surroundings extends Pick<MarketContext, 'clock' | 'network' | 'emit'> {
  readonly parts: MarketParts;
  readonly asset: Asset | undefined;
  readonly validateTriggers: TriggerValidation;
}

/** One market's parts, and its life from the opening auction to settlement. */
export class Market implements MarketCore {
  readonly context: MarketContext;
  readonly auction: AuctionState;
  readonly book: OrderBook;
  readonly priceMonitor: PriceMonitor;
  readonly governance: GovernanceMonitor;
  readonly markPrices: MarkPrices;
  readonly desk: OrderDesk;
  readonly protections: Protections | undefined;
  readonly auctioneer: Auctioneer;
  successor: Market | undefined;
  private readonly validateTriggers: TriggerValidation;
  private readonly holders: readonly HoldingMonitor[];
  private closedAs: 'terminated' | 'settled' | undefined;
  private settlementPrice: bigint | undefined;
  private cachedRiskFactors: RiskFactors | undefined;

  constructor(
    public terms: MarketTerms,
    { parts, asset, emit, validateTriggers, ...venue }: Surroundings,
  ) {
    this.validateTriggers = validateTriggers;
    const context = (this.context = {
      ...venue,
      market: terms.name,
      tick: terms.tick,
      quoteUnit: terms.quoteUnit,
      emit: (event: MarketEvent) => {
        emit(event);
        this.observe(event);
      },
    });
    this.auction = new parts.AuctionState(context);
    this.book = new parts.OrderBook(context);
    this.priceMonitor = new parts.PriceMonitor(context, this.auction);
    this.governance = new parts.GovernanceMonitor(this.auction, context.clock);
    this.markPrices = new parts.MarkPrices(context, this.book, this.priceMonitor, () =>
      this.riskFactors(),
    );
    this.desk = new parts.OrderDesk(context, this.book, this.auction, this.priceMonitor, (a, b) =>
      this.protections?.clearing?.admit(a, b),
    );
    if (terms.margin ?? terms.liquidity) this.protections = new Protections(this, parts, asset);
    this.holders = [this.governance, ...(this.protections?.monitors ?? [])];
    this.auctioneer = new parts.Auctioneer(this, [...this.holders, this.priceMonitor]);
    this.priceMonitor.configure(terms.triggers, terms.riskModel);
    this.markPrices.configure(terms);
  }

  get mode(): Mode {
    return this.closedAs ?? (this.auction.current ? 'auction' : 'continuous');
  }

  get isHeldInAuction(): boolean {
    return this.holders.some(({ isHolding }) => isHolding);
  }

  riskFactors(): RiskFactors {
    return (this.cachedRiskFactors ??= riskFactors(this.terms.riskModel));
  }

  open(): void {
    this.auction.demand('opening', this.terms.openingAuctionMs);
  }

  beginBlock(): void {
    if (this.closedAs) return;
    this.priceMonitor.beginBlock();
    this.desk.expireOrders();
    this.auctioneer.reviewAuction();
    this.conclude();
  }

  endBlock(): void {
    if (this.closedAs || discardsMarkPriceCandidates(this.auction)) return;
    this.markPrices.updateIfDue();
    this.conclude();
  }

  submit(order: OrderRequest): Outcome {
    return this.ifClosed() ?? this.desk.submit(order) ?? this.conclude();
  }

  amend(amendment: Amendment): Outcome {
    return this.ifClosed() ?? this.desk.amend(amendment) ?? this.conclude();
  }

  cancel(order: string): Outcome {
    return this.ifClosed() ?? this.desk.cancel(order) ?? this.conclude();
  }

  /** Any other command that needs the market to be trading. */
  transact(command: () => Outcome): Outcome {
    return this.ifClosed() ?? command() ?? this.conclude();
  }

  update(changes: MarketChanges): Outcome {
    const before = this.terms;
    const refusal =
      this.ifClosed() ?? validateChanges(changes, before.product, this.validateTriggers);
    if (refusal) return refusal;
    this.terms = {
      ...before,
      riskModel: changes.riskModel ?? before.riskModel,
      triggers: changes.triggers ?? before.triggers,
      markPriceMethod: changes.markPriceMethod ?? before.markPriceMethod,
    };
    this.cachedRiskFactors = undefined;
    this.afterUpdate(before);
    this.conclude();
  }

  /** A running auction ends with no uncrossing. */
  terminate(): Outcome {
    if (this.closedAs) return this.ifClosed();
    this.closedAs = 'terminated';
    this.auction.end();
    this.book.closeAll('stopped');
    this.protections?.afterTransaction();
    this.settleIfReady();
  }

  /** It may come before the termination, and is never checked. [settlement-unchecked 018] */
  receiveSettlementPrice(price: bigint): Outcome {
    if (this.closedAs === 'settled') return this.ifClosed();
    this.settlementPrice = price;
    this.settleIfReady();
  }

  protected afterUpdate(before: MarketTerms): void {
    applyUpdate(this, before, this.terms);
  }

  protected observe(event: MarketEvent): void {
    if (event.kind === 'trade' && event.buyer !== NETWORK && event.seller !== NETWORK) {
      this.markPrices.recordTrade(event.price, event.size);
    } else if (event.kind === 'auction-started') {
      this.book.closeAll('cancelled', ({ timeInForce }) => timeInForce === 'GFN');
    }
    this.protections?.observe(event);
  }

  private settleIfReady(): void {
    if (!this.closedAs || this.settlementPrice === undefined) return;
    this.closedAs = 'settled';
    this.markPrices.set(this.settlementPrice);
    const heir = this.successor?.mode === 'settled' ? undefined : this.successor;
    this.protections?.settle(this.settlementPrice, heir?.protections);
  }

  /** What follows from any change to the book, the mark price or the stake. */
  private conclude(): undefined {
    this.protections?.afterTransaction();
    this.auctioneer.reviewTrading();
    this.desk.repricePegs();
  }

  private ifClosed(): Outcome {
    return this.closedAs && refuse('trading-terminated', `the market is ${this.closedAs}`);
  }
}

/** A new mark price method starts empty, and new monitoring parameters reset the monitor. */
export function applyUpdate(
  market: Pick<MarketCore, 'priceMonitor' | 'markPrices'>,
  before: MarketTerms,
  after: MarketTerms,
): void {
  if (!haveSameMarkPriceMethod(before, after)) market.markPrices.configure(after);
  resetOnUpdate(market, before, after);
}
