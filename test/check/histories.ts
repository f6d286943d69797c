// Histories that the reference writes, and the tables that a venue would export of them.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { recordingResult } from '../../src/check/result.js';
import { judgeTables } from '../../src/check/tables.js';
import { referenceDriver } from '../../src/driver/reference/driver.js';
import { ownMarkets } from '../../src/markets/own-markets.js';

export const START_MS = Date.UTC(2026, 2, 14, 9);
const TRIGGERS = [
  [20, 0.99, 1.01, 10],
  [60, 0.98, 1.02, 15],
  [300, 0.96, 1.04, 40],
];

export const marketFile = (code = 'ETH-PERP', triggers = TRIGGERS) => ({
  instrument: { code },
  decimalPlaces: 2,
  modelFreePriceMonitoringParameters: triggers.map(([horizon, down, up, auctionExtension]) => ({
    ...{ horizon, auctionExtension },
    ...{ maxDownMoveFactor: down, maxUpMoveFactor: up },
  })),
});

/** Prices hug the bounds, blocks fall anywhere in a second, and a halt may end with no trade. */
export async function referenceHistory(seed, blocks = 500) {
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const driver = referenceDriver();
  const history = { trades: [], marks: [], halts: [] };
  let [nowMs, orders] = [0, 0];
  const send = async (request) => {
    for (const event of (await driver.send(request)).events) {
      const [timeMs, halt] = [START_MS + nowMs, history.halts.at(-1)];
      if (event.kind === 'trade') history.trades.push({ timeMs, price: event.price });
      if (event.kind === 'mark-price') history.marks.push({ timeMs, price: event.price });
      if (event.kind === 'significant-price-change') history.breach = event.price;
      if (event.cause !== 'price') continue;
      if (event.kind === 'auction-started')
        history.halts.push({ startMs: timeMs, breach: history.breach });
      if (event.kind !== 'auction-ended') continue;
      const last = history.trades.at(-1);
      Object.assign(halt, {
        endMs: timeMs,
        price: last.timeMs === timeMs ? last.price : undefined,
      });
    }
  };
  const market = 'm';
  const meet = async (price, size = '1') => {
    for (const side of ['sell', 'buy']) {
      const terms = { side, size, price: price.toFixed(2), timeInForce: 'GTC' };
      await send({ op: 'submit', market, order: `${++orders}`, party: `${orders}`, ...terms });
    }
  };
  const triggers = TRIGGERS.map((each) => each.map(String)).map(
    ([horizon, down, up, extension]) => ({
      ...{ kind: 'model-free', horizon, extension },
      ...{ maxDownMoveFactor: down, maxUpMoveFactor: up },
    }),
  );
  const terms = { product: 'future', decimals: '2', tick: '0.01', openingAuction: '1', triggers };
  await send({ op: 'createMarket', market, ...terms });
  await meet(1000);

  for (let block = 0; block < blocks || history.halts.at(-1)?.endMs === undefined; block++) {
    await send({ op: 'endBlock' });
    nowMs += 50 + Math.floor(random() * 2000);
    await send({ op: 'beginBlock', time: (nowMs / 1000).toFixed(3) });
    const { view } = await driver.send({ op: 'view', market });
    const dice = random();
    if (view.auction?.cause === 'price' && dice < 0.1) {
      for (const { order } of view.book) await send({ op: 'cancel', market, order });
      if (dice < 0.06) await meet(view.markPrice * (0.95 + random() / 10));
    }
    if (view.auction) continue;
    const min = Math.max(...view.bounds.map((bound) => +bound.min));
    const max = Math.min(...view.bounds.map((bound) => +bound.max));
    const out = random() < 0.5 ? min / (1.005 + random() / 25) : max * (1.005 + random() / 25);
    if (block > 40 && dice < 0.02) await meet(out);
    else if (min <= max)
      await meet(dice < 0.2 ? min : dice < 0.4 ? max : min + random() * (max - min));
  }
  return history;
}

export const iso = (ms) => new Date(ms).toISOString();

export function tablesOf(
  { trades, marks, halts },
  { stamp = iso, hasPrices = true, symbol = 'ETH-PERP' } = {},
) {
  const prices = (rows) => rows.map(({ timeMs, price }) => [stamp(timeMs), symbol, price]);
  const pauses = halts.map(({ startMs, endMs, price = '' }) => [
    symbol,
    stamp(startMs),
    endMs ? stamp(endMs) : '',
    'price',
    price,
  ]);
  const auctions = [['symbol', 'start', 'end', 'reason', 'reopening_price'], ...pauses.reverse()];
  return {
    trades: [['timestamp', 'symbol', 'price'], ...prices(trades)],
    marks: [['timestamp', 'symbol', 'mark_price'], ...prices(marks)],
    auctions: auctions.map((row) => row.slice(0, hasPrices ? 5 : 3)),
  };
}

export const csv = (rows, separator = ',') =>
  rows.map((row) => `${row.join(separator)}\n`).join('');

/** A table is its rows, or else its bytes. */
export async function checkTables(
  directory,
  tables,
  { market = marketFile(), isComplete, ...flags } = {},
) {
  const write = (name, content) => {
    writeFileSync(join(directory, name), Array.isArray(content) ? csv(content) : content);
    return join(directory, name);
  };
  const files = Object.entries(tables).map(([name, content]) => [
    name,
    write(`${name}.csv`, content),
  ]);
  const markets = ownMarkets({ marketFile: write('market.json', JSON.stringify(market)) });
  return recordingResult(
    await judgeTables({ ...Object.fromEntries(files), ...flags }, { markets, isComplete }),
  );
}
