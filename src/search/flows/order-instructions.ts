// Orders, amendments and cancellations, as commands and as steps.
import type { Decimal } from 'decimal.js';
import { Exact, secondsOf, millisecondsOf } from '../../text/numbers.js';
import type { RequestOf } from '../../protocol/messages.js';
import { pick, priceAt, validPrice, type Situation } from './aim.js';
import type {
  AmendMove,
  LadderMove,
  OrderMove,
  OrderStyle,
  PriceAim,
  Side,
  SweepMove,
} from './flow.js';
import { PLAIN } from './moves.js';
import { instruction, pass, type Instruction, type Row } from './step.js';

type Submit = RequestOf<'submit'>;
type Changes = Omit<RequestOf<'amend'>, 'op' | 'market'>;

interface Draft {
  readonly side: Side;
  readonly size: number;
  readonly price: Decimal;
  readonly style: OrderStyle;
}

export function placeOrder(move: OrderMove, situation: Situation): Instruction[] {
  return [arrive([{ ...move, price: priceAt(move.price, situation) }], situation)];
}

export function quote(aim: PriceAim, situation: Situation): Instruction[] {
  const { tick } = situation;
  const mid = priceAt(aim, situation);
  const bid = { side: 'buy', price: validPrice(mid.minus(tick), tick) } as const;
  const ask = { side: 'sell', price: mid.plus(tick) } as const;
  const drafts = [bid, ask].map((each) => ({ ...each, size: 10, style: PLAIN }));
  return [arrive(isClosed(situation) ? drafts.slice(1) : drafts, situation)];
}

/** It would refuse the first of several orders, and only an instruction's last may be refused. */
function isClosed({ view }: Situation): boolean {
  return view.mode === 'terminated' || view.mode === 'settled';
}

export function sweep(move: SweepMove, situation: Situation): Instruction[] {
  const { side, size, style } = move;
  const { tick, market } = situation;
  const prices = move.prices.map((aim) => priceAt(aim, situation));
  const makers = prices.map((price): Draft => {
    return { side: side === 'buy' ? 'sell' : 'buy', size, price, style: PLAIN };
  });
  const slack = new Exact(tick).times(move.extraTicks);
  const limit =
    side === 'buy' ? Exact.max(...prices).plus(slack) : Exact.min(...prices).minus(slack);
  const price = validPrice(limit, tick);
  const taker = { side, size: size * prices.length + move.extraSize, price, style };

  if (isClosed(situation)) return [arrive([taker], situation)];
  const isImmediate = style.timeInForce === 'IOC' || style.timeInForce === 'FOK';
  if (!move.byAmendment || isImmediate) return [arrive([...makers, taker], situation)];

  const outOfReach = side === 'buy' ? new Exact(tick) : Exact.max(...prices).times(3);
  const order = nameOf(side, market.submitted.size + makers.length);
  return [
    arrive([...makers, { ...taker, price: outOfReach }], situation),
    amend({ order, price: price.toFixed() }, situation),
  ];
}

export function amendOrder(move: AmendMove, situation: Situation): Instruction[] {
  const target = orderAt(move.index, situation);
  if (!target) return [];
  const { order, peg, timeInForce } = target;
  const mayExpire = move.lifeSeconds && (timeInForce === 'GTC' || timeInForce === 'GTT');
  const changes = {
    price: move.price && !peg ? priceAt(move.price, situation).toFixed() : undefined,
    peg: move.price &&
      peg && { ...peg, offset: new Exact(peg.offset).plus(situation.tick).toFixed() },
    sizeDelta: move.sizeDelta ? String(move.sizeDelta) : undefined,
    ...(mayExpire &&
      ({ timeInForce: 'GTT', expiresAt: expiry(move.lifeSeconds, situation) } as const)),
  };
  return Object.values(changes).some(Boolean) ? [amend({ order, ...changes }, situation)] : [];
}

export function cancelOrder(index: number, situation: Situation): Instruction[] {
  const order = orderAt(index, situation)?.order;
  return order ? [cancel(order, situation)] : [];
}

export function clearBook(situation: Situation): Instruction[] {
  const resting = new Set(situation.view.book.map(({ order }) => order));
  const own = [...situation.market.submitted.keys()].filter((order) => resting.has(order));
  return own.map((order) => cancel(order, situation));
}

function cancel(order: string, { market }: Situation): Instruction {
  return instruction(`the order "${order}" is cancelled`, {
    op: 'cancel',
    market: market.name,
    order,
  });
}

