// Walks the price towards one trigger's bound, by steps that the shorter horizons allow, until no other
// bound is nearer.
import type { Situation } from './aim.js';
import { edgesOf } from './edges.js';
import type { ApproachMove, Move } from './flow.js';
import { later, meetingAt } from './moves.js';

const MOST_STEPS = 80;

/** Each move is played before the next is asked for. It stops short if the bound cannot be reached. */
export function* approach(
  { of, side }: ApproachMove,
  look: () => Situation | undefined,
): Generator<Move> {
  const [at, outwards] = side === 'buy' ? (['max', 1] as const) : (['min', -1] as const);
  const tradesMs: number[] = [];
  for (let step = 0; step < MOST_STEPS; step++) {
    const { player, market, view, tick } = look() ?? {};
    if (!player || view?.mode !== 'continuous') return;
    const { nowMs } = player.network;
    const edges = edgesOf(player.modelOf(market!.name) ?? view, tick!);
    const target = edges.find(({ key }) => key === of);
    const [nearest] = edges
      .filter(({ key }) => key !== of)
      .sort((a, b) => outwards * a[at].inside.cmp(b[at].inside));
    if (!target || !nearest || outwards * target[at].outside.cmp(nearest[at].inside) <= 0) return;

    tradesMs.push(nowMs);
    // The nearest bound moves on when one of these trades is as old as its horizon.
    const nextMs = tradesMs.map((ms) => ms + nearest.horizonMs).find((ms) => ms > nowMs)!;
    if (nextMs >= tradesMs[0]! + target.horizonMs) return;
    yield meetingAt({ at, index: 'nearest', ticksPast: 0 }, side);
    yield later((nextMs - nowMs) / 1000);
  }
}
