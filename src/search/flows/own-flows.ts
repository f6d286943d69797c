// Flows on a user's own market: first those aimed at each of its triggers, and then the usual ones.
import { keyOf } from '../../observe/terms.js';
import type { OwnMarket } from '../../protocol/own-market.js';
import { hasRiskModel } from '../../protocol/needs.js';
import type { Capability } from '../../protocol/terms.js';
import { simpleModel, USUAL_LOG_NORMAL } from '../../../support/usual-terms.js';
import type { Supports } from './choice.js';
import type { Flow, Move, PriceAim } from './flow.js';
import { flowsOf } from './generator.js';
import { CLEAR, END_PERIOD, later, meetingAt } from './moves.js';

/** These would make it another market, or take long for nothing. */
const LEFT_OUT: readonly Move['kind'][] = [
  ...([
    'triggers',
    'risk-model',
    'edit-triggers',
    'edit-risk-model',
    'new-market',
    'turn',
  ] as const),
  ...([
    'mark-price-method',
    'minimum-auction',
    'default-triggers',
    'many-trades',
    'ladder',
  ] as const),
];

/** What a venue must claim to list the market, and does not. */
export function lacksFor(
  { product, riskModel, triggers }: OwnMarket,
  supports: Supports,
): Capability[] {
  const isFree = triggers.some(({ kind }) => kind === 'model-free');
  const needs: Capability[] = [product, 'mark-price-last-trade'];
  if (riskModel) needs.push(`${riskModel.kind}-risk-model`);
  if (isFree || (!riskModel && !hasRiskModel(supports))) needs.push('model-free-triggers');
  return needs.filter((need) => !supports(need));
}

export function aimedFlows(market: OwnMarket, supports: Supports): Flow[] {
  const seeOut = [...market.triggers.map(() => END_PERIOD), END_PERIOD, CLEAR];
  return [...new Set(market.triggers.map(keyOf))].flatMap((of) =>
    (['buy', 'sell'] as const).flatMap((side) => {
      const at = side === 'buy' ? 'max' : 'min';
      const [edge, beyond] = [0, 1].map((ticksPast): PriceAim => ({
        at,
        index: { of },
        ticksPast,
      }));
      const approach: Move = { kind: 'approach', of, side };
      const refused = { ...meetingAt(beyond!, side), style: { timeInForce: 'IOC' } } as const;
      const far = meetingAt({ at, index: 'farthest', ticksPast: 1 }, side);
      const courses: Move[][] = [
        // Where it is the nearest bound: the last valid price, and the first that is not.
        [approach, meetingAt(edge!, side), refused, CLEAR, meetingAt(beyond!, side)],
        // Its auction, with every extension that can follow.
        [approach, meetingAt(beyond!, side), CLEAR, far],
        // The same two prices, as an auction that nearer bounds have started meets them.
        [meetingAt(edge!, side), ...seeOut, later(1), meetingAt(beyond!, side)],
      ];
      return courses.map((moves) => on(market, supports, [later(1), ...moves, ...seeOut]));
    }),
  );
}

export function* ownFlows(
  market: OwnMarket,
  seed: number,
  supports: Supports,
): Generator<Flow, never> {
  yield* aimedFlows(market, supports);
  const usual = flowsOf(seed, supports);
  for (;;) {
    const { moves } = usual.next().value;
    yield on(
      market,
      supports,
      moves.filter(({ kind }) => !LEFT_OUT.includes(kind)),
    );
  }
}

function on(market: OwnMarket, supports: Supports, moves: readonly Move[]): Flow {
  const { product, triggers, tick, decimals, minimumAuctionMs, price } = market;
  // A market of percentage bands has no model, but a venue that has models needs one.
  const riskModel =
    market.riskModel ??
    (supports('log-normal-risk-model')
      ? { kind: 'log-normal', sigma: '1', ...USUAL_LOG_NORMAL }
      : simpleModel('1', '1'));
  return {
    network: minimumAuctionMs
      ? [{ kind: 'minimum-auction', seconds: minimumAuctionMs / 1000 }]
      : [],
    market: {
      product,
      riskModel,
      triggers,
      tick,
      decimals,
      method: { kind: 'last-trade' },
      opens: true,
    },
    firstPrice: price,
    moves,
  };
}
