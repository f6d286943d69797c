// What flows showed of each trigger of a user's own market.
import type { MarketFact } from '../../observe/facts.js';
import { only, priceOf, type Price } from '../../observe/prices.js';
import { keyOf, NO_MODEL } from '../../observe/terms.js';
import type { OwnMarket } from '../../protocol/own-market.js';
import { firstSeen } from '../../referee/complaints.js';
import type { Model } from '../../referee/model/model.js';
import { watchedTriggers, type WatchedTrigger } from '../../referee/model/triggers.js';
import type { RequirementName } from '../../spec/requirements.js';
import { groupBy } from '../../text/lists.js';
import { Exact } from '../../text/numbers.js';
import type { Charge } from '../../verdict/blame.js';
import { SHOWINGS, type MarketTrial, type Showing } from '../../verdict/exploration.js';
import { edgesOf } from '../flows/edges.js';
import { reachOf } from './trigger-reach.js';

export class Trial {
  flows = 0;
  whyUnplayed: string | undefined;
  private readonly broken = new Set<RequirementName>();
  private readonly shown = new Set<string>();
  /** What a flow shows counts only if the referee has no objection to it. */
  private pending: string[] = [];

  constructor(readonly market: OwnMarket) {}

  /** `judge` has the referee rule on the fact. */
  hear(fact: MarketFact, model: Model, judge: () => void): void {
    const note = ({ key }: { key: string }, showing: Showing): void =>
      void this.pending.push(`${key} ${showing}`);
    const isOver = fact.kind === 'auction-reviewed' && fact.hasEnded;
    const price = priceIn(fact, model);
    const fired = model.auction ? (model.candidates?.[0]?.fired ?? model.triggers) : [];
    const left = model.triggers.filter(
      (each) => price && !fired.includes(each) && model.isFresh(each),
    );
    const breached = left.filter((each) => model.standing(price!, each) === 'outside');
    const edges =
      price &&
      edgesOf(model, model.terms.tick).filter(({ key }) => left.some((each) => each.key === key));
    judge();

    const isFiring =
      fact.kind === 'auction-started' || (fact.kind === 'auction-reviewed' && !isOver);
    const firing = isFiring && model.auction?.cause !== 'opening' ? soleFiring(model) : undefined;
    if (firing) note(firing, fact.kind === 'auction-started' ? 'starts' : 'extends');
    const hasTraded = isOver || (fact.kind === 'transaction' && fact.fills.length > 0);
    const isStopped = fact.kind === 'transaction' && (fact.wasRefused || fact.wasHalted);
    for (const edge of edges ?? []) {
      const isCause = isStopped
        ? breached.every(({ key }) => key === edge.key)
        : firing?.key === edge.key;
      for (const [end, name] of [
        ['min', 'lower'],
        ['max', 'upper'],
      ] as const) {
        if (hasTraded && edge[end].inside.eq(price!.text)) note(edge, `${name}-allows`);
        if (isCause && edge[end].outside.eq(price!.text)) note(edge, `${name}-stops`);
      }
    }
  }

  endFlow(charges: readonly Charge[]): void {
    for (const { requirement } of charges.slice(0, 1)) this.broken.add(requirement);
    if (charges.length === 0) for (const each of this.pending) this.shown.add(each);
    this.pending = [];
  }

  result(): MarketTrial {
    const { market, flows, whyUnplayed } = this;
    const {
      name,
      product,
      tick,
      price,
      notes,
      riskModel = NO_MODEL,
      minimumAuctionMs = 0,
    } = market;
    const all = watchedTriggers(
      { ...market, market: name, riskModel },
      { tick: +tick, blur: 0 },
    ).sort((a, b) => a.horizonMs - b.horizonMs);
    const usual = only(priceOf(price));
    const triggers = [...groupBy(all, ({ terms }) => keyOf(terms))].map(([key, copies]) => {
      const { min, max } = copies[0]!.range(usual);
      const onTick = (pair: readonly number[], way: 2 | 3): string =>
        Exact.max(new Exact((pair[0]! + pair[1]!) / 2).toSD(14).toNearest(tick, way), 0).toFixed();
      return {
        trigger: copies[0]!.terms,
        min: onTick(min, Exact.ROUND_CEIL),
        max: onTick(max, Exact.ROUND_FLOOR),
        copies: copies.map((each) => reachOf(each, all, usual, minimumAuctionMs)),
        shown: SHOWINGS.filter((showing) => this.shown.has(`${key} ${showing}`)),
      };
    });
    return {
      name,
      product,
      tick,
      price,
      notes,
      flows,
      whyUnplayed,
      broken: [...this.broken],
      triggers,
    };
  }
}

function priceIn(fact: MarketFact, { auction }: Model): Price | undefined {
  if (fact.kind === 'transaction') return fact.arrival;
  return fact.kind === 'auction-reviewed' && auction?.cause === 'price'
    ? firstSeen(fact.prices)
    : undefined;
}

/** The trigger that has just fired, if every way in which the auction may have gone agrees on it. */
function soleFiring({ candidates = [] }: Model): WatchedTrigger | undefined {
  const [first, ...others] = candidates.map(({ checks }) => checks.at(-1)?.fires);
  return others.every((each) => each?.key === first?.key) ? first : undefined;
}
