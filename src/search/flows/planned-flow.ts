// A plan as a flow: a past, a price on the edge and one beyond it, an auction, and the same again.
import { hasRiskModel } from '../../protocol/needs.js';
import { Exact } from '../../text/numbers.js';
import type { Supports } from './choice.js';
import {
  flawedTriggersOf,
  horizonOf,
  levelOf,
  marketOf,
  riskModelOf,
  triggersOf,
} from './planned-market.js';
import { DIMENSIONS, type FlowPlan } from './planner.js';
import type { Flow, Move, NetworkMove, OrderStyle, PriceAim, SweepMove } from './flow.js';
import { CLEAR, later, meetingAt, toEnd } from './moves.js';

const MINIMUM_SECONDS = { short: 15, long: 70 };
const MARK_PRICE_SECONDS = 6;

const LOG_NORMAL_CHANGES = [
  ['sigma', '1'],
  ['mu', '0.0000004'],
  ['r', '0.02'],
  ['tau', '0.0003'],
  ['riskAversion', '0.004'],
] as const;

const inside = (percent: number): PriceAim => ({ at: 'inside', percent });

export function flowOf(chosen: FlowPlan, supports: Supports): Flow {
  // A venue may hold the network's default to a narrower range of times than a market.
  const isPlain =
    chosen.past === 'default-triggers' && ['years', 'fractions'].includes(chosen.numbers);
  const plan: FlowPlan = isPlain ? { ...chosen, numbers: 'ordinary' } : chosen;
  const { minimum, past, path, count, side } = plan;
  const market = marketOf(plan, supports);
  const network: NetworkMove[] = [];
  if (past === 'default-triggers') network.push({ kind: past, triggers: market.triggers! });
  if (path === 'late-mark-price' || path === 'oracle') {
    const seconds = path === 'oracle' ? 0 : MARK_PRICE_SECONDS;
    network.push({ kind: 'mark-price-frequency', seconds });
  }
  const setMinimum: Move[] =
    minimum === 'none' ? [] : [{ kind: 'minimum-auction', seconds: MINIMUM_SECONDS[minimum] }];
  const outwards = side === 'buy' ? 'max' : 'min';
  return {
    network,
    market: past === 'default-triggers' ? { ...market, triggers: undefined } : market,
    firstPrice: Number(count) % 2 ? '1000' : '100',
    moves: [
      later(1),
      ...pastOf(plan, supports),
      ...setMinimum,
      ...breachOf(plan),
      ...duringAuction(plan, supports),
      ...seeThrough(plan),
      ...flawedProposalOf(plan, supports),
      // Every trigger must be back, around the new price.
      meetingAt({ at: outwards, index: 'farthest', ticksPast: 1 }, side),
      toEnd(1),
    ],
  };
}

function pastOf(plan: FlowPlan, supports: Supports): Move[] {
  const { past } = plan;
  const moving = [...markAt(inside(80)), later(3), ...markAt(inside(30)), later(2)];
  const halt = meetingAt({ at: 'min', index: 'nearest', ticksPast: 1 });
  switch (past) {
    case 'nothing':
      return [];
    case 'moving-prices': {
      // To just before the first of them is a horizon old, and then to that very instant.
      const last = plan.numbers === 'fractions' ? 0.5 : 1;
      return [...moving, later(horizonOf(plan, 0) - 5 - Math.floor(last)), later(last)];
    }
    case 'auction':
      return [...moving, halt, ...seeThrough(plan)];
    case 'auction-without-trades':
      return [...moving, meetingAt(inside(60)), halt, CLEAR, ...seeThrough(plan)];
    case 'new-triggers':
    case 'new-risk-model':
      return [...moving, updateOf(past, plan, supports, 1), later(1)];
    case 'another-market': {
      const other = { ...marketOf(plan, supports), riskModel: riskModelOf(plan, supports, 2) };
      return [
        ...moving,
        { kind: 'new-market', plan: other },
        updateOf('new-triggers', plan, supports, 1),
        halt,
        { kind: 'turn', index: 0 },
      ];
    }
    case 'default-triggers': {
      const triggers = triggersOf({ ...plan, count: plan.count === '2' ? '1' : '2' });
      return [{ kind: past, triggers }, ...moving, updateOf('new-risk-model', plan, supports, 1)];
    }
  }
}

