// The triggers and the bounds that a market shows.
import type { Bound, Trigger } from '../../driver/protocol/messages.js';
import type { RequirementName } from '../../requirements/requirements.js';
import type { Market } from '../market.js';
import { Exact, FLOAT_ERROR, holds, isSame, priceOf, type Span } from '../prices.js';
import type { Complaint, Rule, Rules, Ruling } from '../rulings.js';
import { areSameTriggers, keyOf, type WatchedTrigger } from '../triggers.js';
import { nameOf, rangeOf, reckoning, spanOf } from '../wording.js';

/** Market data may round a model-based bound twice: in the venue's own unit, and for show. */
export const SHOWN_WITHIN_TICKS = 2;

export interface Listing {
  readonly triggers: readonly Trigger[];
  readonly networkDefault: readonly Trigger[];
  /** The market has just been made from the default, or the default has just changed. */
  readonly restsOnDefault: boolean;
}

function defaultTriggers(market: Market, listing: Listing): Ruling {
  const { triggers, networkDefault, restsOnDefault } = listing;
  const isDefault = (): boolean => triggers.length > 0 && areSameTriggers(triggers, networkDefault);
  const ruling = (restsOnDefault || isDefault()) && triggersQueried(market, listing);
  return (restsOnDefault || ruling !== true) && ruling;
}

function triggersQueried({ terms }: Market, { triggers }: Listing): Ruling {
  if (areSameTriggers(triggers, terms.triggers)) return true;
  const missing = terms.triggers.find((each) => !triggers.map(keyOf).includes(keyOf(each)));
  const counts = `It has ${terms.triggers.length}, and lists ${triggers.length}.`;
  const without = missing ? `, which leave out ${nameOf(missing)}` : '';
  return { message: `The market lists the wrong triggers${without}. ${counts}`, trigger: missing };
}

export const LISTING_RULES: Rules<Listing> = [
  ['default-triggers', defaultTriggers],
  ['triggers-queried', triggersQueried],
];

/** One trigger's bound, as the venue shows it. */
interface Shown {
  readonly trigger: WatchedTrigger;
  readonly bound: Bound;
  readonly allowed: readonly Span[];
  /** Those of them that the shown reference may stand for. */
  readonly fitting: readonly Span[];
}

export interface Publication {
  readonly shown: readonly Shown[];
  readonly missing: Trigger | undefined;
  readonly stray: Trigger | undefined;
}

export function publicationOf(market: Market, bounds: readonly Bound[]): Publication {
  const unlisted = new Map(market.triggers.map((each) => [each.key, each]));
  const byKey = new Map(unlisted);
  const shown: Shown[] = [];
  let stray: Trigger | undefined;
  for (const bound of bounds) {
    const trigger = byKey.get(keyOf(bound.trigger));
    if (!trigger) stray = bound.trigger;
    else {
      unlisted.delete(trigger.key);
      const allowed = market.history.references(market.nowMs - trigger.horizonMs);
      const fitting = allowed?.flatMap((span) => narrowed(market, span, bound.reference));
      if (allowed && fitting) shown.push({ trigger, bound, allowed, fitting });
    }
  }
  const missing = [...unlisted.values()].find((each) => market.reference(each))?.terms;
  return { shown, missing, stray };
}

/** A mean of several prices is shown to the market's decimals. */
function narrowed({ terms, grid }: Market, span: Span, shown: string): Span[] {
  const price = priceOf(shown);
  if (isSame(span.low, span.high) && grid.blur === 0) return isSame(span.low, price) ? [span] : [];
  const unit = new Exact(`1e-${+terms.decimals}`);
  const [low, high] = [unit.neg(), unit].map((off) => priceOf(off.plus(shown).toFixed()));
  const near = { low: low!, high: high! };
  return holds(span, price) || (grid.blur > 0 && holds(near, span.low)) ? [near] : [];
}

/** Opening, an auction's end and an update each give every trigger a bound at the new price. */
function restartUnder(requirement: RequirementName): Rule<Publication> {
  return (market, publication) => {
    const { shown } = publication;
    if (market.justSaw === requirement) {
      const wrong = listingFault(publication) ?? referenceFault(market, shown);
      if (wrong || requirement !== 'reset-on-update') return wrong ?? shown.length > 0;
      const stale = rangeFault(market, shown, (each) => each.terms.kind === 'model-based');
      return stale ? { ...stale, mayStemFrom: 'model-based-bounds' } : shown.length > 0;
    }
    if (market.restartedUnder !== requirement) return;
    const fromRestart = shown.filter(
      ({ trigger, bound, fitting }) =>
        fitting.length === 0 &&
        !market.history.reachesBackTo(market.nowMs - trigger.horizonMs) &&
        !market.history.has(priceOf(bound.reference)),
    );
    const wrong = referenceFault(market, fromRestart);
    return wrong && { ...wrong, mayStemFrom: 'price-history' };
  };
}

