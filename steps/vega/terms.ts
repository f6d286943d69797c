// Vega's names for the protocol's terms.
import type { Command, MarketView, Refusal } from '../../src/protocol/messages.js';
import { ORDER_STATUSES, TIMES_IN_FORCE } from '../../src/protocol/terms.js';
import { describeRefusal } from '../../support/describe.js';
import { named, oneOf } from '../../support/values.js';

type Cause = NonNullable<MarketView['auction']>['cause'];

const AUCTIONS: Record<Cause, { readonly mode: string; readonly trigger: string }> = {
  opening: { mode: 'TRADING_MODE_OPENING_AUCTION', trigger: 'AUCTION_TRIGGER_OPENING' },
  price: { mode: 'TRADING_MODE_MONITORING_AUCTION', trigger: 'AUCTION_TRIGGER_PRICE' },
  batch: { mode: 'TRADING_MODE_BATCH_AUCTION', trigger: 'AUCTION_TRIGGER_BATCH' },
  liquidity: {
    mode: 'TRADING_MODE_MONITORING_AUCTION',
    trigger: 'AUCTION_TRIGGER_LIQUIDITY_TARGET_NOT_MET',
  },
  governance: {
    mode: 'TRADING_MODE_SUSPENDED_VIA_GOVERNANCE',
    trigger: 'AUCTION_TRIGGER_GOVERNANCE_SUSPENSION',
  },
};

export function tradingModeOf({ mode, auction }: MarketView): string {
  if (auction) return AUCTIONS[auction.cause].mode;
  return mode === 'continuous' ? 'TRADING_MODE_CONTINUOUS' : 'TRADING_MODE_NO_TRADING';
}

export function auctionTriggerOf(cause: Cause | undefined): string {
  return cause ? AUCTIONS[cause].trigger : 'AUCTION_TRIGGER_UNSPECIFIED';
}

export function marketStateOf({ mode, auction }: MarketView): string {
  if (mode === 'settled') return 'STATE_SETTLED';
  if (mode === 'terminated') return 'STATE_TRADING_TERMINATED';
  if (!auction || auction.cause === 'batch') return 'STATE_ACTIVE';
  return auction.cause === 'opening' ? 'STATE_PENDING' : 'STATE_SUSPENDED';
}

export function statusOf(status: (typeof ORDER_STATUSES)[number]): string {
  return `STATUS_${status.toUpperCase().replace('-', '_')}`;
}

export const status = oneOf('status', ORDER_STATUSES.map(statusOf));

export const timeInForce = named(
  'time in force',
  Object.fromEntries(TIMES_IN_FORCE.map((name) => [`TIF_${name}`, name])),
);

export const pegReference = named('pegged reference', {
  BID: 'bid',
  ASK: 'ask',
  MID: 'mid',
} as const);

const ERRORS: Partial<Record<Refusal['reason'], string>> = {
  'price-out-of-bounds': 'OrderError: non-persistent order trades out of price bounds',
  'post-only-would-trade': 'OrderError: post only order would trade',
  'off-tick': 'OrderError: price not in tick size',
  'auction-only': 'gfa order received during continuous trading',
  'trading-terminated': 'trading not allowed',
};

/** Core's message for a refusal, or else ours. */
export function errorOf(refusal: Refusal | undefined, command: Command): string | undefined {
  if (!refusal) return undefined;
  if (refusal.reason === 'continuous-only' && command.op === 'submit') {
    return `${command.timeInForce.toLowerCase()} order received during auction trading`;
  }
  return ERRORS[refusal.reason] ?? describeRefusal(refusal);
}
