// Sets the bounds that a market shows beside the model's own.
import type { Bound } from '../../protocol/messages.js';
import type { Fact } from '../../observe/facts.js';
import { FLOAT_ERROR, holds, isSame, priceOf, type Span } from '../../observe/prices.js';
import { Exact } from '../../text/numbers.js';
import { nameOf } from '../../text/triggers.js';
import { keyOf } from '../../observe/terms.js';
import { rangeOf, reckoning, spanOf } from '../complaints.js';
import { broken, untested, type Complaint, type Ruling, type Symptom } from '../ruling.js';
import { TOLERANCES } from '../tolerances.js';
import type { Model } from './model.js';
import type { WatchedTrigger } from './triggers.js';

export interface Comparison {
  /** The triggers whose bounds are shown, and could be judged. */
  readonly judged: readonly WatchedTrigger[];
  readonly symptoms: readonly Symptom[];
  /** The first of each symptom, unless the view before had it too. */
  readonly wrong: Partial<Record<Symptom, Complaint>>;
}

/** `bounds-in-auction`: market data may give any bounds then, or none. */
const IN_AN_AUCTION: Comparison = { judged: [], symptoms: [], wrong: {} };
const ENDS = ['min', 'max'] as const;
let last: { fact: Fact; comparison: Comparison } | undefined;

/** Several rules ask about each view, so the last answer is kept. */
export function compareBounds(fact: Fact<'bounds-shown'>, model: Model): Comparison {
  if (model.auction) return IN_AN_AUCTION;
  if (last?.fact !== fact) last = { fact, comparison: compare(fact.bounds, model) };
  return last.comparison;
}

function compare(bounds: readonly Bound[], model: Model): Comparison {
  const byKey = new Map(model.triggers.map((each) => [each.key, each]));
  const unlisted = new Map(byKey);
  const judged: WatchedTrigger[] = [];
  const wrong: Comparison['wrong'] = {};
  for (const bound of bounds) {
    const trigger = byKey.get(keyOf(bound.trigger));
    if (!trigger) {
      wrong.listing ??= {
        message: `A bound is shown for ${nameOf(bound.trigger)}, which the market does not have.`,
      };
      continue;
    }
    unlisted.delete(trigger.key);
    const allowed = model.history.references(model.nowMs - trigger.horizonMs);
    if (!allowed) continue;
    judged.push(trigger);
    const fitting = allowed.flatMap((span) => narrowed(model, span, bound.reference));
    if (fitting.length === 0) wrong.reference ??= wrongReference(model, trigger, bound, allowed);
    else wrong[trigger.terms.kind] ??= wrongRange(model, trigger, bound, fitting);
  }
  const missing = [...unlisted.values()].find((each) => model.reference(each))?.terms;
  if (missing)
    wrong.listing = {
      message: `No bound is shown for ${nameOf(missing)}.`,
      trigger: missing,
      showsSome: judged.length > 0,
    };

  const symptoms = (Object.keys(wrong) as Symptom[]).filter((symptom) => wrong[symptom]);
  for (const symptom of model.symptoms) delete wrong[symptom];
  const news = symptoms.filter((symptom) => wrong[symptom]);
  if (news.length > 0 && !symptoms.includes('listing') && areShuffled(bounds, model)) {
    for (const symptom of news) {
      const message = `${wrong[symptom]!.message} What it shows there is right for another of its triggers.`;
      wrong[symptom] = { ...wrong[symptom], message, isShuffled: true };
    }
  }
  return { judged, symptoms, wrong };
}

function areShuffled(bounds: readonly Bound[], model: Model): boolean {
  const fits = (bound: Bound, trigger: WatchedTrigger): boolean =>
    (model.history.references(model.nowMs - trigger.horizonMs) ?? [])
      .flatMap((span) => narrowed(model, span, bound.reference))
      .some((span) => ENDS.every((end) => mayShowAs(model, trigger, span, end, bound[end])));
  return (
    model.triggers.every((trigger) => bounds.some((bound) => fits(bound, trigger))) &&
    bounds.every((bound) => model.triggers.some((trigger) => fits(bound, trigger)))
  );
}

