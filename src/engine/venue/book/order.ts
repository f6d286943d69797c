import { least } from '../../numbers.js';

export const TIMES_IN_FORCE = ['GTC', 'GTT', 'GFA', 'GFN', 'IOC', 'FOK'] as const;

export type Side = 'buy' | 'sell';
export type TimeInForce = (typeof TIMES_IN_FORCE)[number];
export type OrderStatus =
  | 'active'
  | 'parked'
  | 'filled'
  | 'partially-filled'
  | 'stopped'
  | 'cancelled'
  | 'expired'
  | 'rejected';

/** The party of the network's own orders. */
export const NETWORK = 'network';

export interface Peg {
  readonly reference: 'bid' | 'ask' | 'mid';
  /** Away from the other side of the book. */
  readonly offset: bigint;
}

export interface Iceberg {
  readonly peak: bigint;
  readonly minimumVisible: bigint;
}

export interface OrderRequest {
  /** Unique among the market's open orders. */
  readonly id: string;
  readonly party: string;
  readonly side: Side;
  readonly size: bigint;
  /** With neither a price nor a peg, it is a market order. */
  readonly price?: bigint;
  readonly timeInForce: TimeInForce;
  readonly expiresAtMs?: number;
  readonly postOnly?: boolean;
  readonly peg?: Peg;
  readonly iceberg?: Iceberg;
}

export class Order implements OrderRequest {
  readonly id: string;
  readonly party: string;
  readonly side: Side;
  readonly postOnly: boolean;
  readonly iceberg: Iceberg | undefined;
  readonly peg: Peg | undefined;
  size: bigint;
  price: bigint | undefined;
  timeInForce: TimeInForce;
  expiresAtMs: number | undefined;
  /** Hidden volume included. */
  remaining: bigint;
  visible: bigint;
  /** Its place in the book, while it rests. */
  level: Level | undefined;
  ahead: Order | undefined;
  behind: Order | undefined;

  constructor(request: OrderRequest, remaining = request.size) {
    this.id = request.id;
    this.party = request.party;
    this.side = request.side;
    this.postOnly = request.postOnly ?? false;
    this.iceberg = request.iceberg && { ...request.iceberg };
    this.peg = request.peg && { ...request.peg };
    this.size = request.size;
    this.price = request.price;
    this.timeInForce = request.timeInForce;
    this.expiresAtMs = request.expiresAtMs;
    this.remaining = this.visible = remaining;
  }

  get isImmediate(): boolean {
    return this.timeInForce === 'IOC' || this.timeInForce === 'FOK';
  }

  /** It can wait in an auction. */
  get isPersistent(): boolean {
    return !this.isImmediate && this.timeInForce !== 'GFN';
  }

  showPeak(): void {
    this.visible = this.iceberg ? least(this.iceberg.peak, this.remaining) : this.remaining;
  }
}

/** The queue of orders at one price. */
export interface Level {
  readonly price: bigint;
  first: Order | undefined;
  last: Order | undefined;
}
