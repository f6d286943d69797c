// The two prices that the monitor must leave alone: settlement, and the network's trades.
import { Market, NETWORK, type MarketEvent, type Outcome } from '../../engine/index.js';
import type { Mistakes } from '../mutant.js';
import { processing } from '../variations.js';

export const uncheckedPrices: Mistakes = {
  '018-settlement-starts-auction': {
    requirement: 'settlement-unchecked',
    summary:
      'A settlement price out of bounds is dropped, and starts an auction if the market trades',
    Market: class extends Market {
      override receiveSettlementPrice(price: bigint): Outcome {
        const breach = this.priceMonitor.findBreach(price);
        if (!breach) return super.receiveSettlementPrice(price);
        if (this.mode !== 'terminated') this.priceMonitor.fire(breach);
      }
    },
  },
  '018-settlement-held-to-bound': {
    requirement: 'settlement-unchecked',
    summary: 'A market settles at the bound that its settlement price is beyond',
    Market: class extends Market {
      override receiveSettlementPrice(price: bigint): Outcome {
        const { min = price, max = price } = this.priceMonitor.findBreach(price)?.bound ?? {};
        return super.receiveSettlementPrice(price < min ? min : max);
      }
    },
  },
  '019-network-order-checked': {
    requirement: 'network-trade-unchecked',
    summary: "The network's order out of bounds starts an auction",
    ...processing(({ transaction, order, priceMonitor }) => ({
      isFromNetwork: false,
      reject(breach) {
        if (order.party === NETWORK) priceMonitor.fire(breach);
        return transaction.reject(breach);
      },
    })),
  },
  '019-network-trade-marked': {
    requirement: 'network-trade-unchecked',
    summary: "The network's trade becomes a mark price candidate, which starts an auction",
    Market: class extends Market {
      protected override observe(event: MarketEvent): void {
        super.observe(event);
        if (event.kind !== 'trade' || ![event.buyer, event.seller].includes(NETWORK)) return;
        this.markPrices.recordTrade(event.price, event.size);
      }
    },
  },
};