/** Its step demands that each trade goes through, so it needs an empty book that is trading. */
export function manyTrades(count: number, situation: Situation): Instruction[] {
  const { view, market, player, tick } = situation;
  if (view.mode !== 'continuous' || view.book.length > 0) return [];
  const last = priceAt({ at: 'last', permille: 0 }, situation);
  const prices = [last.plus(tick), last] as const;
  const commands = Array.from({ length: count }, (_, index) => [
    ...(['sell', 'buy'] as const).map((side, place) => {
      const name = `${side}-${market.submitted.size + 2 * index + place + 1}`;
      return submit({ side, size: 1, price: prices[index % 2]!, style: PLAIN }, name, situation);
    }),
    ...pass(1000, player.network.nowMs + index * 1000).commands,
  ]).flat();
  const [first, second] = prices.map((price) => price.toFixed());
  const text = `${count} trades alternate between ${first} and ${second}, 1s apart`;
  return [{ steps: [{ text }], commands }];
}

export function ladder({ side, count, to }: LadderMove, situation: Situation): Instruction[] {
  const { view, market, tick } = situation;
  const step = new Exact(tick).times(side === 'sell' ? 1 : -1);
  const best = priceAt(to, situation).minus(step.times(count - 1));
  if (view.mode !== 'continuous' || best.lte(0)) return [];
  const commands = Array.from({ length: count }, (_, place) => {
    const draft = { side, size: 1, price: step.times(place).plus(best), style: PLAIN };
    return submit(draft, `${side}-${market.submitted.size + place + 1}`, situation);
  });
  const text = `${count} ${side} orders rest from ${best.toFixed()}, ${tick} apart`;
  return [{ steps: [{ text }], commands, isBulk: true }];
}

/** An open order if there is one, or else one that has ended. */
function orderAt(index: number, { market, view }: Situation): Submit | undefined {
  const all = [...market.submitted.values()].reverse();
  const resting = new Set(view.book.map(({ order }) => order));
  const open = all.filter(
    ({ order }) => resting.has(order) || market.orders.get(order)?.at(-1)?.status === 'parked',
  );
  return pick(open, index) ?? pick(all, index);
}

function arrive(drafts: readonly Draft[], situation: Situation): Instruction {
  const commands = drafts.map((draft, index) =>
    submit(draft, nameOf(draft.side, situation.market.submitted.size + index), situation),
  );
  const rows = commands.map((command) => orderRow(command, situation));
  return { steps: [{ text: 'these orders arrive:', rows }], commands };
}

function nameOf(side: Side, ordersBefore: number): string {
  return `${side === 'buy' ? 'bid' : 'ask'}-${ordersBefore + 1}`;
}

function submit({ side, size, price, style }: Draft, order: string, situation: Situation): Submit {
  const { timeInForce, party = order, lifeSeconds, isMarket, postOnly, peak, peg } = style;
  return {
    op: 'submit',
    market: situation.market.name,
    order,
    party,
    side,
    // An iceberg needs something to hide.
    size: String(size + 2 * (peak ?? 0)),
    price: isMarket || peg ? undefined : price.toFixed(),
    timeInForce,
    expiresAt: lifeSeconds === undefined ? undefined : expiry(lifeSeconds, situation),
    postOnly: postOnly || undefined,
    iceberg: peak === undefined ? undefined : { peak: String(peak), minimumVisible: String(peak) },
    peg: peg && {
      reference: peg.isMid ? 'mid' : side === 'buy' ? 'bid' : 'ask',
      offset: new Exact(situation.tick).times(peg.ticks + Number(peg.isMid)).toFixed(),
    },
  };
}

function orderRow(command: Submit, situation: Situation): Row {
  const { order, party, side, size, price, timeInForce, postOnly, iceberg, peg } = command;
  return {
    order,
    party: party === order ? undefined : party,
    side,
    size,
    price: price ?? (peg ? undefined : 'market'),
    'time in force': timeInForce === 'GTC' ? undefined : timeInForce,
    ...lifeAndPegCells(command, situation),
    'post only': postOnly && 'yes',
    peak: iceberg?.peak,
    'minimum visible': iceberg?.minimumVisible,
  };
}

function amend(changes: Changes, situation: Situation): Instruction {
  const { order, price, sizeDelta, timeInForce } = changes;
  const row = { order, price, 'size change': sizeDelta, 'time in force': timeInForce };
  return instruction(
    'these orders are amended:',
    { op: 'amend', market: situation.market.name, ...changes },
    [{ ...row, ...lifeAndPegCells(changes, situation) }],
  );
}

function lifeAndPegCells({ expiresAt, peg }: Changes, { player }: Situation): Row {
  return {
    'expires in': expiresAt && `${secondsOf(millisecondsOf(expiresAt) - player.network.nowMs)}s`,
    peg: peg?.reference,
    offset: peg?.offset,
  };
}

function expiry(lifeSeconds: number, { player }: Situation): string {
  return secondsOf(player.network.nowMs + lifeSeconds * 1000);
}
