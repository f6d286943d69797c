// A book with no short cuts: one list in order of arrival, sorted whenever it is read.
// It shares no code with the engine. Prices and sizes are plain numbers.

const total = (orders, of) => orders.reduce((sum, order) => sum + of(order), 0);
const hiddenIn = (order) => order.remaining - order.visible;
const other = (side) => (side === 'buy' ? 'sell' : 'buy');
const accepts = ({ side, price }, at) =>
  price === undefined || (side === 'buy' ? at <= price : at >= price);

export class NaiveBook {
  /** A parked order has no price. */
  orders = [];
  references = {};

  copy() {
    const orders = this.orders.map((order) => ({ ...order }));
    return Object.assign(new NaiveBook(), { orders, references: this.references });
  }

  find(id) {
    return this.orders.find((order) => order.id === id);
  }

  /** Best first. The sort is stable, which gives time priority. */
  side(side) {
    return this.orders
      .filter((order) => order.side === side && order.price !== undefined)
      .sort((a, b) => (side === 'buy' ? b.price - a.price : a.price - b.price));
  }

  remove(isChosen) {
    this.orders = this.orders.filter((order) => !isChosen(order));
  }

  enqueue(order) {
    this.remove(({ id }) => id === order.id);
    order.visible = Math.min(order.iceberg?.peak ?? Infinity, order.remaining);
    this.orders.push(order);
  }

  /** Trades at once. Whoever may regret it works on a copy. */
  match(order, takesHidden = true) {
    const fills = [];
    const metOwnOrder = this.take(order, order.price, fills, { stopsAtOwn: true, takesHidden });
    this.refill(fills);
    return { trades: fills.map((fill) => tradeOf(fill, fill.resting.price)), metOwnOrder };
  }

  volumeAt(price, side) {
    const willing = this.side(side).filter((order) => accepts(order, price));
    return total(willing, ({ remaining }) => remaining);
  }

  indicative(tick) {
    const prices = this.orders.flatMap(({ price }) => price ?? []);
    const traded = (price) => Math.min(this.volumeAt(price, 'buy'), this.volumeAt(price, 'sell'));
    const volume = Math.max(0, ...prices.map(traded));
    if (volume === 0) return undefined;
    const best = prices.filter((price) => traded(price) === volume);
    return { volume, price: Math.floor((Math.min(...best) + Math.max(...best)) / 2 / tick) * tick };
  }

  uncross({ price, volume }) {
    const fills = [];
    const filledSide = this.volumeAt(price, 'buy') === volume ? 'buy' : 'sell';
    for (const order of this.side(filledSide).filter((each) => accepts(each, price))) {
      this.take(order, price, fills, { stopsAtOwn: false, takesHidden: true });
    }
    this.refill(fills);
    return fills.map((fill) => tradeOf(fill, price));
  }

  /** In an auction there are no references. `added` is priced even if its own has not moved. */
  repricePegs(tick, isAuction, added?) {
    const best = (side) => this.side(side).find(({ peg }) => !peg)?.price;
    const [bid, ask] = isAuction ? [] : [best('buy'), best('sell')];
    const before = this.references;
    const now = (this.references = { bid, ask, mid: bid && ask && (bid + ask) / 2 });
    const pegged = this.orders.filter(({ peg }) => peg).sort((a, b) => a.serial - b.serial);
    for (const order of pegged) {
      const { reference, offset } = order.peg;
      if (order !== added && now[reference] === before[reference]) continue;
      const ticks = now[reference] / tick;
      const price =
        order.side === 'buy' ? Math.ceil(ticks) * tick - offset : Math.floor(ticks) * tick + offset;
      order.price = price > 0 ? price : undefined;
      this.enqueue(order);
    }
  }

  /** Answers whether the order ended at one of its own party's. */
  private take(order, limit, fills, { stopsAtOwn, takesHidden }) {
    const opposite = this.side(other(order.side)).filter(({ remaining }) => remaining > 0);
    for (const price of new Set(opposite.map((resting) => resting.price))) {
      if (!accepts({ side: order.side, price: limit }, price)) break;
      const here = [];
      for (const resting of opposite.filter((each) => each.price === price)) {
        if (order.remaining === 0) break;
        if (stopsAtOwn && resting.party === order.party) {
          fills.push(...here);
          return true;
        }
        const fill = { order, resting, size: 0 };
        const size = Math.min(order.remaining, resting.visible);
        resting.visible -= size;
        grow(fill, size);
        here.push(fill);
      }
      if (takesHidden) shareHidden(order, here);
      fills.push(...here.filter(({ size }) => size > 0));
    }
    return false;
  }

  private refill(fills) {
    this.remove(({ remaining }) => remaining === 0);
    for (const order of new Set(fills.map(({ resting }) => resting))) {
      if (hiddenIn(order) > 0 && order.visible < order.iceberg.minimumVisible) this.enqueue(order);
    }
  }
}

function grow(fill, size) {
  fill.size += size;
  fill.order.remaining -= size;
  fill.resting.remaining -= size;
}

function shareHidden(order, fills) {
  const hidden = total(fills, ({ resting }) => hiddenIn(resting));
  const wanted = Math.min(order.remaining, hidden);
  if (wanted === 0) return;
  for (const fill of fills) grow(fill, Math.floor((wanted * hiddenIn(fill.resting)) / hidden));
  for (const fill of fills) grow(fill, Math.min(order.remaining, hiddenIn(fill.resting)));
}

function tradeOf({ order, resting, size }, price) {
  const [buy, sell] = order.side === 'buy' ? [order, resting] : [resting, order];
  return { buyOrder: buy.id, sellOrder: sell.id, price, size };
}
