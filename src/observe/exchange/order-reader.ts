// Reads an order or an amendment in continuous trading.
import type { RequestOf } from '../../protocol/messages.js';
import type { OrderTraits, Prelude } from '../facts.js';
import type { Market } from '../market.js';
import { amended, hasNoOtherFlaw, isPersistent, isSameBook, reachOf, type Order } from './book.js';
import { NETWORK, type Outcome } from './step.js';

export class OrderReader {
  /** By name. */
  readonly accepted = new Map<string, Order>();

  constructor(private readonly market: Market) {}

  remember(command: Order | RequestOf<'amend'>): void {
    const { order: name, expiresAt } = command;
    const order = command.op === 'submit' ? command : this.accepted.get(name);
    if (order) this.accepted.set(name, expiresAt ? { ...order, expiresAt } : order);
  }

  /** Adds the order to what may have started an auction in this step. */
  read(outcome: Outcome, prelude: Prelude): Prelude {
    const { market, accepted } = this;
    const { command, refusal, fills, auction, view, announced } = outcome;
    const book = outcome.viewBefore?.book;
    const order = this.orderIn(outcome);
    if (!order || !command) {
      if (fills[0]) market.tell({ kind: 'trade', price: fills.at(-1)!, isEarlierFill: false });
      return prelude;
    }
    const { reach, arrival, meetsOwn } = book ? reachOf(order, book, accepted) : {};
    if (order.party === NETWORK) {
      const price = arrival ?? outcome.networkFills.at(-1);
      if (price) market.tell({ kind: 'network-order', price, startedAuction: !!auction });
      return { ...prelude, path: 'order', after: price && { kind: 'network-order', price } };
    }

    const path = command.op === 'amend' ? 'amendment' : 'order';
    const wasHalted = auction?.cause === 'price';
    const wasRefused =
      refusal?.reason === 'other' && book && arrival
        ? hasNoOtherFlaw(command, market.terms, book)
        : refusal?.reason === 'price-out-of-bounds';
    const isStoppedOtherwise = refusal ? !wasRefused : auction && !wasHalted;
    const mustStay = (name: string): boolean => {
      const resting = accepted.get(name);
      if (!wasHalted || !resting) return refusal !== undefined;
      // An auction takes GFN and pegged orders off the book.
      return (
        (refusal !== undefined || name !== order.order) && isPersistent(resting) && !resting.peg
      );
    };
    market.tell({
      kind: 'transaction',
      order: { path, side: order.side, timeInForce: order.timeInForce, type: typeOf(order) },
      reach,
      meetsOwn,
      fills,
      wasRefused,
      wasHalted,
      isPersistent: isPersistent(order),
      arrival: isStoppedOtherwise ? undefined : arrival,
      markCandidates: prelude.prices,
      // A refused amendment leaves the order on the book as it was.
      isOnBook: view?.book.some(
        ({ order: name, price }) =>
          name === order.order && (command.op === 'submit' || +price === +order.price!),
      ),
      leftBookAlone: book && view && isSameBook(book, view.book, mustStay),
    });
    const unseen = announced.length > 0 ? announced : (['unseen'] as const);
    const own = fills.length > 0 ? [] : (reach?.toReversed() ?? unseen);
    return { ...prelude, prices: [...own, ...prelude.prices], ...(fills.length === 0 && { path }) };
  }

  private orderIn({ command, viewBefore }: Outcome): Order | undefined {
    if (command?.op === 'submit') return command;
    const order = command?.op === 'amend' && this.accepted.get(command.order);
    return order ? amended(order, command, viewBefore?.book) : undefined;
  }
}

function typeOf({ price, peg, iceberg }: Order): OrderTraits['type'] {
  if (peg || iceberg) return peg ? 'pegged' : 'iceberg';
  return price === undefined ? 'market' : 'limit';
}
