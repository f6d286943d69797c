// The engine's price monitor with no order book, in the engine's units. It holds its caller to the
// order in which the spec has a market ask.
import {
  AuctionState,
  processMarkPriceCandidate,
  processTransaction,
  resetOnUpdate,
} from '../engine/price-monitoring/index.js';
import type {
  Auction,
  Bound,
  Breach,
  MonitoredMarket,
  MonitoringParameters,
} from '../engine/price-monitoring/index.js';
import { ResumableMonitor, type MonitorState } from '../engine/venue/resumable-monitor.js';

export const PHASES = ['opening', 'trading', 'auction', 'period-over', 'uncrossing'] as const;
type Phase = (typeof PHASES)[number];

export interface Terms extends MonitoringParameters {
  readonly tick: bigint;
  readonly minimumAuctionMs: number;
}

export interface State extends Pick<MonitorState, 'history' | 'firstNow' | 'inactive'> {
  readonly nowMs: number;
  readonly phase: Phase;
  readonly markPrice?: bigint;
  /** The price at which the auction was allowed to end. */
  readonly uncrossingPrice?: bigint;
  readonly auction?: Pick<Auction, 'startMs' | 'endMs'>;
}

/** A call that the market cannot be making now. It has changed nothing. */
export class WrongCallOrder extends Error {
  override readonly name = 'WrongCallOrder';
}

const SITUATIONS: Readonly<Record<Phase, string>> = {
  opening: 'the market has not opened: call open first',
  trading: 'the market trades continuously',
  auction: 'a price auction is running',
  'period-over': "the auction's period is over: call periodOver first",
  uncrossing: 'the auction was told to end: uncross the book, and call auctionEnded',
};

export class MarketMonitor {
  private phase: Phase = 'opening';
  private markPrice: bigint | undefined;
  private uncrossingPrice: bigint | undefined;
  private lastBreach: Breach | undefined;
  private readonly clock: { nowMs: number };
  private readonly network: { minimumAuctionMs: number };
  private readonly auctionState: AuctionState;
  private readonly monitor: ResumableMonitor;
  private readonly market: MonitoredMarket;

  constructor(
    public terms: Terms,
    nowMs: number,
  ) {
    this.clock = { nowMs };
    this.network = { minimumAuctionMs: terms.minimumAuctionMs };
    const emit = (event: object): void => {
      if ('bound' in event) this.lastBreach = event as Breach;
    };
    const context = {
      market: '',
      clock: this.clock,
      network: this.network,
      tick: terms.tick,
      emit,
    };
    this.auctionState = new AuctionState(context);
    this.monitor = new ResumableMonitor(context, this.auctionState);
    this.monitor.configure(terms.triggers, terms.riskModel);
    const markPrices = {
      current: undefined,
      lastTradedPrice: undefined,
      takeCandidate: (): undefined => undefined,
      set: (price: bigint): void => void (this.markPrice = price),
    };
    this.market = { priceMonitor: this.monitor, markPrices };
  }

  static resume(terms: Terms, state: State): MarketMonitor {
    const { nowMs, phase, markPrice, uncrossingPrice, auction } = state;
    const resumed = new MarketMonitor(terms, nowMs);
    resumed.phase = phase;
    resumed.markPrice = markPrice;
    resumed.uncrossingPrice = uncrossingPrice;
    resumed.auctionState.current = auction && { ...auction, cause: 'price' };
    // Every period of the auction is one of price monitoring's own.
    resumed.auctionState.cumulativeExtensionsMs = auction ? auction.endMs - auction.startMs : 0;
    resumed.monitor.resume({
      ...state,
      hasFiredInThisAuction: !!auction,
      awaitsOpeningPrice: false,
    });
    return resumed;
  }

  get state(): State {
    const { phase, markPrice, uncrossingPrice, auction } = this;
    return {
      ...this.monitor.state,
      nowMs: this.clock.nowMs,
      phase,
      markPrice,
      uncrossingPrice,
      auction,
    };
  }

