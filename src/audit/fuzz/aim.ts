// Finds the prices and times that a move aims at, on the reference's market as it stands.
import type { Decimal } from 'decimal.js';
import { Exact } from '../../../support/values.js';
import type { MarketView } from '../../driver/protocol/messages.js';
import type { PriceAim, TimeAim } from './flow.js';
import type { MarketLog } from './market-log.js';
import { millisecondsOf, type VenueLog } from './venue-log.js';

export interface Situation {
  readonly log: VenueLog;
  readonly market: MarketLog;
  readonly view: MarketView;
  readonly tick: string;
  readonly firstPrice: string;
}

export function pick<Value>(values: readonly Value[], index: number): Value | undefined {
  return values[index % values.length];
}

/** Always a valid price. An aim at something that is not there falls near the last trade. */
export function priceAt(aim: PriceAim, situation: Situation): Decimal {
  const { view, tick, firstPrice } = situation;
  const last = new Exact(view.lastTradedPrice ?? firstPrice);
  return validPrice(exactPrice(aim, last, situation), tick);
}

export function validPrice(price: Decimal, tick: string): Decimal {
  return Exact.max(price.toNearest(tick), tick);
}

function exactPrice(aim: PriceAim, last: Decimal, { view, tick }: Situation): Decimal {
  const { bounds, book } = view;
  switch (aim.at) {
    case 'last':
      return last.times(1000 + aim.permille).div(1000);
    case 'inside': {
      if (bounds.length === 0) return last.times(9950 + aim.percent).div(10_000);
      const min = Exact.max(...bounds.map((bound) => bound.min));
      const max = Exact.min(...bounds.map((bound) => bound.max));
      return max.minus(min).times(aim.percent).div(100).plus(min);
    }
    case 'min':
    case 'max': {
      const outwards = aim.at === 'max' ? 1 : -1;
      const edge = pick(bounds, aim.index)?.[aim.at] ?? last.times(1 + outwards / 4);
      return new Exact(tick).times(outwards * aim.ticksPast).plus(edge);
    }
    case 'order':
      return new Exact(tick).times(aim.ticks).plus(pick(book, aim.index)?.price ?? last);
  }
}

/** How long to wait. With no such edge ahead, a second. */
export function waitMs(aim: TimeAim, situation: Situation): number {
  if (aim.to === 'later') return aim.ms;
  const waits = edgesMs(aim.to, situation)
    .map((edgeMs) => edgeMs + aim.ms - situation.log.nowMs)
    .filter((ms) => ms > 0)
    .sort((a, b) => a - b);
  // The nearest few, since a far one would leap over the others.
  return pick([...new Set(waits)].slice(0, 4), aim.index) ?? 1000;
}

function edgesMs(to: Exclude<TimeAim['to'], 'later'>, { log, view }: Situation): number[] {
  if (to === 'deadline') return [...log.deadlinesMs];
  if (to === 'auction-end') return view.auction?.end ? [millisecondsOf(view.auction.end)] : [];
  return view.triggers.flatMap(({ horizon }) =>
    [...log.priceTimesMs].map((timeMs) => timeMs + millisecondsOf(horizon)),
  );
}
