// A price given by its distance from a bound, such as `2 ticks outside the upper bound`.
import { DataTable } from '@cucumber/cucumber';
import { Mismatch } from './expect.js';
import { nameMeant } from './spellings.js';
import { count, decimal, seconds } from './values.js';
import { Exact } from '../src/text/numbers.js';
import type { World } from './world.js';

const RELATIVE =
  /^(?:(?<ticks>\w+) ticks? (?<way>inside|outside|above|below) )?the (?:(?<before>\d.*?)(?: trigger's)? )?(?<end>upper|lower|max|min) bound(?: of the (?<after>\d.*) trigger)?$/;

function wordsOf(text: string): Partial<Record<string, string>> | undefined {
  return RELATIVE.exec(text.toLowerCase().replace(/\s+/g, ' '))?.groups;
}

/** A bound that lies between ticks counts from the last valid price. */
export async function readPrice(world: World, text: string, marketName?: string): Promise<string> {
  const words = wordsOf(text);
  if (!words) return decimal(text);
  const market = marketName ? world.marketNamed(marketName) : world.market;
  await world.view(market.name);
  const span = words.before ?? words.after;
  const bounds = market.auctions.tradingBounds.filter(
    ({ trigger }) => !span || new Exact(trigger.horizon).eq(seconds(span)),
  );
  if (bounds.length === 0) {
    const expected = span ? `a bound with the horizon ${span}` : 'a bound';
    throw new Mismatch(`The bounds for "${text}"`, { expected, actual: 'none' });
  }

  const { tick } = market.definition;
  const isUpper = words.end === 'upper' || words.end === 'max';
  const edge = isUpper
    ? Exact.min(...bounds.map(({ max }) => max)).toNearest(tick, Exact.ROUND_FLOOR)
    : Exact.max(...bounds.map(({ min }) => min)).toNearest(tick, Exact.ROUND_CEIL);
  const ticks = count(words.ticks ?? '0');
  const isHigher = words.way === 'above' || words.way === (isUpper ? 'outside' : 'inside');
  return edge.plus(Exact.mul(tick, ticks).times(isHigher ? 1 : -1)).toFixed();
}

/** Works out the relative prices in a table's `price` column, as the bounds stand before the step. */
export async function withPlainPrices(world: World, table: DataTable): Promise<DataTable> {
  const [header = [], ...rows] = table.raw();
  const [price, market] = ['price', 'market'].map((name) =>
    header.findIndex((heading) => nameMeant(heading, [name])),
  ) as [number, number];
  const plainRows = [];
  for (const row of rows) {
    const isRelative = wordsOf(row[price] ?? '');
    plainRows.push(
      isRelative ? row.with(price, await readPrice(world, row[price]!, row[market])) : row,
    );
  }
  return new DataTable([header, ...plainRows]);
}
