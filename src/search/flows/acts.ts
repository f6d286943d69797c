import type { Action } from '../../protocol/messages.js';
import { pick, priceAt, unitOf, waitMs, type Situation } from './aim.js';
import { editedRiskModel, editedTriggers } from './edits.js';
import type { Flow, Move } from './flow.js';
import * as terms from './market-acts.js';
import type { MarketTranscript } from '../../observe/exchange/transcript.js';
import {
  amendOrder,
  cancelOrder,
  clearBook,
  manyTrades,
  placeOrder,
  quote,
  sweep,
} from './order-acts.js';
import { meetingAt } from './random-orders.js';
import { act, pass, type Act } from './step.js';
import type { Player } from './player.js';

const OPENING: readonly Move[] = [
  meetingAt({ at: 'last', permille: 0 }),
  { kind: 'wait', time: { to: 'auction-end', index: 0, ms: 1000 } },
];

const MAX_MARKETS = 3;

type MarketMove = Exclude<Move, { kind: 'new-market' | 'turn' }>;

/** The caller plays each act before it asks for the next, which aims by it. */
export function* actsOf(flow: Flow, player: Player): Generator<Act> {
  let market: MarketTranscript | undefined;

  function* actsOfMove(move: Move): Generator<Act> {
    const markets = [...player.markets.values()];
    if (move.kind === 'turn') {
      market = pick(markets, move.index);
    } else if (move.kind === 'new-market') {
      if (markets.length === MAX_MARKETS) return;
      // The steps number markets in the same way.
      const name = String(markets.length + 1);
      yield terms.createMarket(name, move.plan, player.network.minimumAuctionMs);
      if (player.refused) return;
      market = player.markets.get(name);
      for (const opening of move.plan.opens ? OPENING : []) yield* actsOfMove(opening);
    } else if (market?.view) {
      const { view, definition } = market;
      const isForFutures = move.kind === 'settle' || move.kind === 'mark-price-method';
      if (isForFutures && definition.product === 'spot') return;
      const { firstPrice } = flow;
      yield* actsOnMarket(move, { player, market, view, tick: definition.tick, firstPrice });
    }
  }

  yield* flow.network.map(terms.setNetwork);
  yield* actsOfMove({ kind: 'new-market', plan: flow.market });
  for (const move of flow.moves) yield* actsOfMove(move);
}

function actsOnMarket(move: MarketMove, situation: Situation): Act[] {
  const { player, market, view } = situation;
  const apply = (text: string, action: Action): Act =>
    act(text, { op: 'apply', market: market.name, action });
  const terminate = apply('trading is terminated', { kind: 'terminate' });
  switch (move.kind) {
    case 'order':
      return placeOrder(move, situation);
    case 'sweep':
      return sweep(move, situation);
    case 'quote':
      return quote(move.price, situation);
    case 'amend':
      return amendOrder(move, situation);
    case 'cancel':
      return cancelOrder(move.index, situation);
    case 'clear-book':
      return clearBook(situation);
    case 'many-trades':
      return manyTrades(move.count, situation);
    case 'wait':
      return [pass(waitMs(move.time, situation), player.network.nowMs)];
    case 'triggers':
      return [terms.changeTriggers(market.name, move.triggers)];
    case 'edit-triggers':
      return [terms.changeTriggers(market.name, editedTriggers(view.triggers, move))];
    case 'risk-model':
      return [terms.changeRiskModel(market.name, move.riskModel)];
    case 'edit-risk-model':
      return [terms.changeRiskModel(market.name, editedRiskModel(market.riskModel, move))];
    case 'mark-price-method':
      return [terms.changeMethod(market.name, move.method)];
    case 'minimum-auction':
    case 'mark-price-frequency':
    case 'default-triggers':
      return [terms.setNetwork(move)];
    case 'oracle': {
      const oracles = market.sources.filter((source) => source.kind === 'oracle');
      const oracle = pick(oracles, move.index)?.name;
      if (!oracle) return [];
      const tick = move.isOffTick ? unitOf(market.definition.decimals) : situation.tick;
      const price = priceAt(move.price, { ...situation, tick }).toFixed();
      return [
        apply(`the oracle "${oracle}" reports ${price}`, { kind: 'oracle-price', oracle, price }),
      ];
    }
    case 'terminate':
      return [terminate];
    case 'settle': {
      const price = priceAt(move.price, situation).toFixed();
      const settle = apply(`a settlement price of ${price} arrives`, {
        kind: 'settlement-price',
        price,
      });
      if (!move.terminates) return [settle];
      return move.terminates === 'before' ? [terminate, settle] : [settle, terminate];
    }
    case 'suspend-or-resume':
      return market.isSuspended
        ? [apply('governance resumes the market', { kind: 'resume' })]
        : [apply('governance suspends the market', { kind: 'suspend' })];
  }
}