/** A rejected order leaves the market as it was. */
function afterRejection(market: Market, publication: Publication): Ruling {
  if (market.justSaw !== 'non-persistent-order' || market.disputed) return;
  return listingFault(publication) ?? referenceFault(market, publication.shown);
}

function boundsPublished(_: Market, publication: Publication): Ruling {
  return listingFault(publication) ?? publication.shown.length > 0;
}

function priceHistory(market: Market, { shown }: Publication): Ruling {
  const unknown = shown.filter(
    ({ bound, fitting }) => fitting.length === 0 && !market.history.has(priceOf(bound.reference)),
  );
  return referenceFault(market, unknown, ', which is not in the history,') ?? isOld(market, shown);
}

function referencePrice(market: Market, { shown }: Publication): Ruling {
  return referenceFault(market, shown) ?? isOld(market, shown);
}

function boundsOf(kind: Trigger['kind']): Rule<Publication> {
  const isOfKind = ({ terms }: WatchedTrigger): boolean => terms.kind === kind;
  return (market, { shown }) =>
    rangeFault(market, shown, isOfKind) ?? shown.some(({ trigger }) => isOfKind(trigger));
}

export const PUBLICATION_RULES: Rules<Publication> = [
  ['bounds-at-opening', restartUnder('bounds-at-opening')],
  ['reset-after-auction', restartUnder('reset-after-auction')],
  ['reset-on-update', restartUnder('reset-on-update')],
  ['update-in-auction', restartUnder('update-in-auction')],
  ['non-persistent-order', afterRejection],
  ['bounds-published', boundsPublished],
  ['price-history', priceHistory],
  ['reference-price', referencePrice],
  ['model-based-bounds', boundsOf('model-based')],
  ['model-free-bounds', boundsOf('model-free')],
];

function isOld({ history, nowMs }: Market, shown: readonly Shown[]): boolean {
  return shown.some(({ trigger }) => history.reachesBackTo(nowMs - trigger.horizonMs));
}

function listingFault({ missing, stray }: Publication): Complaint | undefined {
  if (missing) return { message: `No bound is shown for ${nameOf(missing)}.`, trigger: missing };
  return stray && { message: `The market shows a bound for ${nameOf(stray)}, and has none such.` };
}

function referenceFault(
  market: Market,
  shown: readonly Shown[],
  aside = '',
): Complaint | undefined {
  const wrong = shown.find(({ fitting }) => fitting.length === 0);
  if (!wrong) return;
  const { trigger, bound, allowed } = wrong;
  const due = [...new Set(allowed.map(spanOf))].join(' or ');
  const message =
    `The market shows a reference of ${bound.reference}${aside} and bounds of ${bound.min} to ` +
    `${bound.max} for ${nameOf(trigger.terms)}. Its reference must be ${due}.`;
  return { message, ...reckoning(market, trigger, allowed[0]), price: bound.reference };
}

function rangeFault(
  market: Market,
  shown: readonly Shown[],
  isJudged: (trigger: WatchedTrigger) => boolean,
): Complaint | undefined {
  for (const { trigger, bound, fitting } of shown) {
    if (!isJudged(trigger)) continue;
    const isWrong = (end: 'min' | 'max'): boolean =>
      !fitting.some((span) => mayShowAs(market, trigger, span, end, bound[end]));
    const end = (['min', 'max'] as const).find(isWrong);
    if (!end) continue;
    const numbers = reckoning(market, trigger, fitting[0]);
    const message = `The market shows ${bound.min} to ${bound.max}, though ${rangeOf(numbers)}.`;
    return { message, ...numbers, price: bound[end] };
  }
}

function mayShowAs(
  { grid, terms: { tick } }: Market,
  trigger: WatchedTrigger,
  reference: Span,
  end: 'min' | 'max',
  shown: string,
): boolean {
  const [least, most] = trigger.range(reference)[end];
  if (least <= 0 && +shown === 0) return true;
  const { terms } = trigger;
  const error = Math.abs(+shown) * FLOAT_ERROR;
  const off = Math.max(least - +shown, +shown - most);
  if (terms.kind === 'model-based' || grid.blur > 0) {
    return !(off > SHOWN_WITHIN_TICKS * grid.tick + grid.blur + error);
  }
  if (off + error < grid.tick) return true;
  const factor = end === 'min' ? terms.maxDownMoveFactor : terms.maxUpMoveFactor;
  const [low, high] = [reference.low, reference.high].map(({ text }) => Exact.mul(text, factor));
  return low!.minus(tick).lt(shown) && high!.plus(tick).gt(shown);
}
