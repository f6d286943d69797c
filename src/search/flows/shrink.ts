// Makes a flow shorter and plainer for as long as it still shows what it showed.
import { Unsupported } from '../../driver/links/session.js';
import type { Flow, MarketPlan, Move, Triggers } from './flow.js';
import { PLAIN } from './moves.js';

/** What to say if the shortest flow shows nothing on a new driver. */
export const DID_NOT_RECUR =
  'A driver that was started afresh did not show it. Either "reset" leaves something of an ' +
  'earlier flow behind, or the driver is not deterministic.';

/** `shows` is asked about one flow after another. The last that it accepts is the result. */
export async function shrink(
  flow: Flow,
  shows: (flow: Flow) => Promise<boolean>,
  limitMs: number,
): Promise<Flow> {
  const deadlineMs = performance.now() + limitMs;
  const tried = new Set([JSON.stringify(flow)]);
  for (let hasShrunk = true; hasShrunk;) {
    hasShrunk = false;
    for (const simpler of [fewerMoves, plainer]) {
      // After a success the next try takes the same place, since the ones before it have failed.
      for (let place = 0, tries = simpler(flow); place < tries.length; place++) {
        const next = tries[place]!;
        const key = JSON.stringify(next);
        if (tried.has(key)) continue;
        if (performance.now() > deadlineMs) return flow;
        tried.add(key);
        if (!(await shows(next).catch(notIfUnsupported))) continue;
        [flow, tries, hasShrunk] = [next, simpler(next), true];
        place--;
      }
    }
  }
  return flow;
}

/** A plainer flow may need what the venue does not claim, such as a last-trade mark price. */
function notIfUnsupported(error: unknown): false {
  if (error instanceof Unsupported) return false;
  throw error;
}

function fewerMoves(flow: Flow): Flow[] {
  const { moves } = flow;
  const tries: Flow[] = [];
  for (
    let length = moves.length;
    length > 0;
    length = length > 3 ? Math.ceil(length / 2) : length - 1
  ) {
    for (let end = moves.length; end > 0; end -= length > 2 ? length : 1) {
      const start = Math.max(end - length, 0);
      tries.push({ ...flow, moves: moves.toSpliced(start, end - start) });
    }
  }
  return tries;
}

function plainer(flow: Flow): Flow[] {
  const { network, market, moves } = flow;
  return [
    ...moves.flatMap((move, at) =>
      move.kind === 'new-market'
        ? [{ ...flow, market: move.plan, moves: moves.slice(at + 1) }]
        : [],
    ),
    ...withoutOne(network).map((fewer) => ({ ...flow, network: fewer })),
    ...plainerPlans(market).map((plan) => ({ ...flow, market: plan })),
    ...moves.flatMap((move, at) =>
      plainerMoves(move).map((other) => ({ ...flow, moves: moves.with(at, other) })),
    ),
  ];
}

function plainerPlans(plan: MarketPlan): MarketPlan[] {
  const { triggers, method } = plan;
  const sources = 'sources' in method && method.sources.length > 1 ? method.sources : [];
  return [
    {
      ...plan,
      tick: undefined,
      decimals: undefined,
      assetDecimals: undefined,
      batchSeconds: undefined,
    },
    { ...plan, method: { kind: 'last-trade' } },
    ...withoutOne(sources).map((fewer) => ({ ...plan, method: { ...method, sources: fewer } })),
    ...fewerTriggers(triggers).map((fewer) => ({ ...plan, triggers: fewer })),
  ];
}

function plainerMoves(move: Move): Move[] {
  switch (move.kind) {
    case 'sweep':
      return [
        { ...move, size: 1, extraTicks: 0, extraSize: 0 },
        { ...move, byAmendment: false },
        { ...move, style: PLAIN },
        ...(move.prices.length > 1 ? withoutOne(move.prices) : []).map((prices) => ({
          ...move,
          prices,
        })),
      ];
    case 'order':
      return [{ ...move, style: PLAIN }];
    case 'wait':
      return move.restarts ? [{ ...move, restarts: false }] : [];
    case 'triggers':
    case 'default-triggers':
      return fewerTriggers(move.triggers).map((triggers) => ({ ...move, triggers }));
    case 'new-market':
      return plainerPlans(move.plan).map((plan) => ({ ...move, plan }));
    default:
      return [];
  }
}

function fewerTriggers(triggers: Triggers | undefined): Triggers[] {
  if (!triggers || 'count' in triggers || triggers.length < 2) return [];
  const half = Math.ceil(triggers.length / 2);
  const runs = triggers.length > 10 ? [triggers.slice(10), triggers.toSpliced(half - 5, 10)] : [];
  return [triggers.slice(0, half), triggers.slice(half), ...runs, ...withoutOne(triggers)];
}

function withoutOne<Value>(values: readonly Value[]): Value[][] {
  return values.map((_, at) => values.toSpliced(at, 1));
}
