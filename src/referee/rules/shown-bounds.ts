// Sets the bounds that a market shows beside the referee's own.
import type { Bound } from '../../driver/protocol/messages.js';
import type { Market } from '../market.js';
import { Exact, FLOAT_ERROR, holds, isSame, priceOf, type Span } from '../prices.js';
import type { Complaint } from '../rulings.js';
import { keyOf, type WatchedTrigger } from '../triggers.js';
import { nameOf, rangeOf, reckoning, spanOf } from '../wording.js';

/** Market data may round a model-based bound twice: in the venue's own unit, and for show. */
export const SHOWN_WITHIN_TICKS = 2;

/** A bound is missing or strays, or has the wrong reference, or the wrong range around it. */
export type Symptom = 'listing' | 'reference' | 'model-based' | 'model-free';

export interface Publication {
  /** The triggers whose bounds are shown, and could be judged. */
  readonly judged: readonly WatchedTrigger[];
  readonly symptoms: readonly Symptom[];
  /** The first of each symptom, unless the view before had it too. */
  readonly faults: Partial<Record<Symptom, Complaint>>;
}

export function publicationOf(
  market: Market,
  bounds: readonly Bound[],
  before: readonly Symptom[],
): Publication {
  const byKey = new Map(market.triggers.map((each) => [each.key, each]));
  const unlisted = new Map(byKey);
  const judged: WatchedTrigger[] = [];
  const faults: Publication['faults'] = {};
  for (const bound of bounds) {
    const trigger = byKey.get(keyOf(bound.trigger));
    if (!trigger) {
      faults.listing ??= {
        message: `A bound is shown for ${nameOf(bound.trigger)}, which the market does not have.`,
      };
      continue;
    }
    unlisted.delete(trigger.key);
    const allowed = market.history.references(market.nowMs - trigger.horizonMs);
    if (!allowed) continue;
    judged.push(trigger);
    const fitting = allowed.flatMap((span) => narrowed(market, span, bound.reference));
    if (fitting.length === 0) faults.reference ??= wrongReference(market, trigger, bound, allowed);
    else faults[trigger.terms.kind] ??= wrongRange(market, trigger, bound, fitting);
  }
  const missing = [...unlisted.values()].find((each) => market.reference(each))?.terms;
  if (missing)
    faults.listing = { message: `No bound is shown for ${nameOf(missing)}.`, trigger: missing };

  const symptoms = (Object.keys(faults) as Symptom[]).filter((symptom) => faults[symptom]);
  for (const symptom of before) delete faults[symptom];
  return { judged, symptoms, faults };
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

function wrongReference(
  market: Market,
  trigger: WatchedTrigger,
  bound: Bound,
  allowed: readonly Span[],
): Complaint {
  const due = [...new Set(allowed.map(spanOf))].join(' or ');
  const message =
    `The market shows a reference of ${bound.reference} and bounds of ${bound.min} to ` +
    `${bound.max} for ${nameOf(trigger.terms)}. Its reference must be ${due}.`;
  return { message, ...reckoning(market, trigger, allowed[0]), price: bound.reference };
}

function wrongRange(
  market: Market,
  trigger: WatchedTrigger,
  bound: Bound,
  fitting: readonly Span[],
): Complaint | undefined {
  const end = (['min', 'max'] as const).find(
    (each) => !fitting.some((span) => mayShowAs(market, trigger, span, each, bound[each])),
  );
  if (!end) return;
  const numbers = reckoning(market, trigger, fitting[0]);
  const message = `The market shows ${bound.min} to ${bound.max}, though ${rangeOf(numbers)}.`;
  return { message, ...numbers, price: bound[end] };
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
