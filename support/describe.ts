// The market in words, for checks and for what a failure shows.
import type { Bound, MarketView, Refusal } from '../src/protocol/messages.js';
import { firstFew } from '../src/text/lists.js';
import { Exact, plain } from '../src/text/numbers.js';
import { describeTrigger } from '../src/text/triggers.js';

type Range = Pick<Bound, 'min' | 'max'>;

const MAX_BOUNDS_SHOWN = 10;

export function describeAuction(cause: string, lengthSeconds?: string): string {
  return `${cause} auction ${lengthSeconds ? `of ${lengthSeconds}s` : 'with no set end'}`;
}

export function describeMode({ mode, auction }: MarketView): string {
  if (!auction) return mode;
  const length = auction.end && new Exact(auction.end).minus(auction.start).toFixed();
  return describeAuction(auction.cause, length);
}

export function describeRefusal(refusal: Refusal | undefined): string {
  if (!refusal) return 'accepted';
  const { reason, detail, breach } = refusal;
  const details = [detail, breach && describeBreach(breach)].filter(Boolean).join('; ');
  return `refused as ${reason}${details && ` (${details})`}`;
}

export function describeBreach({ price, bound }: { price: string; bound: Range }): string {
  return `${plain(price)} is outside ${describeRange(bound)}`;
}

export function describeRange({ min, max }: Range): string {
  return `${plain(min)} to ${plain(max)}`;
}

export function describeMarket(name: string, timeSeconds: string, view: MarketView): string {
  const since = view.auction ? ` since ${view.auction.start}s` : '';
  const mark = plain(view.markPrice) ?? 'none';
  const more = (count: number): string => `and ${count} more bounds`;
  const bounds = firstFew(view.bounds.map(describeBound), MAX_BOUNDS_SHOWN, more);
  return [
    `Market "${name}" at ${timeSeconds}s: ${describeMode(view)}${since}, mark price ${mark}`,
    ...(bounds.length > 0 || view.auction ? bounds : ['no bounds']),
  ].join('\n  ');
}

function describeBound(bound: Bound): string {
  return `${describeRange(bound)} around ${plain(bound.reference)}, by ${describeTrigger(bound.trigger)}`;
}
