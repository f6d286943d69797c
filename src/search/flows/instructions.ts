import type { Action } from '../../protocol/messages.js';
import { pick, priceAt, unitOf, waitMs, type Situation } from './aim.js';
import { approach } from './approach.js';
import { editedRiskModel, editedTriggers } from './edits.js';
import type { Flow, Move } from './flow.js';
import * as terms from './market-instructions.js';
import type { MarketTranscript } from '../../observe/exchange/transcript.js';
import * as orders from './order-instructions.js';
import { meetingAt, toEnd } from './moves.js';
import { instruction, pass, type Instruction } from './step.js';
import type { Player } from './player.js';

const OPENING = [meetingAt({ at: 'last', permille: 0 }), toEnd(1)];
const MAX_MARKETS = 3;

type MarketMove = Exclude<Move, { kind: 'new-market' | 'turn' | 'approach' }>;

/** The caller plays each instruction before it asks for the next, which aims by it. */
export function* instructionsOf(flow: Flow, player: Player): Generator<Instruction> {
  let market: MarketTranscript | undefined;
  const look = (): Situation | undefined =>
    market?.view && {
      player,
      market,
      view: market.view,
      tick: market.definition.tick,
      firstPrice: flow.firstPrice,
    };

  function* instructionsOfMove(move: Move): Generator<Instruction> {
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
      for (const opening of move.plan.opens ? OPENING : []) yield* instructionsOfMove(opening);
    } else if (move.kind === 'approach') {
      for (const step of approach(move, look)) yield* instructionsOfMove(step);
    } else {
      const situation = look();
      const isForFutures = move.kind === 'settle' || move.kind === 'mark-price-method';
      if (!situation || (isForFutures && market!.definition.product === 'spot')) return;
      yield* instructionsOnMarket(move, situation);
    }
  }

  yield* flow.network.map(terms.setNetwork);
  yield* instructionsOfMove({ kind: 'new-market', plan: flow.market });
  for (const move of flow.moves) yield* instructionsOfMove(move);
}

function instructionsOnMarket(move: MarketMove, situation: Situation): Instruction[] {
  const { player, market, view } = situation;
  const apply = (text: string, action: Action): Instruction =>
    instruction(text, { op: 'apply', market: market.name, action });
  const terminate = apply('trading is terminated', { kind: 'terminate' });
  switch (move.kind) {
    case 'order':
      return orders.placeOrder(move, situation);
    case 'sweep':
      return orders.sweep(move, situation);
    case 'quote':
      return orders.quote(move.price, situation);
    case 'amend':
      return orders.amendOrder(move, situation);
    case 'cancel':
      return orders.cancelOrder(move.index, situation);
    case 'clear-book':
      return orders.clearBook(situation);
    case 'many-trades':
      return orders.manyTrades(move.count, situation);
    case 'wait':
      return [pass(waitMs(move.time, situation), player.network.nowMs, move.restarts)];
    case 'end-period':
      return view.auction?.cause === 'price'
        ? instructionsOnMarket(toEnd(1) as MarketMove, situation)
        : [];
    case 'ladder':
      return orders.ladder(move, situation);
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
