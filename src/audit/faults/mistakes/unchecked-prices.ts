// The two prices that the monitor must leave alone: settlement, and the network's trades.
import { NETWORK, Order } from '../../../engine/book/order.js';
import type { Plan } from '../../../engine/book/plan.js';
import type { MarketEvent } from '../../../engine/events.js';
import { Market } from '../../../engine/market.js';
import type { Breach } from '../../../engine/monitors/triggers.js';
import { OrderDesk } from '../../../engine/orders/order-desk.js';
import type { Outcome } from '../../../engine/refusals.js';
import type { Mistake } from '../fault.js';

export const uncheckedPrices: Mistake[] = [
  {
    criterion: 18,
    name: 'settlement-starts-auction',
    summary:
      'A settlement price out of bounds is dropped, and starts an auction if the market trades',
    parts: {
      Market: class extends Market {
        override receiveSettlementPrice(price: bigint): Outcome {
          const breach = this.priceMonitor.findBreach(price);
          if (!breach) return super.receiveSettlementPrice(price);
          if (this.mode !== 'terminated') this.priceMonitor.fire(breach);
        }
      },
    },
  },
  {
    criterion: 18,
    name: 'settlement-held-to-bound',
    summary: 'A market settles at the bound that its settlement price is beyond',
    parts: {
      Market: class extends Market {
        override receiveSettlementPrice(price: bigint): Outcome {
          const { min = price, max = price } = this.priceMonitor.findBreach(price)?.bound ?? {};
          return super.receiveSettlementPrice(price < min ? min : max);
        }
      },
    },
  },
  {
    criterion: 19,
    name: 'network-order-checked',
    summary: "The network's order out of bounds starts an auction",
    parts: {
      OrderDesk: class extends OrderDesk {
        protected override findBreach(order: Order, plan: Plan): Breach | undefined {
          if (order.party !== NETWORK) return super.findBreach(order, plan);
          const breach = super.findBreach(new Order({ ...order, party: '' }), plan);
          if (breach) this.priceMonitor.fire(breach);
          return breach;
        }
      },
    },
  },
  {
    criterion: 19,
    name: 'network-trade-marked',
    summary: "The network's trade becomes a mark price candidate, which starts an auction",
    parts: {
      Market: class extends Market {
        protected override observe(event: MarketEvent): void {
          super.observe(event);
          if (event.kind !== 'trade' || ![event.buyer, event.seller].includes(NETWORK)) return;
          this.markPrices.recordTrade(event.price, event.size);
        }
      },
    },
  },
];
