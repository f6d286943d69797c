// All that the referee knows of one market.
import type { RiskModel, Trigger } from '../driver/protocol/messages.js';
import type { RequirementName } from '../requirements/requirements.js';
import type { Product } from './findings.js';
import { History } from './history.js';
import type { Price, Span } from './prices.js';
import { standingIn, watchedTrigger } from './triggers.js';
import type { Grid, Range, Standing, WatchedTrigger } from './triggers.js';

export interface MarketTerms {
  readonly market: string;
  readonly product: Product;
  readonly tick: string;
  readonly decimals: string;
  readonly assetDecimals?: string;
  readonly riskModel: RiskModel;
  readonly triggers: readonly Trigger[];
}

/** One way that a price auction may have gone so far. */
export interface Course {
  readonly fired: readonly WatchedTrigger[];
  /** The extensions of those triggers, added up. */
  readonly periodsMs: number;
  /** The end, but for any wait for the minimum length. */
  readonly dueMs: number;
}

export interface Auction {
  readonly cause: 'opening' | 'price' | 'other';
  readonly startMs: number;
  /** As the venue last gave it. */
  endMs: number | undefined;
  /** Each minimum length that the network has had since the start. */
  readonly minimumsMs: number[];
  /** Those that fit what was seen. Undefined if the referee cannot follow it. */
  courses: readonly Course[] | undefined;
  /** Whether a trigger started or extended it. */
  isProtective: boolean;
  /** A `sure` update is one that resets the monitor under every reading. */
  update?: 'sure' | 'unsure';
}

export class Market {
  readonly history = new History();
  readonly grid: Grid;
  terms: MarketTerms;
  triggers: readonly WatchedTrigger[] = [];
  longestHorizonMs = 0;
  auction: Auction | undefined;
  isTerminated = false;
  markPrice: Price | undefined;
  /** The network's trades since `lastTrade` that a venue may take for its last traded price. */
  networkTrades: readonly Price[] = [];
  private lastTradeOfParties: Price | undefined;
  /** An auction uncrossed at this, and it has not been the mark price since. */
  owedMarkPrice: Price | undefined;
  /** Why the history last restarted. */
  restartedUnder: RequirementName = 'bounds-at-opening';
  restartedAtMs: number | undefined;
  /** What has just happened, and so is to blame if the bounds that are shown next are wrong. */
  justSaw: RequirementName | undefined;
  /**
   * Once its bounds have been wrong, a venue is held to those that it shows, by their triggers'
   * keys. Otherwise one mistake would be charged to every requirement that rests on the bounds.
   */
  disputed: Map<string, Range> | undefined;

  constructor(
    terms: MarketTerms,
    public nowMs: number,
  ) {
    const hidesDecimals = +(terms.assetDecimals ?? 0) > +terms.decimals;
    this.grid = { tick: +terms.tick, blur: hidesDecimals ? 3 * 0.1 ** +terms.decimals : 0 };
    this.terms = terms;
    this.adopt({});
  }

  /** The network's trades aside. */
  get lastTrade(): Price | undefined {
    return this.lastTradeOfParties;
  }

  set lastTrade(price: Price | undefined) {
    this.lastTradeOfParties = price;
    this.networkTrades = [];
  }

  /** Under each reading of `last-traded-price`. With no trade between parties, it is unknown. */
  get lastTradedPrices(): Price[] {
    return this.lastTrade ? [this.lastTrade, ...this.networkTrades] : [];
  }

  adopt(changes: Partial<Pick<MarketTerms, 'riskModel' | 'triggers'>>): void {
    const { riskModel = this.terms.riskModel, triggers = this.terms.triggers } = changes;
    this.terms = { ...this.terms, riskModel, triggers };
    this.triggers = triggers.map((each) => watchedTrigger(each, riskModel, this.grid));
    this.longestHorizonMs = this.triggers.reduce((most, each) => Math.max(most, each.horizonMs), 0);
  }

  restart(under: RequirementName, spans: readonly Span[]): void {
    this.history.restart(this.nowMs, spans);
    this.restartedUnder = this.justSaw = under;
    this.restartedAtMs = this.nowMs;
    this.disputed?.clear();
  }

  /** What it may be now, or may have been at any time from `sinceMs`. Undefined if unknown. */
  reference({ horizonMs }: WatchedTrigger, sinceMs: number = this.nowMs): Span | undefined {
    return this.history.reference(this.nowMs - horizonMs, sinceMs - horizonMs);
  }

  standing(price: Price, trigger: WatchedTrigger, sinceMs?: number): Standing {
    if (this.disputed) {
      const shown = this.disputed.get(trigger.key);
      return shown ? standingIn(shown, price, this.grid) : 'either';
    }
    const reference = this.reference(trigger, sinceMs);
    return reference ? trigger.standing(price, reference) : 'either';
  }

  /** Against all of the triggers. */
  overallStanding(price: Price): Standing {
    let overall: Standing = 'inside';
    for (const trigger of this.triggers) {
      const standing = this.standing(price, trigger);
      if (standing === 'outside') return standing;
      if (standing === 'either') overall = standing;
    }
    return overall;
  }
}
