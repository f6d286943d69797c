// Every state that a right venue's price monitor could be in, on one market. Only `step` writes it.
import type { Auction, Market } from '../../observe/market.js';
import type { Price, Span } from '../../observe/prices.js';
import { keyOf, type MarketTerms } from '../../observe/terms.js';
import type { Bound } from '../../protocol/messages.js';
import type { Circumstances, Restart, Symptom, Traits, Upset } from '../ruling.js';
import { TOLERANCES } from '../tolerances.js';
import type { Candidate } from './candidate.js';
import { History } from './history.js';
import { SafePrices } from './safe-prices.js';
import { standingIn, watchedTriggers } from './triggers.js';
import type { Grid, Range, Standing, WatchedTrigger } from './triggers.js';

export class Model {
  readonly history = new History();
  private readonly safePrices = new SafePrices(this);
  readonly grid: Grid;
  terms: MarketTerms;
  triggers: readonly WatchedTrigger[];

  /** The ways in which the running price auction may have gone. Absent if it cannot be followed. */
  candidates: readonly Candidate[] | undefined;
  /** The ways in which it may have begun. */
  beginnings: readonly Candidate[] = [];
  /** An update in the running auction. A `sure` one resets the monitor under every reading. */
  updateInAuction: 'sure' | 'unsure' | undefined;

  restart: { readonly cause: Restart; readonly atMs?: number } & Pick<Traits, 'changed'> = {
    cause: 'opening',
  };
  sinceBoundsWereShown: Upset | undefined;

  // After an objection the model takes the venue's word, so that one mistake is not charged again.
  /** The last transaction was objected to, so an auction that it starts is not judged. */
  wasTransactionWrong = false;
  /** What was wrong with the bounds when they were last shown outside an auction. */
  symptoms: readonly Symptom[] = [];
  /** The bounds that the market showed last. */
  shown: { readonly atMs: number; readonly bounds: readonly Bound[] } | undefined;
  /** They have been wrong, so its conduct is wrong only if it is so by ours and by its own. */
  isDisputed = false;

  /** Until an opening auction ends, or its mark prices span a horizon, its past is unknown. */
  constructor(readonly market: Readonly<Market>) {
    const { tick, decimals, assetDecimals = 0 } = (this.terms = market.terms);
    const { hiddenUnits } = TOLERANCES['bound-rounding'];
    this.grid = {
      tick: +tick,
      blur: +assetDecimals > +decimals ? hiddenUnits * 0.1 ** +decimals : 0,
    };
    this.triggers = watchedTriggers(this.terms, this.grid);
  }

  get nowMs(): number {
    return this.market.nowMs;
  }

  get auction(): Readonly<Auction> | undefined {
    return this.market.auction;
  }

  get longestHorizonMs(): number {
    return this.triggers.reduce((most, each) => Math.max(most, each.horizonMs), 0);
  }

  get knowsBounds(): boolean {
    return this.triggers.every((each) => this.reference(each));
  }

  /** What it may be now, or may have been at any time from `sinceMs`. Undefined if unknown. */
  reference({ horizonMs }: WatchedTrigger, sinceMs: number = this.nowMs): Span | undefined {
    const { ageMs } = this.market.doubt;
    if (ageMs > 0 && ageMs >= horizonMs) return undefined;
    return this.history.reference(this.nowMs - horizonMs + ageMs, sinceMs - horizonMs - ageMs);
  }

  standing(price: Price, trigger: WatchedTrigger, sinceMs?: number): Standing {
    const reference = this.reference(trigger, sinceMs);
    const ours = reference && trigger.standing(price, reference);
    if (!this.isDisputed) return ours ?? 'either';
    const shown = this.shownRange(trigger);
    const theirs = shown ? standingIn(shown, price, this.grid) : 'either';
    return (ours ?? theirs) === theirs ? theirs : 'either';
  }

  /** The range that the market has shown at this instant. */
  shownRange({ key }: WatchedTrigger): Range | undefined {
    const bound = this.shownNow?.findLast(({ trigger }) => keyOf(trigger) === key);
    const off = TOLERANCES['bound-rounding'].shownTicks * this.grid.tick;
    const near = (text: string): [number, number] => [+text - off, +text + off];
    return bound && { min: near(bound.min), max: near(bound.max) };
  }

  private get shownNow(): readonly Bound[] | undefined {
    return this.shown?.atMs === this.nowMs ? this.shown.bounds : undefined;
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

  /** Against those whose reference is known, since a long horizon may outlast a recording. */
  standingSoFar(price: Price): Standing {
    if (this.history.isLong && this.safePrices.has(price)) return 'inside';
    let overall: Standing | undefined;
    for (const trigger of this.triggers) {
      const standing = this.standing(price, trigger);
      if (standing === 'outside') return standing;
      if (standing === 'inside') overall ??= standing;
      else if (this.reference(trigger)) overall = standing;
    }
    return overall ?? 'either';
  }

  /** How long the running auction may have lasted, at the most. */
  get auctionAgeMs(): number {
    return this.auction ? this.nowMs - this.auction.startMs + this.market.doubt.lengthMs : 0;
  }

  /** Whether the running auction is too young for the trigger to be stale, by any `auction-age`. */
  isFresh({ horizonMs }: WatchedTrigger): boolean {
    return this.auctionAgeMs <= horizonMs;
  }

  circumstances(price: string | undefined): Omit<Circumstances, 'on'> {
    const minimumMs = this.auction?.minimumsMs[0] ?? 0;
    return {
      after: this.sinceBoundsWereShown,
      isInstantOfRestart: this.restart.atMs === this.nowMs,
      isDisputed: this.isDisputed,
      isInsideShown:
        price === undefined
          ? undefined
          : this.shownNow?.every(({ min, max }) => +min <= +price && +price <= +max),
      isFirstTriggerHidden: this.triggers.some((each) => each.extensionMs <= minimumMs),
    };
  }
}
