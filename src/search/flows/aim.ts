// Finds the prices and times that a move aims at, on the market as it stands.
import type { Decimal } from 'decimal.js';
import { Exact, millisecondsOf } from '../../text/numbers.js';
import type { MarketView } from '../../protocol/messages.js';
import { edgesOf } from './edges.js';
import type { PriceAim, TimeAim } from './flow.js';
import type { MarketTranscript } from '../../observe/exchange/transcript.js';
import type { Player } from './player.js';

/** A driver may show any number, and the protocol must be able to carry what is aimed at it. */
const HIGHEST_PRICE = 1e40;
const LONGEST_WAIT_MS = 100 * 365 * 86_400_000;

export interface Situation {
  readonly player: Player;
  readonly market: MarketTranscript;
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

export function unitOf(decimals: string): string {
  return new Exact(`1e-${decimals}`).toFixed();
}

export function validPrice(price: Decimal, tick: string): Decimal {
  return Exact.max(Exact.min(price, HIGHEST_PRICE).toNearest(tick), tick);
}

function exactPrice(aim: PriceAim, last: Decimal, situation: Situation): Decimal {
  const { player, market, view, tick } = situation;
  if (aim.at === 'last') return last.times(1000 + aim.permille).div(1000);
  if (aim.at === 'order') {
    return new Exact(tick).times(aim.ticks).plus(pick(view.book, aim.index)?.price ?? last);
  }
  const edges = edgesOf(player.modelOf(market.name) ?? view, tick);
  if (aim.at === 'inside') {
    if (edges.length === 0) return last.times(9950 + aim.percent).div(10_000);
    const min = Exact.max(...edges.map((edge) => edge.min.inside));
    const max = Exact.min(...edges.map((edge) => edge.max.inside));
    return max.minus(min).times(aim.percent).div(100).plus(min);
  }
  const { at, index, ticksPast } = aim;
  const outwards = at === 'max' ? 1 : -1;
  const byDistance = edges
    .map((each) => each[at])
    .sort((a, b) => outwards * a.inside.cmp(b.inside));
  const place = { nearest: 0, farthest: edges.length - 1 };
  const edge =
    typeof index === 'object'
      ? edges.find(({ key }) => key === index.of)?.[at]
      : pick(byDistance, typeof index === 'number' ? index : place[index]);
  if (!edge) return last.times(1 + outwards / 4);
  const [from, ticks] = ticksPast > 0 ? [edge.outside, ticksPast - 1] : [edge.inside, ticksPast];
  return new Exact(tick).times(outwards * ticks).plus(from);
}

/** How long to wait. With no such edge ahead, a second. */
export function waitMs(aim: TimeAim, situation: Situation): number {
  if (aim.to === 'later') return aim.ms;
  const waits = edgesMs(aim.to, situation)
    .map((edgeMs) => edgeMs + aim.ms - situation.player.network.nowMs)
    .filter((ms) => ms > 0 && ms < LONGEST_WAIT_MS)
    .sort((a, b) => a - b);
  // The nearest few, since a far one would leap over the others.
  return pick([...new Set(waits)].slice(0, 4), aim.index) ?? 1000;
}

function edgesMs(to: Exclude<TimeAim['to'], 'later'>, { player, view }: Situation): number[] {
  if (to === 'deadline') return [...player.deadlinesMs];
  if (to === 'auction-end') return view.auction?.end ? [millisecondsOf(view.auction.end)] : [];
  return view.triggers.flatMap(({ horizon }) =>
    [...player.priceTimesMs].map((timeMs) => timeMs + millisecondsOf(horizon)),
  );
}
