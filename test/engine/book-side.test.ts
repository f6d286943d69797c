import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { BookSide } from '../../src/engine/venue/book/book-side.js';
import { Order } from '../../src/engine/venue/book/order.js';

describe('a side of the book', () => {
  // From 2^53 on, neighbouring prices are one float.
  for (const lowest of [1n, 2n ** 53n - 1000n, 10n ** 40n]) {
    for (const side of ['buy', 'sell'] as const) {
      it(`keeps orders to ${side} in priority from ${lowest} up, as its levels empty`, () => {
        const offsets = fc.sample(fc.noBias(fc.bigInt(0n, 2000n)), { seed: 32, numRuns: 3000 });
        const orders = offsets.map((offset, index) => {
          const terms = { side, size: 1n, price: lowest + offset, timeInForce: 'GTC' } as const;
          return new Order({ id: `${index}`, party: 'ann', ...terms });
        });
        const [early, late] = [orders.slice(0, 2500), orders.slice(2500)];
        const stays = (order) => order.id.endsWith('00');
        const book = new BookSide(side);
        for (const order of early) book.add(order);
        for (const order of early) if (!stays(order)) book.remove(order);
        expect(book.levels.length, 'levels held for 25 orders').to.be.below(600);
        for (const order of late) book.add(order);

        const expected = [...early.filter(stays), ...late].sort((a, b) =>
          Number(side === 'buy' ? b.price - a.price : a.price - b.price),
        );
        expect([...book.orders()].map(({ id }) => id)).to.eql(expected.map(({ id }) => id));
        expect(book.bestPrice()).to.equal(expected[0].price);
      });
    }
  }
});
