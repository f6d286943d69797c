// The story's wording. It says only what the venue showed, also where the venue is wrong.
import type { Bound, Command, EventOf, MarketView, Trigger } from '../../src/protocol/messages.js';
import { describeRange } from '../describe.js';
import { describeDuration } from '../../src/text/durations.js';
import { firstFew } from '../../src/text/lists.js';
import { describeTrigger } from '../../src/text/triggers.js';
import { Exact, plain } from '../../src/text/numbers.js';
import { boundOf, isOutside } from '../../src/observe/bounds.js';
import { isOrder } from '../../src/observe/exchange/book.js';
import type { Auction, Period } from '../../src/observe/exchange/periods.js';
import { keyOf } from '../../src/observe/terms.js';

const MAX_BOUNDS_TOLD = 10;
const MAX_TRIGGERS_NAMED = 3;

export function allowances(bounds: readonly Bound[]): string[] {
  if (bounds.length === 0) return ['The market shows no bounds.'];
  const told = bounds.map(
    (each) => `${capitalised(describeTrigger(each.trigger))} ${allows(each)}.`,
  );
  return [...firstFew(told, MAX_BOUNDS_TOLD, (more) => `${more} more triggers have bounds.`)];
}

export function whyNothingHappened(
  command: Command,
  auction: Auction | undefined,
  timeSeconds: string,
): string | undefined {
  if (auction && command.op === 'beginBlock') return whyAuctionGoesOn(auction, timeSeconds);
  const isOracle = command.op === 'apply' && command.action.kind === 'oracle-price';
  if (auction?.cause === 'price' && isOracle) {
    return 'The oracle reports in a price auction, where no mark price candidate is taken.';
  }
  if (auction) {
    const price = isOrder(command) ? plain(auction.indicativePrice) : undefined;
    return price && `The indicative price is ${price}. Nothing trades until the auction ends.`;
  }
  if (isOrder(command)) {
    return `The order "${command.order}" does not trade, and only a price that would trade is checked.`;
  }
  if (command.op !== 'apply' || command.action.kind !== 'oracle-price') return undefined;
  return `The oracle's ${command.action.price} is checked only as part of the next mark price candidate.`;
}

export function verdictOn(subject: string, price: string, bounds: readonly Bound[]): string {
  const broken = bounds.find((bound) => isOutside(price, bound));
  if (broken)
    return `${subject} breaks ${describeTrigger(broken.trigger)}, which ${allows(broken)}`;
  if (bounds.length === 0) return `${subject} has no bounds to break`;
  const min = Exact.max(...bounds.map((bound) => bound.min)).toFixed();
  const max = Exact.min(...bounds.map((bound) => bound.max)).toFixed();
  return `${subject} is inside every bound (${describeRange({ min, max })})`;
}

/** `source` is what gave the price, such as `The indicative price` or `A trade at`. */
export function causeOf(period: Period, source: string, bounds: readonly Bound[]): string {
  const { price, suspects, isUnclear } = period;
  const subject = price ? `${source} ${plain(price)}` : source.replace(/ at$/, '');
  const trigger = suspects.length === 1 && !isUnclear ? suspects[0]! : undefined;
  const bound = period.bound ?? (trigger && boundOf(trigger, bounds));
  if (bound && price && !isOutside(price, bound)) {
    return `${subject} fires ${describeTrigger(bound.trigger)}, although it last showed ${describeRange(bound)}.`;
  }
  if (trigger) {
    return `${subject} breaks ${describeTrigger(trigger)}${bound ? `, which ${allows(bound)}` : ''}.`;
  }
  const known =
    price && bounds.length > 0 ? `${verdictOn(subject, price, bounds)}.` : `${subject} is checked.`;
  return suspects.length === 0 && !isUnclear
    ? `${known} No trigger has an extension of ${plain(period.lengthSeconds)}s.`
    : `${known} The venue does not show which trigger fired.`;
}

