import { divideDown, divideUp, sum } from '../numbers.js';
import type { OrderBook } from '../venue/book/order-book.js';
import { NETWORK, Order } from '../venue/book/order.js';
import { volumeOf } from '../venue/book/plan.js';
import type { MarketContext } from '../venue/context.js';
import type { OrderDesk } from '../venue/orders/order-desk.js';
import type { Clearing } from './clearing.js';

/** Position resolution: the network takes over the distressed traders' positions. */
export class Closeouts {
  private count = 0;

  constructor(
    protected readonly context: MarketContext,
    protected readonly book: OrderBook,
    protected readonly desk: OrderDesk,
    protected readonly clearing: Clearing,
  ) {}

  resolve(markPrice: bigint): void {
    const distressed = this.findDistressed();
    if (distressed.length === 0) return;
    const { positions, collateral } = this.clearing;
    const net = sum(distressed.map((party) => positions.of(party).size));
    const price = net === 0n ? markPrice : this.offload(net);
    // The book is too thin. The next mark price brings another try.
    if (price === undefined) return;
    for (const party of distressed) this.takeOver(party, price);
    // The pool takes their margin first, so none of it is left over while others bear a loss.
    const gains = positions.takeGainsAt(markPrice);
    for (const party of distressed) {
      collateral.confiscateMargin(party);
      gains.delete(party);
    }
    collateral.settle(gains);
    for (const party of this.clearing.parties) this.clearing.rebalance(party);
  }

  /** Those still short of margin once their orders are cancelled. */
  protected findDistressed(): string[] {
    const short = this.clearing.parties.filter((party) => this.clearing.isDistressed(party));
    if (short.length === 0) return [];
    const owners = new Set(short);
    this.book.closeAll('cancelled', ({ party }) => owners.has(party));
    this.desk.repricePegs();
    for (const party of short) this.clearing.rebalance(party);
    return short.filter((party) => this.clearing.isDistressed(party));
  }

  /** One network order for the net position. Answers its average price, rounded its way. */
  protected offload(net: bigint): bigint | undefined {
    const size = net > 0n ? net : -net;
    const side = net > 0n ? 'sell' : 'buy';
    // Unlike FOK, IOC reaches an iceberg's hidden volume.
    const order = {
      id: this.nextOrderId(),
      party: NETWORK,
      side,
      size,
      timeInForce: 'IOC',
    } as const;
    const plan = this.book.plan(new Order(order));
    if (volumeOf(plan) < size || this.desk.submit(order)) return undefined;
    const value = sum(plan.fills.map((fill) => fill.price * fill.size));
    return side === 'sell' ? divideDown(value, size) : divideUp(value, size);
  }

  private takeOver(party: string, price: bigint): void {
    const { market, emit } = this.context;
    const { size } = this.clearing.positions.of(party);
    if (size > 0n) emit({ kind: 'trade', market, buyer: NETWORK, seller: party, price, size });
    else emit({ kind: 'trade', market, buyer: party, seller: NETWORK, price, size: -size });
  }

  private nextOrderId(): string {
    do this.count++;
    while (this.book.open.has(`closeout-${this.count}`));
    return `closeout-${this.count}`;
  }
}
