import { it } from 'node:test';
import { expect } from 'chai';
import { PriceGrid } from '../../src/markets/price-grid.js';

it('a price keeps every digit, on both sides of what a float can hold', () => {
  expect(new PriceGrid('1').nearestTick('999999999999999')).to.equal(999_999_999_999_999n);
  expect(new PriceGrid('1').nearestTick('9007199254740993')).to.equal(9_007_199_254_740_993n);
  expect(new PriceGrid('0.01').nearestTick('90071992547409.93')).to.equal(9_007_199_254_740_993n);
  expect(new PriceGrid('0.05').nearestTick('1.025')).to.equal(105n);
});
