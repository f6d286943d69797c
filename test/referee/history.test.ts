import { it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { only, priceOf } from '../../src/observe/prices.js';
import { History } from '../../src/referee/model/history.js';

const events = fc.array(
  fc.record({ isRestart: fc.boolean(), price: fc.integer({ min: 90, max: 110 }) }),
  { maxLength: 150, size: 'max' },
);

it('spans the reference of every history that the possible restarts allow', () => {
  const property = fc.property(events, fc.integer({ min: 1, max: 20 }), (all, horizon) => {
    const history = new History();
    history.restart(0, [only(priceOf('100'))]);
    const happened = [{ isRestart: true, price: 100, time: 0 }];
    for (const [index, { isRestart, price }] of all.entries()) {
      const time = index + 1;
      happened.push({ isRestart, price, time });
      if (isRestart) history.mayRestart(time, [only(priceOf(`${price}`))]);
      else history.record(time, priceOf(`${price}`), true);
      history.forgetBefore(time - horizon);

      // From each restart: the latest mark price that is a horizon old, or else the restart's own.
      const references = happened
        .filter((each) => each.isRestart)
        .map((start) => {
          const isOld = (each) => each.time > start.time && each.time <= time - horizon;
          return (happened.findLast((each) => !each.isRestart && isOld(each)) ?? start).price;
        });
      const { low, high } = history.reference(time - horizon, time - horizon);
      expect([low.value, high.value]).to.eql([Math.min(...references), Math.max(...references)]);
    }
  });
  fc.assert(property, { seed: 21, numRuns: 60 });
});