/** `prices-of-one-instant`: a mean of several is shown to the market's decimals. */
function narrowed({ terms, grid }: Model, span: Span, shown: string): Span[] {
  const price = priceOf(shown);
  if (isSame(span.low, span.high) && grid.blur === 0) return isSame(span.low, price) ? [span] : [];
  const unit = new Exact(`1e-${+terms.decimals}`);
  const [low, high] = [unit.neg(), unit].map((off) => priceOf(off.plus(shown).toFixed()));
  const near = { low: low!, high: high! };
  return holds(span, price) || (grid.blur > 0 && holds(near, span.low)) ? [near] : [];
}

function wrongReference(
  model: Model,
  trigger: WatchedTrigger,
  bound: Bound,
  allowed: readonly Span[],
): Complaint {
  const due = [...new Set(allowed.map(spanOf))].join(' or ');
  const message =
    `The market shows a reference of ${bound.reference} and bounds of ${bound.min} to ` +
    `${bound.max} for ${nameOf(trigger.terms)}. Its reference must be ${due}.`;
  return { message, ...reckoning(model, trigger, allowed[0]), price: bound.reference };
}

function wrongRange(
  model: Model,
  trigger: WatchedTrigger,
  bound: Bound,
  fitting: readonly Span[],
): Complaint | undefined {
  const end = ENDS.find(
    (each) => !fitting.some((span) => mayShowAs(model, trigger, span, each, bound[each])),
  );
  if (!end) return;
  const numbers = reckoning(model, trigger, fitting[0]);
  const message = `The market shows ${bound.min} to ${bound.max}, though ${rangeOf(numbers)}.`;
  return { message, ...numbers, price: bound[end] };
}

function mayShowAs(
  { grid, terms: { tick } }: Model,
  trigger: WatchedTrigger,
  reference: Span,
  end: 'min' | 'max',
  shown: string,
): boolean {
  const [least, most] = trigger.range(reference)[end];
  // `negative-bound`: one may stop at 0.
  if (least <= 0 && +shown === 0) return true;
  const { terms } = trigger;
  const error = Math.abs(+shown) * FLOAT_ERROR;
  const off = Math.max(least - +shown, +shown - most);
  if (terms.kind === 'model-based' || grid.blur > 0) {
    return !(off > TOLERANCES['bound-rounding'].shownTicks * grid.tick + grid.blur + error);
  }
  // `bound-rounding`: a model-free bound is exact, and is shown to within less than a tick.
  if (off + error < grid.tick) return true;
  const factor = end === 'min' ? terms.maxDownMoveFactor : terms.maxUpMoveFactor;
  const [low, high] = [reference.low, reference.high].map(({ text }) => Exact.mul(text, factor));
  return low!.minus(tick).lt(shown) && high!.plus(tick).gt(shown);
}

/** Whichever reading a venue takes, its bounds are the same after a restart as before. */
export function survives(symptom: Symptom): (fact: Fact<'restarted'>) => Ruling {
  return ({ bounds }) => {
    const change = bounds && changeBetween(bounds.before, bounds.after);
    return change?.symptoms?.[0] === symptom ? broken(() => change) : untested;
  };
}

/** The first difference, in whatever order they are listed. */
function changeBetween(before: readonly Bound[], after: readonly Bound[]): Complaint | undefined {
  const ofTrigger = (bounds: readonly Bound[], key: string): Bound[] =>
    bounds.filter((each) => keyOf(each.trigger) === key);
  const inWords = ([bound]: Bound[]): string =>
    bound ? `${bound.min} to ${bound.max} around ${bound.reference}` : 'no bound';
  for (const { trigger } of [...before, ...after]) {
    const [was, is] = [ofTrigger(before, keyOf(trigger)), ofTrigger(after, keyOf(trigger))];
    const differs = (part: 'reference' | 'min' | 'max'): boolean =>
      !isSame(priceOf(was[0]![part]), priceOf(is[0]![part]));
    const symptom =
      was.length !== is.length
        ? 'listing'
        : differs('reference')
          ? 'reference'
          : ENDS.some(differs) && trigger.kind;
    if (!symptom) continue;
    const message = `For ${nameOf(trigger)}, the market showed ${inWords(was)} before a restart, and ${inWords(is)} after it.`;
    return { message, trigger, symptoms: [symptom] };
  }
}

/** Broken by the first of these symptoms that the bounds have. */
export function without(
  symptoms: readonly Symptom[],
  { wrong }: Comparison,
  otherwise: Ruling,
): Ruling {
  const found = symptoms.filter((each) => wrong[each]);
  return found[0] ? broken(() => ({ ...wrong[found[0]!]!, symptoms: found })) : otherwise;
}
