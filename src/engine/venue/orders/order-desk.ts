import {
  processTransaction,
  type AuctionState,
  type Breach,
  type PriceMonitor,
  type Transaction,
} from '../../price-monitoring/index.js';
import { Expiries } from '../book/expiries.js';
import type { OrderBook } from '../book/order-book.js';
import { NETWORK, Order, type OrderRequest } from '../book/order.js';
import { Pegs } from '../book/pegs.js';
import type { Fill, Plan } from '../book/plan.js';
import type { MarketContext } from '../context.js';
import { refuse, type Outcome, type Refusal } from '../refusals.js';
import { amended, isRepriced, validateAmendment, type Amendment } from './amendment.js';
import { validateForMode, validateOrder } from './validation.js';

/** A last word on a valid order, which may take the place of an open one. */
export type Admission = (order: Order, replaced?: Order) => Outcome;

export interface OrderTransaction extends Transaction<Outcome> {
  readonly fills: readonly Fill[];
  readonly desk: OrderDesk;
  readonly order: Order;
  readonly replaced: Order | undefined;
  readonly plan: Plan | undefined;
}

/** Takes each order through plan, check and commit. Nothing is ever rolled back. */
export class OrderDesk {
  private readonly pegs: Pegs;
  private readonly expiries: Expiries;

  constructor(
    protected readonly context: MarketContext,
    protected readonly book: OrderBook,
    protected readonly auction: AuctionState,
    protected readonly priceMonitor: PriceMonitor,
    protected readonly admit: Admission,
  ) {
    this.pegs = new Pegs(book, context.tick);
    this.expiries = new Expiries(book);
  }

  submit(request: OrderRequest): Outcome {
    if (this.book.open.has(request.id)) {
      return refuse('duplicate-order', `there is an open order "${request.id}" already`);
    }
    const order = new Order(request);
    if (order.peg) this.pegs.forget(order.id);
    const refusal =
      validateOrder(order, this.context) ??
      validateForMode(order, this.auction) ??
      this.place(order);
    if (refusal) this.book.report(order, wasStopped(refusal) ? 'stopped' : 'rejected');
    return refusal;
  }

  amend(amendment: Amendment): Outcome {
    const order = this.book.open.get(amendment.id);
    if (!order) return unknownOrder(amendment.id);
    const next = amended(order, amendment);
    const isEmptied = next.remaining <= 0n;
    if (isEmptied) next.size = order.size;
    const refusal = validateAmendment(order, amendment) ?? validateOrder(next, this.context);
    if (refusal) return refusal;
    if (isEmptied) return this.cancel(order.id);
    return this.losesPlace(order, next) ? this.place(next, order) : this.amendInPlace(order, next);
  }

  cancel(id: string): Outcome {
    const order = this.book.open.get(id);
    if (!order) return unknownOrder(id);
    this.book.close(order, 'cancelled');
  }

  expireOrders(): void {
    this.expiries.expireUpTo(this.context.clock.nowMs);
  }

  repricePegs(): void {
    this.pegs.follow(this.auction.current !== undefined);
  }

  protected losesPlace(before: Order, after: Order): boolean {
    return after.size > before.size || isRepriced(before, after);
  }

  protected amendInPlace(order: Order, next: Order): Outcome {
    order.timeInForce = next.timeInForce;
    order.expiresAtMs = next.expiresAtMs;
    this.expiries.add(order);
    return void this.book.resize(order, next.size - order.size);
  }

  protected place(order: Order, replaced?: Order): Outcome {
    const transaction = this.preprocess(order, replaced);
    if (order.postOnly && transaction.fills.length > 0) {
      return refuse('post-only-would-trade', 'a post-only order would trade');
    }
    return this.admit(order, replaced) ?? processTransaction(this.priceMonitor, transaction);
  }

  /** Plans the order's fills. Nothing changes until one of the transaction's methods is called. */
  protected preprocess(order: Order, replaced?: Order): OrderTransaction {
    const isFromNetwork = order.party === NETWORK;
    const waits = order.peg !== undefined || (this.auction.current && !isFromNetwork);
    const plan = waits ? undefined : this.book.plan(order);
    return {
      fills: plan?.fills ?? [],
      isFromNetwork,
      isValidInAuction: order.isPersistent,
      desk: this,
      order,
      replaced,
      plan,
      commit,
      joinAuction,
      reject,
    };
  }

  /** With no plan, the order trades nothing now. */
  enter(order: Order, replaced: Order | undefined, plan?: Plan): undefined {
    if (replaced) this.book.lift(replaced);
    this.expiries.add(order);
    if (order.peg) this.pegs.add(order, this.auction.current !== undefined);
    else if (plan) this.book.commit(order, plan);
    else this.book.rest(order);
  }
}

// All transactions share these methods: three closures for each would add a tenth to an order's cost.

function commit(this: OrderTransaction): Outcome {
  return this.desk.enter(this.order, this.replaced, this.plan);
}

function joinAuction(this: OrderTransaction): Outcome {
  return this.desk.enter(this.order, this.replaced);
}

function reject(this: OrderTransaction, breach: Breach): Refusal {
  const detail = `a non-persistent (${this.order.timeInForce}) order would trade out of bounds`;
  return { ...refuse('price-out-of-bounds', detail), breach };
}

function wasStopped({ reason }: Refusal): boolean {
  return reason === 'price-out-of-bounds' || reason === 'post-only-would-trade';
}

function unknownOrder(id: string): Refusal {
  return refuse('unknown-order', `there is no open order "${id}"`);
}
