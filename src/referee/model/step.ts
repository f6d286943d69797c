// How each fact moves a market's model on. Nothing else writes to it.
import type { Fact, MarketFact } from '../../observe/facts.js';
import { joined, only, type Span } from '../../observe/prices.js';
import { areSameTriggers, changed, isSameModel, keyOf } from '../../observe/terms.js';
import type { TermChanges } from '../../observe/terms.js';
import type { Restart } from '../ruling.js';
import type { Candidate } from './candidate.js';
import { isPeriodOver, mayNotHaveUncrossed } from './auction.js';
import type { Model } from './model.js';
import { compareBounds } from './shown-bounds.js';
import { watchedTriggers } from './triggers.js';

/** `survivors` are the candidates that passed every rule, if any were tried. */
export function step(
  model: Model,
  fact: MarketFact,
  isAllowed: boolean,
  survivors: readonly Candidate[] | undefined,
): void {
  const { history, nowMs, auction } = model;
  const followed = survivors?.length ? survivors : undefined;
  switch (fact.kind) {
    case 'created':
      return adopt(model, { triggers: fact.triggers });
    case 'updated':
      return update(model, fact.changes);
    case 'triggers-shown':
      return isAllowed || auction ? undefined : takeListedTriggers(model, fact);
    case 'bounds-shown':
      return takeShownBounds(model, fact);
    case 'transaction':
      model.wasTransactionWrong = !isAllowed && fact.wasHalted;
      if (fact.wasRefused) model.sinceBoundsWereShown = 'rejection';
      return;
    // View from the price monitoring engine side: it holds mark prices back to the longest horizon.
    case 'mark-price':
      if (!fact.isNew && !fact.isExempt && auction) return;
      return record(model, fact);
    case 'auction-started':
      model.beginnings = survivors ?? [];
      model.candidates = fact.endMs === undefined ? undefined : followed;
      model.updateInAuction = fact.isUnderWay ? 'unsure' : undefined;
      model.wasTransactionWrong = false;
      return;
    case 'auction-reviewed':
      if (isPeriodOver(model) || !isAllowed) model.candidates = followed;
      return fact.hasEnded ? endAuction(model, fact) : undefined;
    case 'auction-obscured':
      model.candidates = undefined;
      return;
    case 'gap':
      model.candidates = undefined;
      return history.restart(nowMs);
  }
}

function record(model: Model, { price, isNew }: Fact<'mark-price'>): void {
  const { history, nowMs, auction, restart } = model;
  const { ageMs } = model.market.doubt;
  if (history.isLong)
    history.forgetBefore((auction?.startMs ?? nowMs) - model.longestHorizonMs - ageMs);
  // With doubt about its time, it may be of the very instant at which the history began.
  const sinceMs = nowMs - (restart.atMs ?? -Infinity);
  const mayBeOfStart = sinceMs > 0 && sinceMs <= ageMs;
  if (mayBeOfStart) history.widenStart(restart.atMs!, price);
  history.record(nowMs, price, isNew && !mayBeOfStart);
}

/** View from the price monitoring engine side: the bounds reset at the start, and after a price auction. */
function endAuction(model: Model, fact: Fact<'auction-reviewed'>): void {
  const { uncrossing, openingMark, firstPricesAfter = [] } = fact;
  const { cause, isProtective } = model.auction!;
  const earlier = mayNotHaveUncrossed(fact, model) ? model.market.lastTradedPrices : undefined;
  // If it may have traded nothing, and the price before it is not known, then neither is the last.
  const prices = earlier?.length === 0 ? [] : [...firstPricesAfter, ...(earlier ?? [])];
  const last = (uncrossing ? [uncrossing] : prices).map(only);
  if (cause === 'opening') {
    // `opening-price`: the uncrossing price, or the first mark price.
    restart(
      model,
      'opening',
      last.map((span) => (openingMark ? joined(span, only(openingMark)) : span)),
    );
  } else if (isProtective) {
    restart(model, model.updateInAuction ? 'update-in-auction' : 'auction', last);
  } else {
    // `after-other-auctions`: it may restart the history, or not.
    model.history.mayRestart(model.nowMs, last);
  }
}

/** Model-based triggers: a change to them, or to the risk model, resets the monitor. */
function update(model: Model, changes: TermChanges): void {
  const { terms: before, longestHorizonMs, market, history, nowMs } = model;
  adopt(model, changes);
  const [was, is] = [before, model.terms].map(({ triggers }) =>
    triggers.filter(({ kind }) => kind === 'model-based'),
  );
  const isNewModel = !isSameModel(before.riskModel, model.terms.riskModel);
  const resets = isNewModel || !areSameTriggers(was!, is!);
  if (model.auction) {
    model.candidates = undefined;
    model.updateInAuction = resets ? 'sure' : (model.updateInAuction ?? 'unsure');
  }
  // `price-after-update`: the mark price, or the last traded price.
  const prices = [market.markPrice, market.unmarkedUncrossing, ...market.lastTradedPrices];
  const spans = prices.filter((each) => each !== undefined).map(only);
  if (resets) return restart(model, 'update', spans, isNewModel ? 'risk-model' : 'triggers');
  // `model-free-update` and `idle-update`: any other may clear the history, or not.
  history.mayRestart(nowMs, spans);
  if (model.longestHorizonMs > longestHorizonMs) history.mayHaveForgotten(nowMs);
}

function restart(
  model: Model,
  cause: Restart,
  spans: readonly Span[],
  changed = cause === 'update-in-auction' ? model.restart.changed : undefined,
): void {
  model.history.restart(model.nowMs, spans);
  model.restart = { cause, atMs: model.nowMs, changed };
  model.sinceBoundsWereShown = cause;
  model.shown = undefined;
}

function adopt(model: Model, changes: TermChanges): void {
  model.terms = changed(model.terms, changes);
  model.triggers = watchedTriggers(model.terms, model.grid);
}

/** The bounds tell whether it is only the list that is wrong, or the triggers in force. */
function takeListedTriggers(model: Model, { triggers, bounds }: Fact<'triggers-shown'>): void {
  const keys = new Set(bounds.map(({ trigger }) => keyOf(trigger)));
  const areOursInForce = keys.size > 0 && model.triggers.every(({ key }) => keys.has(key));
  if (areOursInForce && bounds.length === model.triggers.length) return;
  adopt(model, { triggers });
  model.history.restart(model.nowMs);
  model.symptoms = ['listing'];
}

function takeShownBounds(model: Model, fact: Fact<'bounds-shown'>): void {
  if (!model.auction) model.symptoms = compareBounds(fact, model).symptoms;
  model.sinceBoundsWereShown = undefined;
  model.isDisputed ||= model.symptoms.length > 0;
  model.shown = { atMs: model.nowMs, bounds: fact.bounds };
}
