// Flows aimed where monitoring meets the book: how an order's matching ends, and what moves an
// auction's indicative price.
import { SIDES } from '../../protocol/terms.js';
import { pick } from './aim.js';
import type { Feature, Supports } from './choice.js';
import type { Flow, Move, OrderMove, OrderStyle, PriceAim, Side } from './flow.js';
import { CLEAR, END_PERIOD, later, meetingAt, PLAIN, toEnd } from './moves.js';
import { EXTENSIONS, marketOf } from './planned-market.js';
import type { FlowPlan } from './planner.js';
import { productsOf } from './random-markets.js';

const DEEP_BOOK_LEVELS = 300;
const OWN: OrderStyle = { ...PLAIN, party: 'ann' };
const ICEBERG: OrderStyle = { ...PLAIN, peak: 1 };
const SEE_OUT = [END_PERIOD, END_PERIOD, END_PERIOD, CLEAR];

/** Each with the capability that it needs. */
export const CHANGES = {
  'best-order': undefined,
  'order-behind-best': undefined,
  'auction-only-order': undefined,
  'amended-price': 'amend',
  'amended-away': 'amend',
  'larger-size': 'amend',
  'smaller-size': 'amend',
  'amended-expiry': 'amend',
  cancellation: undefined,
  expiry: undefined,
  'expiry-at-the-end': undefined,
  iceberg: 'iceberg-orders',
  peg: 'pegged-orders',
  'own-orders-too': undefined,
  'own-orders-alone': undefined,
} as const;

/** An FOK order that cannot be filled is the other refusal, and `limit` and `empty-book` have it. */
const ENDINGS = {
  filled: undefined,
  limit: undefined,
  'empty-book': undefined,
  'own-order': undefined,
  'own-order-at-that-price': undefined,
  'own-order-first': undefined,
  'hidden-size': 'iceberg-orders',
  'post-only': 'post-only-orders',
} as const;
const LAST_TAKERS = { GTC: undefined, GTT: undefined, amendment: 'amend' } as const;

/** A round of them takes every change and ending to each side, and the next swaps their products. */
export function bookFlow(turn: number, plan: FlowPlan, supports: Supports): Flow {
  const changes = claimed(CHANGES, supports).flatMap((change) =>
    SIDES.map((side) => ({ change, side })),
  );
  const endings = claimed(LAST_TAKERS, supports).flatMap((taker) =>
    SIDES.flatMap((side) => claimed(ENDINGS, supports).map((ending) => ({ ending, side, taker }))),
  );
  const length = Math.max(changes.length, Math.ceil(endings.length / 2));
  const [round, place] = [Math.floor(turn / length), turn % length];
  const { change, side } = pick(changes, place)!;
  const { flow, isSimple } = onPlainMarket(plan, round + (place >> 1), supports);
  const moves = [true, false].flatMap((isOutwards, half) => {
    const { ending, side: taking, taker } = pick(endings, 2 * place + half)!;
    const isExtended = (round + place + half) % 3 === 0;
    return [
      // Every trigger has the same bounds there, so no price lies between two of them.
      ...(isSimple ? [meetingAt(past(side, 0, 1), side), CLEAR] : []),
      ...changeInAuction(change, side, isOutwards, isExtended),
      ...sweepThatEnds(ending, taking, taker, supports),
    ];
  });
  return { ...flow, moves: [later(1), ...moves] };
}

/** Only the last of hundreds of fills breaches, and only the last order of as many extends the auction. */
export function withDeepBook(turn: number, plan: FlowPlan, supports: Supports): Flow {
  const [side, count] = [pick(SIDES, turn)!, DEEP_BOOK_LEVELS];
  const [beyond, far] = [past(side, 0, 1), past(side, 1, 1)];
  return {
    ...onPlainMarket(plan, turn + (turn >> 1), supports).flow,
    moves: [
      later(1),
      { kind: 'ladder', side: opposite(side), count, to: past(side, 0, 0) },
      order(opposite(side), 1, beyond),
      order(side, count + 1, beyond, { timeInForce: 'IOC' }),
      order(side, count + 1, beyond),
      order(opposite(side), 1, far),
      order(side, count + 2, far),
      END_PERIOD,
      END_PERIOD,
    ],
  };
}

/** A market with three triggers, each wider than the one before it. */
function onPlainMarket(
  plan: FlowPlan,
  turn: number,
  supports: Supports,
): { flow: Omit<Flow, 'moves'>; isSimple: boolean } {
  const isLogNormal = supports('log-normal-risk-model') && plan.kind !== 'model-free';
  const kind = isLogNormal
    ? 'log-normal'
    : supports('model-free-triggers')
      ? 'model-free'
      : 'simple';
  const plain: FlowPlan = {
    ...plan,
    ...{ path: 'GTC', count: '3', shape: 'widening', numbers: 'ordinary', kind },
    product: pick(productsOf(supports), turn)!,
    method: supports('mark-price-last-trade') ? 'last-trade' : plan.method,
  };
  const flow = { network: [], market: marketOf(plain, supports), firstPrice: '1000' };
  return { flow, isSimple: kind === 'simple' };
}

/**
 * Four orders start an auction that would uncross at `from`, whatever its rule for a tie. Just before
 * the period ends, one change takes that price across a remaining bound, to `to`.
 */
