// Checks of one value of a market.
import { expectSame } from '../../support/expect.js';
import { Exact } from '../../src/text/numbers.js';
import type { World } from '../../support/world.js';
import { FIELDS, type FieldName } from './market-data.js';
import { vegaStepsAbout } from './runner.js';
import { marketStateOf } from './terms.js';
import { ticksOf, wholeNumber } from './values.js';

const { Then } = vegaStepsAbout('Market data');

Then(
  'the trading mode should be {string} for the market {string}',
  { example: 'the trading mode should be "TRADING_MODE_CONTINUOUS" for the market "M"' },
  (world, mode: string, market: string) => expectField(world, market, 'trading mode', mode),
);

Then(
  'the mark price should be {string} for the market {string}',
  { example: 'the mark price should be "2000" for the market "M"' },
  (world, price: string, market: string) => expectField(world, market, 'mark price', price),
);

Then(
  'the starting auction time for market {string} is {string}',
  { example: 'the starting auction time for market "M" is "1709283600000000000"' },
  (world, market: string, time: string) => expectField(world, market, 'auction start', time),
);

Then(
  'the ending auction time for market {string} is {string}',
  { example: 'the ending auction time for market "M" is "1709283645000000000"' },
  (world, market: string, time: string) => expectField(world, market, 'auction end', time),
);

Then(
  'the market state should be {string} for the market {string}',
  { example: 'the market state should be "STATE_ACTIVE" for the market "M"' },
  async (world, state: string, market: string) => {
    world.turnTo(market);
    expectSame('The market state', state, marketStateOf(await world.view()));
  },
);

Then(
  'the auction ends with a traded volume of {string} at a price of {string}',
  { example: 'the auction ends with a traded volume of "4" at a price of "2000"' },
  (world, volume: string, price: string) => {
    const trades = [...world.markets.values()].flatMap((market) =>
      market.trades.map((trade) => ({ size: trade.size, price: ticksOf(trade.price, market) })),
    );
    const total = Exact.sum(0, ...trades.map(({ size }) => size)).toFixed();
    const prices = [...new Set(trades.map((trade) => trade.price))].join(' and ');
    const expected = `${wholeNumber(volume)} at ${wholeNumber(price)}`;
    expectSame('All trades so far', expected, prices ? `${total} at ${prices}` : undefined);
  },
);

async function expectField(
  world: World,
  name: string,
  field: FieldName,
  written: string,
): Promise<void> {
  const [read, find] = FIELDS[field];
  const market = world.turnTo(name);
  expectSame(`The ${field}`, read(written), find(await world.view(), market));
}
