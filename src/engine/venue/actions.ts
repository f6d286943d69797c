import { isPositiveAmount } from '../numbers.js';
import type { Market } from './market.js';
import { refuse, type Outcome } from './refusals.js';

/** What reaches a market besides orders: oracles, governance and money. */
export type Action =
  | { readonly kind: 'oracle-price'; readonly oracle: string; readonly price: bigint }
  | { readonly kind: 'terminate' | 'suspend' | 'resume' }
  | { readonly kind: 'settlement-price'; readonly price: bigint }
  /** Governance ends the market. A future is settled at once if a price is given. */
  | { readonly kind: 'close'; readonly price?: bigint }
  | { readonly kind: 'commit-stake' | 'deposit'; readonly party: string; readonly amount: bigint }
  | { readonly kind: 'fund-insurance'; readonly amount: bigint };

export function apply(market: Market, action: Action): Outcome {
  const { governance, markPrices, protections } = market;
  switch (action.kind) {
    case 'oracle-price':
      if (!isPositiveAmount(action.price)) return refuse('invalid-price', 'it must be positive');
      return market.transact(() => markPrices.recordOracle(action.oracle, action.price));
    case 'terminate':
      return market.terminate();
    case 'settlement-price':
      return (
        validateSettlement(market, action.price) ?? market.receiveSettlementPrice(action.price)
      );
    case 'suspend':
      return market.transact(() => governance.suspend());
    case 'resume':
      return market.transact(() => governance.resume());
    case 'close':
      if (action.price === undefined) return market.terminate();
      return (
        validateSettlement(market, action.price) ??
        market.receiveSettlementPrice(action.price) ??
        (market.mode === 'settled' ? undefined : market.terminate())
      );
  }
  if (!protections) return refuse('invalid-action', 'the market has neither margin nor stake');
  return market.transact(() =>
    action.kind === 'commit-stake'
      ? protections.commitStake(action.party, action.amount)
      : protections.deposit(action.amount, action.kind === 'deposit' ? action.party : undefined),
  );
}

function validateSettlement({ terms }: Market, price: bigint): Outcome {
  if (terms.product === 'spot') return refuse('invalid-action', 'a spot market is not settled');
  if (price !== 0n && !isPositiveAmount(price)) {
    return refuse('invalid-price', 'a settlement price must not be negative');
  }
}
