// The periods of a market's auctions, and what called for each, as far as views and events show.
import type { Bound, MarketView, Trigger } from '../../protocol/messages.js';
import type { Command, Event, EventOf } from '../../protocol/messages.js';
import { Exact, plain, secondsOf } from '../../text/numbers.js';
import { boundOf, isOutside } from '../bounds.js';
import { isOrder, reachAfter } from './book.js';
import type { Network } from './network.js';
import type { MarketTranscript } from './transcript.js';

export type Auction = NonNullable<MarketView['auction']>;

/** An auction's first period, or an extension. */
export interface Period {
  readonly isExtension: boolean;
  readonly cause: Auction['cause'] | 'the minimum length';
  readonly lengthSeconds?: string;
  /** The price that called for it. */
  readonly price?: string;
  /** The bound that the venue says was broken. */
  readonly bound?: Bound;
  /** Each trigger that may have fired. It is known only if there is just one. */
  readonly suspects: readonly Trigger[];
  /** The venue may have fired no trigger for it, or several. */
  readonly isUnclear: boolean;
}

/** What a view shows that the one before did not. */
export interface Turns {
  readonly ended?: Auction;
  readonly endedPeriods: readonly Period[];
  /** Those that have begun. */
  readonly periods: readonly Period[];
}

export class AuctionPeriods {
  /** Those of the running auction. */
  readonly periods: Period[] = [];
  /** The extension that a step last checked. */
  checkedExtension: Period | undefined;
  lastView: MarketView | undefined;
  /** As last shown outside an auction, since the spec leaves open which are shown in one. */
  tradingBounds: readonly Bound[] = [];
  private lastCommand: Command | undefined;
  private announced: EventOf<'significant-price-change'>[] = [];
  private hasEnded = false;
  private areBoundsCurrent = false;

  constructor(private readonly market: MarketTranscript) {}

  hear(command: Command, events: readonly Event[]): void {
    this.lastCommand = command;
    this.announced = events.filter((event) => event.kind === 'significant-price-change');
    this.hasEnded ||= events.some(({ kind }) => kind === 'auction-ended');
    this.areBoundsCurrent &&= isOrder(command);
  }

  see(view: MarketView, network: Network): Turns {
    const [before, now] = [this.lastView?.auction, view.auction];
    const isSame =
      before && now && !this.hasEnded && before.cause === now.cause && +before.start === +now.start;
    const endedPeriods = isSame ? [] : this.periods.splice(0);
    const hasMoved =
      now && (!isSame || plain(before.end) !== plain(now.end) || holder(before) !== holder(now));
    const periods = hasMoved ? this.periodsOf(view, isSame ? before : undefined, network) : [];
    this.periods.push(...periods);

    this.lastView = view;
    this.hasEnded = false;
    this.areBoundsCurrent = !now;
    if (!now || now.cause === 'opening' || now.cause === 'batch') this.tradingBounds = view.bounds;
    return { ended: isSame ? undefined : before, endedPeriods, periods };
  }

  private periodsOf(view: MarketView, before: Auction | undefined, network: Network): Period[] {
    const now = view.auction!;
    const from = before ? before.end : now.start;
    const lengthSeconds = now.end && from && new Exact(now.end).minus(from).toFixed();
    const isLengthened = before && this.lastCommand?.op === 'setNetwork';
    const cause: Period['cause'] = isLengthened ? 'the minimum length' : holder(now);
    const period = { isExtension: !!before, cause, lengthSeconds, isUnclear: false };
    if (period.cause !== 'price') return [{ ...period, suspects: [] }];
    if (this.announced.length > 0) {
      // A venue that catches up with the clock makes several extensions at once.
      const announced = before ? this.announced : this.announced.slice(0, 1);
      return announced.map(({ price, bound }) => ({
        ...period,
        price,
        bound,
        suspects: [bound.trigger],
      }));
    }

    // With no event, the period's length tells which trigger fired, unless something else set it.
    const length = new Exact(lengthSeconds ?? Infinity);
    const shorter = view.triggers.filter(({ extension }) => length.gt(extension));
    const [minimum, time] = [secondsOf(network.minimumAuctionMs), secondsOf(network.nowMs)];
    const isStretched = !now.end || Exact.sub(now.end, now.start).eq(minimum);
    const mayHaveCaughtUp =
      !!before && shorter.some(({ extension }) => Exact.add(from ?? 0, extension).lte(time));
    const isOtherLength = isStretched || mayHaveCaughtUp || !lengthSeconds;
    const fitting = view.triggers.filter(({ extension }) =>
      isOtherLength ? length.gte(extension) : length.eq(extension),
    );
    if (before) {
      return [
        { ...period, price: now.indicativePrice, suspects: fitting, isUnclear: isOtherLength },
      ];
    }
    const { reach = [], arrival } = reachAfter(this.lastCommand, view.book, this.market.submitted);
    const prices = [...new Set((arrival ? [arrival] : reach).map(({ text }) => text))];
    const price = prices.length === 1 ? prices[0] : undefined;
    return [{ ...period, price, suspects: this.thoseBrokenBy(prices, fitting) }];
  }

  private thoseBrokenBy(prices: readonly string[], triggers: Trigger[]): Trigger[] {
    if (prices.length === 0 || !this.areBoundsCurrent) return triggers;
    const broken = triggers.filter((trigger) => {
      const bound = boundOf(trigger, this.tradingBounds);
      return !bound || prices.some((price) => isOutside(price, bound));
    });
    return broken.length > 0 ? broken : triggers;
  }
}

function holder({ cause, extendedBy }: Auction): Auction['cause'] {
  return extendedBy ?? cause;
}
