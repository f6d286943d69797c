// The numbers of an objection, in words.
import type { Trigger } from '../protocol/messages.js';
import type { CheckedPrice, Fact } from '../observe/facts.js';
import { isSame, type Price, type Span } from '../observe/prices.js';
import { Exact } from '../text/numbers.js';
import { lengthOf } from '../text/durations.js';
import { nameOf } from '../text/triggers.js';
import type { Check } from './model/candidate.js';
import type { Model } from './model/model.js';
import type { WatchedTrigger } from './model/triggers.js';
import type { Complaint } from './ruling.js';

export interface Reckoning {
  readonly trigger: Trigger;
  readonly reference?: string;
  readonly min?: string;
  readonly max?: string;
}

export function spanOf({ low, high }: Span): string {
  return isSame(low, high) ? low.text : `between ${low.text} and ${high.text}`;
}

/** A model-based range is given to the market's decimals, from the middle of its readings. */
export function reckoning(model: Model, trigger: WatchedTrigger, around?: Span): Reckoning {
  const { terms } = trigger;
  const span = around ?? model.reference(trigger);
  if (terms.kind === 'model-free' && span) {
    const min = new Exact(span.low.text).times(terms.maxDownMoveFactor).toFixed();
    const max = new Exact(span.high.text).times(terms.maxUpMoveFactor).toFixed();
    return { trigger: terms, reference: spanOf(span), min, max };
  }
  const range = span ? trigger.range(span) : model.isDisputed && model.shownRange(trigger);
  if (!range) return { trigger: terms };
  const [min, max] = [range.min, range.max].map(([least, most]) =>
    new Exact((least + most) / 2).toSD(12).toDP(+model.terms.decimals).toFixed(),
  );
  return { trigger: terms, reference: span && spanOf(span), min, max };
}

export function firstSeen(prices: readonly CheckedPrice[]): Price | undefined {
  return prices.find((each) => typeof each === 'object');
}

/** Why some prices could be held to no bounds. */
export function whyUnjudged(model: Model, prices: string): string {
  if (!model.triggers.some((each) => model.reference(each)))
    return `${prices} from before the recording spans a horizon`;
  return model.market.doubt.ageMs > 0
    ? `${prices} so near a bound that their times, or readings of the spec, leave it open`
    : `${prices} so near a bound that readings of the spec differ`;
}

export function rangeOf({ trigger, reference, min, max }: Reckoning): string {
  const around = reference ? ` around a reference of ${reference}` : '';
  return `${nameOf(trigger)} allows ${min} to ${max}${around}`;
}

/** Says what happened to a price, and then the range that it breaches. */
export function breach(
  model: Model,
  price: Price,
  happened: string,
  trigger = model.triggers.find((each) => model.standing(price, each) === 'outside')!,
): Complaint {
  const numbers = reckoning(model, trigger);
  return { message: `${happened}, though ${rangeOf(numbers)}.`, ...numbers, price: price.text };
}

/** Says what happened to a valid price, and then the range whose edge is nearest to it. */
export function noBreach(
  model: Model,
  price: Price | undefined,
  happened: string,
  among: readonly WatchedTrigger[] = model.triggers,
): Complaint {
  const known = among.map((each) => reckoning(model, each)).filter(({ min }) => min !== undefined);
  if (!price || known.length === 0) return { message: `${happened}.`, price: price?.text };
  const gap = ({ min, max }: Reckoning): number =>
    Math.min(price.value - +min!, +max! - price.value);
  const nearest = known.sort((a, b) => gap(a) - gap(b))[0]!;
  const message = `${happened}. The nearest bound is where ${rangeOf(nearest)}.`;
  return { message, ...nearest, price: price.text };
}

/** What became of the running auction, such as `was extended by 60s`. */
export function whatItDid(
  { auction, nowMs }: Model,
  { hasEnded, endMs }: Fact<'auction-reviewed'>,
): string {
  if (hasEnded) return `ended after ${lengthOf(nowMs - auction!.startMs)}`;
  const addedMs = endMs! - auction!.endMs!;
  if (addedMs === 0) return `still runs ${lengthOf(nowMs - endMs!)} after its end`;
  return `was ${addedMs > 0 ? 'extended' : 'shortened'} by ${lengthOf(Math.abs(addedMs))}`;
}

export function wrongLength(
  model: Model,
  { startMs, endMs }: Fact<'auction-started'>,
  check: Check,
  aside = '',
): Complaint {
  const set = `A price auction was set to last ${lengthOf(endMs! - startMs)}${aside}.`;
  const [first] = check.first;
  if (!first) return { message: `${set} No trigger that can have fired has that extension.` };
  const numbers = reckoning(model, first);
  const { text } = check.price as Price;
  const message = `${set} The first to be breached by ${text} is where ${rangeOf(numbers)}.`;
  return { message, ...numbers, price: text };
}

export function notExtended(model: Model, fact: Fact<'auction-reviewed'>, check: Check): Complaint {
  const [first] = check.first;
  const happened = `A price auction ${whatItDid(model, fact)}`;
  if (!first) return { message: `${happened}, by a trigger that was not next in order.` };
  const numbers = reckoning(model, first);
  const { text } = check.price as Price;
  const due = `It was due ${lengthOf(first.extensionMs)} more at ${text}`;
  const message = `${happened}. ${due}, since ${rangeOf(numbers)}.${misstatement(fact)}`;
  return { message, ...numbers, price: text };
}

export function notCalledFor(model: Model, fact: Fact<'auction-reviewed'>): Complaint {
  const price = firstSeen(fact.prices);
  const at = price ? `an indicative price of ${price.text}` : 'no indicative price';
  const happened = `A price auction ${whatItDid(model, fact)}. No remaining trigger accounts for that, at ${at}`;
  const left = model.triggers.filter((each) => !model.candidates![0]!.fired.includes(each));
  const complaint = noBreach(model, price, happened, left);
  return { ...complaint, message: complaint.message + misstatement(fact) };
}

export function leftCrossed(fact: Fact<'auction-reviewed'>): Complaint {
  const { text: price } = fact.leftCrossedAt!;
  const message = fact.uncrossing
    ? `An auction uncrossed at ${fact.uncrossing.text}, and left a book that crossed at ${price}.`
    : `An auction ended with no trade, on a book that crossed at ${price}.`;
  return { message: message + misstatement(fact), price };
}

function misstatement({ book, uncrossing }: Fact<'auction-reviewed'>): string {
  const { shown, isMisstated } = book ?? {};
  if (typeof shown !== 'object')
    return isMisstated ? ' The market showed no indicative price, though its book crossed.' : '';
  const showed = ` The market showed an indicative price of ${shown.text}`;
  if (isMisstated) return `${showed}, at which its book could not uncross.`;
  return uncrossing && !isSame(uncrossing, shown) ? `${showed} just before.` : '';
}
