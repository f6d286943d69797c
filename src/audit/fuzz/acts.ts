import { secondsOf } from '../../../support/values.js';
import type { Action } from '../../driver/protocol.js';
import { pick, priceAt, waitMs, type Situation } from './aim.js';
import type { Flow, Move } from './flow.js';
import * as market from './market-acts.js';
import { amendOrder, cancelOrder, placeOrder, sweep } from './order-acts.js';
import { meetingAt } from './random-orders.js';
import { act, MARKET, type Act } from './step.js';
import type { VenueLog } from './venue-log.js';

const OPENING: readonly Move[] = [
  meetingAt({ at: 'last', permille: 0 }),
  { kind: 'wait', time: { to: 'auction-end', index: 0, ms: 1000 } },
];

/** The caller plays each act on the reference before it asks for the next, which aims by it. */
export function* actsOf(flow: Flow, reference: VenueLog): Generator<Act> {
  yield* flow.network.map(market.setNetwork);
  yield market.createMarket(flow.market);
  const fixed = { tick: flow.market.tick ?? market.DEFAULT_TICK, firstPrice: flow.firstPrice };
  for (const move of [...(flow.opens ? OPENING : []), ...flow.moves]) {
    if (!reference.view) return;
    const isForFutures = move.kind === 'settle' || move.kind === 'mark-price-method';
    if (isForFutures && flow.market.product === 'spot') continue;
    yield* actsOfMove(move, { log: reference, view: reference.view, ...fixed });
  }
}

function actsOfMove(move: Move, situation: Situation): Act[] {
  const { log, view } = situation;
  switch (move.kind) {
    case 'order':
      return placeOrder(move, situation);
    case 'sweep':
      return sweep(move, situation);
    case 'amend':
      return amendOrder(move, situation);
    case 'cancel':
      return cancelOrder(move.index, situation);
    case 'wait':
      return [pass(waitMs(move.time, situation), log.nowMs)];
    case 'triggers':
      return [market.changeTriggers(move.triggers ?? view.triggers)];
    case 'risk-model':
      return [market.changeRiskModel(move.riskModel ?? log.riskModel!)];
    case 'mark-price-method':
      return [market.changeMethod(move.method)];
    case 'minimum-auction':
    case 'mark-price-frequency':
    case 'default-triggers':
      return [market.setNetwork(move)];
    case 'oracle': {
      const sources = log.method && 'sources' in log.method ? log.method.sources : [];
      const oracle = pick(
        sources.filter((source) => source.kind === 'oracle'),
        move.index,
      )?.name;
      if (!oracle) return [];
      const price = priceAt(move.price, situation).toFixed();
      return [
        apply(`the oracle "${oracle}" reports ${price}`, { kind: 'oracle-price', oracle, price }),
      ];
    }
    case 'terminate':
      return [apply('trading is terminated', { kind: 'terminate' })];
    case 'settle': {
      const price = priceAt(move.price, situation).toFixed();
      return [apply(`a settlement price of ${price} arrives`, { kind: 'settlement-price', price })];
    }
    case 'suspend-or-resume':
      return log.isSuspended
        ? [apply('governance resumes the market', { kind: 'resume' })]
        : [apply('governance suspends the market', { kind: 'suspend' })];
  }
}

function pass(ms: number, nowMs: number): Act {
  const text = ms === 0 ? 'the block ends' : `${secondsOf(ms)}s ${ms === 1000 ? 'passes' : 'pass'}`;
  return {
    steps: [{ text }],
    commands: [{ op: 'endBlock' }, { op: 'beginBlock', time: secondsOf(nowMs + ms) }],
  };
}

function apply(text: string, action: Action): Act {
  return act(text, { op: 'apply', market: MARKET, action });
}