  get auction(): Readonly<Pick<Auction, 'startMs' | 'endMs'>> | undefined {
    return this.auctionState.current;
  }

  /** Answers whether an auction's period is over. */
  timePasses(nowMs: number): boolean {
    this.expect('timePasses', this.isAtRest);
    if (nowMs < this.clock.nowMs) throw new WrongCallOrder('timePasses: the time went back');
    this.clock.nowMs = nowMs;
    this.monitor.beginBlock();
    if (this.auctionState.isDue) this.phase = 'period-over';
    return this.phase === 'period-over';
  }

  open(price: bigint): void {
    this.expect('open', this.phase === 'opening');
    this.trade(price);
  }

  /** On a breach, a persistent order has started an auction. */
  checkFills(prices: readonly bigint[], isPersistent: boolean): Breach | undefined {
    this.expect('checkFills', this.phase === 'trading');
    return processTransaction<Breach | undefined>(this.monitor, {
      fills: prices.map((price) => ({ price })),
      isFromNetwork: false,
      isValidInAuction: isPersistent,
      commit: () => undefined,
      reject: (breach) => breach,
      joinAuction: () => this.started(),
    });
  }

  /** A breach has started an auction. */
  checkMarkPrice(price: bigint): Breach | 'discarded' | undefined {
    this.expect('checkMarkPrice', this.phase === 'trading' || this.phase === 'auction');
    if (this.phase === 'auction') return 'discarded';
    processMarkPriceCandidate(this.market, price);
    return this.auction && this.started();
  }

  /** A breach has extended the auction. A venue may ask at the very instant of the end. */
  periodOver(indicativePrice: bigint | undefined): Breach | undefined {
    this.expect('periodOver', this.phase === 'auction' || this.phase === 'period-over');
    if (this.clock.nowMs < this.auction!.endMs) {
      throw new WrongCallOrder("periodOver: the auction's period is not over yet");
    }
    const uncrossing = indicativePrice === undefined ? undefined : { price: indicativePrice };
    this.phase = 'auction';
    if (this.monitor.demandAuctionIfNeeded(uncrossing)) return this.lastBreach;
    this.phase = 'uncrossing';
    this.uncrossingPrice = indicativePrice;
  }

  auctionEnded(lastTradedPrice: bigint): void {
    this.expect('auctionEnded', this.phase === 'uncrossing');
    const { uncrossingPrice, markPrice } = this;
    if (lastTradedPrice !== (uncrossingPrice ?? lastTradedPrice)) {
      throw new WrongCallOrder(
        'auctionEnded: the book uncrossed at another price than periodOver was given',
      );
    }
    this.auctionState.end();
    this.monitor.rearm();
    this.trade(lastTradedPrice);
    // With no uncrossing there is no new mark price.
    this.markPrice = uncrossingPrice ?? markPrice;
    this.uncrossingPrice = undefined;
  }

  update(terms: Terms): void {
    this.expect('update', this.isAtRest);
    const markPrices = { ...this.market.markPrices, current: this.markPrice };
    resetOnUpdate({ ...this.market, markPrices }, this.terms, terms);
    this.network.minimumAuctionMs = terms.minimumAuctionMs;
    this.terms = terms;
  }

  bounds(): Bound[] {
    return this.monitor.bounds();
  }

  /** No answer of ours is waiting to be acted on. */
  private get isAtRest(): boolean {
    return this.phase !== 'period-over' && this.phase !== 'uncrossing';
  }

  private trade(price: bigint): void {
    this.phase = 'trading';
    this.markPrice = price;
    this.monitor.history.restartFrom(price);
  }

  private started(): Breach {
    this.phase = 'auction';
    return this.lastBreach!;
  }

  private expect(call: string, isInOrder: boolean): void {
    if (!isInOrder) throw new WrongCallOrder(`${call}: ${SITUATIONS[this.phase]}`);
  }
}