export function periodBegun(
  { isExtension, cause, lengthSeconds }: Period,
  { end }: Auction,
): string {
  const length = lengthSeconds && describeDuration(lengthSeconds);
  const until = end ? `until ${plain(end)}s` : 'with no set end';
  if (!isExtension) {
    const starts = `auction ${length ? `of ${length} ` : ''}starts, ${until}.`;
    return cause === 'opening'
      ? `An opening ${starts} No price is checked in it.`
      : `A ${cause} ${starts}`;
  }
  const by = [length && ` by ${length}`, cause !== 'price' && ` for ${cause}`].filter(Boolean);
  return `The auction is extended${by.join('')}, ${until}.`;
}

export function whyAuctionGoesOn(auction: Auction, timeSeconds: string): string {
  const { cause, start, end, indicativePrice } = auction;
  if (!end) return `The ${cause} auction has no set end.`;
  const [length, age] = [end, timeSeconds].map((time) => Exact.sub(time, start).toFixed());
  const left = Exact.sub(end, timeSeconds);
  if (left.gt(0)) {
    return `The ${cause} auction lasts ${length}s, and ${age}s have passed: ${left.toFixed()}s are left.`;
  }
  if (left.isZero()) {
    return `The ${cause} auction ends only after ${length}s, and exactly ${length}s have passed.`;
  }
  return cause === 'opening' && !indicativePrice
    ? 'The opening auction is due to end, but goes on until a buy and a sell order cross.'
    : `The ${cause} auction of ${length}s goes on, although ${age}s have passed.`;
}

export function auctionEnded(
  { cause, start }: Auction,
  { mode }: MarketView,
  trades: readonly EventOf<'trade'>[],
  timeSeconds: string,
): string {
  const size = Exact.sum(0, ...trades.map((trade) => trade.size)).toFixed();
  const result = trades.length > 0 ? `${size} traded at ${plain(trades[0]!.price)}` : 'no trade';
  const state = mode === 'terminated' || mode === 'settled' ? ` The market is ${mode}.` : '';
  const age = Exact.sub(timeSeconds, start).toFixed();
  return `The ${cause} auction ends after ${age}s, with ${result}.${state}`;
}

/** The triggers that the price breaks, but that the auction had outlasted before this extension. */
export function passedOver(
  period: Period,
  { start, end }: Auction,
  bounds: readonly Bound[],
): string[] {
  const { isExtension, price, lengthSeconds, suspects } = period;
  if (!isExtension || !price || !end || !lengthSeconds) return [];
  const age = Exact.sub(end, start).minus(lengthSeconds);
  const fired = new Set(suspects.map(keyOf));
  return bounds
    .filter((bound) => age.gt(bound.trigger.horizon) && isOutside(price, bound))
    .filter(({ trigger }) => !fired.has(keyOf(trigger)))
    .slice(0, MAX_TRIGGERS_NAMED)
    .map(
      ({ trigger }) =>
        `${capitalised(describeTrigger(trigger))} is ignored, as the auction outlasted its horizon.`,
    );
}

/** Why each trigger that was left let the auction end. */
export function whyNotExtended(
  { start, end }: Auction,
  price: string | undefined,
  unfired: readonly Trigger[],
  bounds: readonly Bound[],
): string {
  if (!price) return 'The book is not crossed, so no price can extend it.';
  if (unfired.length === 0) return 'No trigger is left to extend it.';
  const reasons = unfired.map((trigger) => {
    const name = capitalised(describeTrigger(trigger));
    const bound = boundOf(trigger, bounds);
    if (end && Exact.sub(end, start).gt(trigger.horizon)) {
      return `${name} is ignored, as the auction outlasted its horizon.`;
    }
    if (!bound) return `${name} showed no bound.`;
    return isOutside(price, bound)
      ? `${name} did not extend it, although it last showed ${describeRange(bound)}.`
      : `${name} ${allows(bound)}, so does not extend it.`;
  });
  return firstFew(reasons, MAX_TRIGGERS_NAMED, (more) => `Nor do ${more} more triggers.`).join(' ');
}

function allows(bound: Bound): string {
  return `allows ${describeRange(bound)} around the reference ${plain(bound.reference)}`;
}

function capitalised(text: string): string {
  return text[0]!.toUpperCase() + text.slice(1);
}