function breachOf(plan: FlowPlan): Move[] {
  const { path, side, breach } = plan;
  const at = side === 'buy' ? 'max' : 'min';
  const edge: PriceAim = { at, index: 'nearest', ticksPast: 0 };
  const beyond: PriceAim = { at, index: breach, ticksPast: 1 };
  const halt = meetingAt(beyond, side);
  const both = (changes: Partial<SweepMove>): Move[] =>
    [edge, beyond].map((price) => ({ ...meetingAt(price, side), ...changes }));
  const rejected = (style: OrderStyle): Move[] => [...both({ style }), CLEAR, halt];
  switch (path) {
    case 'GTC':
      return both({ extraTicks: 5 });
    case 'GTT':
      return both({ style: { timeInForce: path, lifeSeconds: 3600 } });
    case 'GFN':
    case 'IOC':
    case 'FOK':
      return rejected({ timeInForce: path });
    case 'market':
      return rejected({ timeInForce: 'IOC', isMarket: true });
    case 'network':
      return [...both({ style: { timeInForce: 'FOK', party: path } }), later(1), CLEAR, halt];
    case 'iceberg':
      return both({ style: { timeInForce: 'GTC', peak: 1 }, size: 3, extraSize: -2 });
    case 'amendment':
      return [
        { ...halt, byAmendment: true, style: { timeInForce: 'GFN' } },
        CLEAR,
        ...both({ byAmendment: true }),
      ];
    case 'sweep': {
      const sweep = { ...halt, prices: [inside(50), edge, beyond] };
      return [{ ...sweep, style: { timeInForce: 'IOC' } }, CLEAR, sweep];
    }
    case 'oracle':
      return [edge, beyond].flatMap((price) => [oracleAt(price), later(1)]);
    case 'book-price':
      return [edge, beyond].flatMap((price) => [
        CLEAR,
        { kind: 'quote', price },
        later(1),
        later(1),
      ]);
    case 'batch':
      return [edge, beyond].flatMap((price) => [meetingAt(price, side), toEnd(1)]);
    case 'late-mark-price': {
      // The reference moves one way while a trade at the other edge waits to be the mark price.
      const opposite = inside(side === 'buy' ? 0 : 100);
      const ripening = later(horizonOf(plan, 0) - 3);
      const period = later(MARK_PRICE_SECONDS);
      return [
        period,
        meetingAt(opposite),
        ripening,
        later(1),
        meetingAt(edge, side),
        period,
        later(1),
      ];
    }
    case 'settlement':
      return [
        { kind: 'settle', price: beyond, terminates: breach === 'nearest' ? 'before' : 'after' },
      ];
    case 'suspension':
      return [
        { kind: 'suspend-or-resume' },
        halt,
        later(2),
        { kind: 'suspend-or-resume' },
        later(1),
      ];
  }
}

function duringAuction(plan: FlowPlan, supports: Supports): Move[] {
  const { inAuction, side } = plan;
  const opposite: PriceAim = {
    at: side === 'buy' ? 'min' : 'max',
    index: 'farthest',
    ticksPast: 1,
  };
  switch (inAuction) {
    case 'nothing':
      return [toEnd(-1), toEnd(0)];
    case 'orders-leave':
      return [CLEAR];
    case 'price-returns':
      return [CLEAR, meetingAt(inside(50), side)];
    case 'price-turns':
      return [CLEAR, meetingAt(opposite, side)];
    case 'new-triggers':
    case 'new-risk-model':
      return [later(2), updateOf(inAuction, plan, supports, 2), toEnd(-1)];
    case 'price-passes':
      return [CLEAR, meetingAt(opposite, side), later(1), CLEAR, meetingAt(inside(50), side)];
    case 'update-once-extended': {
      const kind = side === 'buy' ? 'new-triggers' : 'new-risk-model';
      return [CLEAR, meetingAt(opposite, side), toEnd(1), updateOf(kind, plan, supports, 2)];
    }
    case 'oracle-reports':
      return [oracleAt(inside(60)), later(1)];
    case 'clock-jumps':
      return [toEnd(100)];
  }
}

function flawedProposalOf(plan: FlowPlan, supports: Supports): Move[] {
  const { proposedIn, flaw } = plan;
  // With ordinary times, the flaw is the one reason to refuse them.
  const triggers = flawedTriggersOf({ ...plan, numbers: 'ordinary' });
  const market = marketOf(plan, supports);
  if (proposedIn === 'creation') return [{ kind: 'new-market', plan: { ...market, triggers } }];
  if (proposedIn === 'update') return [{ kind: 'triggers', triggers }];
  if (flaw !== 'too-many') return [{ kind: 'default-triggers', triggers }];
  // The cap may not hold for the default, but it does for a market that takes it.
  return [
    { kind: 'default-triggers', triggers },
    { kind: 'new-market', plan: { ...market, triggers: undefined, opens: false } },
    { kind: 'turn', index: 0 },
  ];
}

function seeThrough({ count }: FlowPlan): Move[] {
  return Array.from({ length: Math.min(Number(count), 4) + 1 }, () => toEnd(1));
}

/** `round` makes the values of a second update differ from those of the first. */
function updateOf(
  kind: 'new-triggers' | 'new-risk-model',
  plan: FlowPlan,
  supports: Supports,
  round: 1 | 2,
): Move {
  const field = Object.keys(DIMENSIONS.change).indexOf(plan.change);
  const hasModel = hasRiskModel(supports);
  if (kind === 'new-risk-model' && hasModel) {
    const model = riskModelOf(plan, supports);
    const [name, unit] = LOG_NORMAL_CHANGES[field]!;
    const riskModel =
      model.kind === 'simple' || name === 'sigma'
        ? riskModelOf(plan, supports, 1 + round / 2)
        : { ...model, [name]: Exact.mul(unit, round).toFixed() };
    return { kind: 'risk-model', riskModel };
  }
  const donor = {
    horizon: `${round}800`,
    extension: `${round}7`,
    ...levelOf(hasModel ? 'model-based' : 'model-free', `0.99${round}`, 3 + round),
  };
  const edit =
    field === 4 ? 'remove' : field === 3 || plan.kind === 'model-free' ? 'add' : 'change';
  return { kind: 'edit-triggers', edit, index: Number(plan.count) - 1, field, donor };
}

/** By a trade, or by the oracle of a market that has one. */
function markAt(price: PriceAim): Move[] {
  return [meetingAt(price), oracleAt(price)];
}

function oracleAt(price: PriceAim): Move {
  return { kind: 'oracle', index: 0, price, isOffTick: true };
}
