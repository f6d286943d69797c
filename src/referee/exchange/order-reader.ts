// Reads an order or an amendment in continuous trading.
import type { RequestOf } from '../../driver/protocol/messages.js';
import type { MarketReferee } from '../market-referee.js';
import { hasCause, type Halt } from '../rules/auction-start.js';
import { amended, hasNoOtherFlaw, isPersistent, isSameBook, reachOf, type Order } from './book.js';
import { NETWORK, type Seen } from './step.js';

export type Cause = Omit<Halt, 'auction'>;

export class OrderReader {
  /** Every order that was accepted, by name. */
  readonly orders = new Map<string, Order>();

  constructor(private readonly referee: MarketReferee) {}

  remember(accepted: Order | RequestOf<'amend'>): void {
    const { order: name, expiresAt } = accepted;
    const order = accepted.op === 'submit' ? accepted : this.orders.get(name);
    if (order) this.orders.set(name, expiresAt ? { ...order, expiresAt } : order);
  }

  /**
   * Adds the order to what may have caused an auction in this step. After an objection, that
   * auction is not judged too.
   */
  read(seen: Seen, cause: Cause): Cause | undefined {
    const { referee, orders } = this;
    const { command, refusal, fills, auction, view, announced } = seen;
    const book = seen.viewBefore?.book;
    const order = this.orderIn(seen);
    if (!order || !command) {
      if (fills[0]) referee.trade(fills.at(-1)!);
      return cause;
    }
    const { reach, arrival } = book ? reachOf(order, book, orders) : {};
    if (order.party === NETWORK) {
      const price = arrival ?? seen.networkFills.at(-1);
      const isTest = price && referee.market.overallStanding(price) === 'outside';
      referee.rule('network-trade-unchecked', isTest && !auction);
      return { ...cause, after: price && { kind: 'network-order', price } };
    }

    const isHalted = auction?.cause === 'price';
    const wasRefused =
      refusal?.reason === 'other' && book && arrival
        ? hasNoOtherFlaw(command, referee.market.terms, book)
        : refusal?.reason === 'price-out-of-bounds';
    const isStoppedOtherwise = refusal ? !wasRefused : auction && !isHalted;
    const mustStay = (name: string): boolean => {
      const resting = orders.get(name);
      if (!isHalted || !resting) return refusal !== undefined;
      // An auction takes GFN and pegged orders off the book.
      return (
        (refusal !== undefined || name !== order.order) && isPersistent(resting) && !resting.peg
      );
    };
    const isRight = referee.transaction({
      isPersistent: isPersistent(order),
      reach,
      arrival: isStoppedOtherwise ? undefined : arrival,
      fills,
      wasRefused,
      startedAuction: isHalted && (hasCause(referee.market, cause.prices) ? 'maybe' : true),
      // A refused amendment leaves the order on the book as it was.
      isOnBook: view?.book.some(
        ({ order: name, price }) =>
          name === order.order && (command.op === 'submit' || +price === +order.price!),
      ),
      leftBookAlone: book && view && isSameBook(book, view.book, mustStay),
    });
    if (!isRight) return undefined;
    const unseen = announced.length > 0 ? announced : (['unseen'] as const);
    const own = fills.length > 0 ? [] : (reach?.toReversed() ?? unseen);
    return { ...cause, prices: [...own, ...cause.prices] };
  }

  private orderIn({ command, viewBefore }: Seen): Order | undefined {
    if (command?.op === 'submit') return command;
    const order = command?.op === 'amend' && this.orders.get(command.order);
    return order ? amended(order, command, viewBefore?.book) : undefined;
  }
}
