// The numbers of an objection, in words.
import type { Trigger } from '../driver/protocol/messages.js';
import type { Market } from './market.js';
import { Exact, isSame, type Price, type Span } from './prices.js';
import type { Complaint } from './rulings.js';
import type { WatchedTrigger } from './triggers.js';

export interface Reckoning {
  readonly trigger: Trigger;
  readonly reference?: string;
  readonly min?: string;
  readonly max?: string;
}

export function lengthOf(ms: number): string {
  return `${ms / 1000}s`;
}

export function nameOf(trigger: Trigger): string {
  const level =
    trigger.kind === 'model-based'
      ? `probability ${trigger.probability}`
      : `factors ${trigger.maxDownMoveFactor} and ${trigger.maxUpMoveFactor}`;
  return `the trigger (horizon ${trigger.horizon}s, ${level}, extension ${trigger.extension}s)`;
}

export function spanOf({ low, high }: Span): string {
  return isSame(low, high) ? low.text : `between ${low.text} and ${high.text}`;
}

/** A model-based range is given to the market's decimals, from the middle of its readings. */
export function reckoning(market: Market, trigger: WatchedTrigger, around?: Span): Reckoning {
  const { terms } = trigger;
  const shown = around ? undefined : market.disputed?.get(trigger.key);
  const span = around ?? market.reference(trigger);
  if (terms.kind === 'model-free' && span && !shown) {
    const min = new Exact(span.low.text).times(terms.maxDownMoveFactor).toFixed();
    const max = new Exact(span.high.text).times(terms.maxUpMoveFactor).toFixed();
    return { trigger: terms, reference: spanOf(span), min, max };
  }
  const range = shown ?? (span && trigger.range(span));
  if (!range) return { trigger: terms };
  const [min, max] = [range.min, range.max].map(([least, most]) =>
    new Exact((least + most) / 2).toSD(12).toDP(+market.terms.decimals).toFixed(),
  );
  return { trigger: terms, reference: span && !shown ? spanOf(span) : undefined, min, max };
}

/** Before a restart's bounds have been shown, a wrong restart looks like a wrong check. */
export function causeOfWrongCheck({
  justSaw,
  restartedAtMs,
  nowMs,
}: Market): Pick<Complaint, 'mayStemFrom'> {
  return justSaw && restartedAtMs === nowMs ? { mayStemFrom: justSaw } : {};
}

export function rangeOf({ trigger, reference, min, max }: Reckoning): string {
  const around = reference ? ` around a reference of ${reference}` : '';
  return `${nameOf(trigger)} allows ${min} to ${max}${around}`;
}

/** Says what happened to a price, and then the range that it breaches. */
export function breach(
  market: Market,
  price: Price,
  happened: string,
  trigger = market.triggers.find((each) => market.standing(price, each) === 'outside')!,
): Complaint {
  const numbers = reckoning(market, trigger);
  return { message: `${happened}, though ${rangeOf(numbers)}.`, ...numbers, price: price.text };
}

/** Says what happened to a valid price, and then the range whose edge is nearest to it. */
export function noBreach(
  market: Market,
  price: Price | undefined,
  happened: string,
  among: readonly WatchedTrigger[] = market.triggers,
): Complaint {
  const known = among.map((each) => reckoning(market, each)).filter(({ min }) => min !== undefined);
  if (!price || known.length === 0) return { message: `${happened}.`, price: price?.text };
  const gap = ({ min, max }: Reckoning): number =>
    Math.min(price.value - +min!, +max! - price.value);
  const nearest = known.sort((a, b) => gap(a) - gap(b))[0]!;
  const message = `${happened}. The nearest bound is where ${rangeOf(nearest)}.`;
  return { message, ...nearest, price: price.text };
}