export function changeInAuction(
  change: keyof typeof CHANGES,
  side: Side,
  isOutwards: boolean,
  isExtended: boolean,
): Move[] {
  const ticks = isOutwards ? [0, 1, 3, 5] : [1, 0, -2, -4];
  const [from, to, best, better] = ticks.map((each) => past(side, isExtended ? 2 : 1, each)) as [
    PriceAim,
    PriceAim,
    PriceAim,
    PriceAim,
  ];
  const pushing = isOutwards ? side : opposite(side);
  const holding = opposite(pushing);
  const seconds = EXTENSIONS[0]! + (isExtended ? EXTENSIONS[1]! : 0);
  const lifeSeconds = { expiry: seconds - 2, 'expiry-at-the-end': seconds }[change as string];
  // An index counts from the newest order.
  const [atBest, atFrom, holder] = [0, 1, 3];
  const amend = { kind: 'amend', sizeDelta: 0 } as const;
  const own = [order(holding, 20, to, OWN), order(pushing, 20, to, OWN)];
  const moves: Record<typeof change, Move[]> = {
    'best-order': [order(pushing, 9, better)],
    'order-behind-best': [order(pushing, 9, to)],
    'auction-only-order': [order(pushing, 9, to, { timeInForce: 'GFA' })],
    'amended-price': [{ ...amend, index: atFrom, price: to }],
    'amended-away': [{ ...amend, index: holder, price: better }],
    'larger-size': [{ ...amend, index: atBest, sizeDelta: 8 }],
    'smaller-size': [{ ...amend, index: holder, sizeDelta: -3 }],
    'amended-expiry': [{ ...amend, index: holder, lifeSeconds: 1 }, toEnd(-1)],
    cancellation: [{ kind: 'cancel', index: holder }],
    expiry: [],
    'expiry-at-the-end': [],
    iceberg: [order(pushing, 7, to, ICEBERG)],
    peg: [order(pushing, 9, to, { ...PLAIN, peg: { isMid: false, ticks: 0 } })],
    'own-orders-too': own,
    'own-orders-alone': [CLEAR, ...own],
  };
  return [
    order(holding, 4, from, lifeSeconds ? { timeInForce: 'GTT', lifeSeconds } : PLAIN),
    order(holding, 12, to),
    order(pushing, 5, from),
    order(pushing, 2, best),
    ...(isExtended ? [END_PERIOD] : []),
    toEnd(change === 'amended-expiry' ? -3 : -1),
    ...moves[change],
    ...SEE_OUT,
  ];
}

/** An order of each time in force meets a price inside the bounds, then one past them, and then ends. */
function sweepThatEnds(
  ending: keyof typeof ENDINGS,
  side: Side,
  last: keyof typeof LAST_TAKERS,
  supports: Supports,
): Move[] {
  const [inside, beyond, further] = [past(side, 0, -5), past(side, 0, 1), past(side, 0, 3)];
  const maker = (price: PriceAim, style = PLAIN): Move => order(opposite(side), 1, price, style);
  const two = [maker(inside), maker(beyond)];
  const books: Record<typeof ending, [makers: Move[], size: number, limit: PriceAim]> = {
    filled: [[...two, maker(further)], 2, further],
    limit: [[...two, maker(further)], 5, beyond],
    'empty-book': [two, 5, further],
    'own-order': [[...two, maker(further, OWN)], 3, further],
    'own-order-at-that-price': [[...two, maker(beyond, OWN)], 3, beyond],
    'own-order-first': [[maker(inside, OWN), maker(beyond)], 2, beyond],
    'hidden-size': [[maker(inside, ICEBERG), maker(beyond, ICEBERG)], 5, beyond],
    'post-only': [two, 2, beyond],
  };
  const [makers, size, limit] = books[ending];
  const postOnly = ending === 'post-only';
  const taker = (style: OrderStyle, price = limit): Move =>
    order(side, size, price, { ...style, party: OWN.party, postOnly });
  const immediate: OrderStyle[] = [
    { timeInForce: 'IOC' },
    { timeInForce: 'FOK' },
    ...(supports('market-orders') ? [{ timeInForce: 'IOC', isMarket: true } as const] : []),
  ];
  const lasts: Record<typeof last, Move[]> = {
    GTC: [...(postOnly ? [] : immediate).map((style) => taker(style)), taker(PLAIN)],
    GTT: [taker({ timeInForce: 'GFN' }), taker({ timeInForce: 'GTT', lifeSeconds: 3600 })],
    amendment: [
      taker(PLAIN, past(side, 0, -50)),
      { kind: 'amend', index: 0, price: limit, sizeDelta: 0 },
    ],
  };
  return [...makers, ...lasts[last], ...SEE_OUT];
}

function claimed<Name extends string>(
  needs: Readonly<Record<Name, Feature | undefined>>,
  supports: Supports,
): Name[] {
  return (Object.keys(needs) as Name[]).filter((name) => !needs[name] || supports(needs[name]));
}

/** Past the bound that an order of this side moves towards. `index` counts from the nearest. */
function past(side: Side, index: number, ticksPast: number): PriceAim {
  return { at: side === 'buy' ? 'max' : 'min', index, ticksPast };
}

function order(side: Side, size: number, price: PriceAim, style = PLAIN): OrderMove {
  return { kind: 'order', side, size, price, style };
}

function opposite(side: Side): Side {
  return side === 'buy' ? 'sell' : 'buy';
}
