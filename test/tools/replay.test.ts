import { expect } from 'chai';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { marketSettings } from '../../src/markets/market-settings.js';
import { placeInFile, Progress } from '../../src/text/progress.js';
import { Replay } from '../../src/markets/replay/replay.js';
import { ThinnedHistory } from '../../src/markets/replay/thinned-history.js';
import { fileOf, folder } from '../inputs/scratch.js';
import { prim } from './prim.js';

const FIVE_PERCENT = '10m,0.95,1.05,60s';
const TEN_PERCENT = '1h,0.9,1.1,300s';

/** A history is written as `second:price` pairs. */
function replayOf(history, trigger = [FIVE_PERCENT, TEN_PERCENT], minimumMs = 0, tick = '1') {
  const points = history.split(' ').map((pair, index) => {
    const [second, price] = pair.split(':');
    return { timeMs: second * 1000, price, line: index + 1 };
  });
  const replay = new Replay(
    'prices',
    marketSettings(undefined, {}, { trigger, tick }),
    minimumMs,
    points[0],
  );
  for (const point of points) replay.add(point);
  replay.finish();
  return replay;
}

const auctions = (...args) =>
  [...replayOf(...args).auctions].map(
    ({ startMs, endMs, breaches, endPrice }) =>
      `${startMs / 1000}-${endMs / 1000} by ${breaches.map(({ trigger }) => trigger)} at ${endPrice}`,
  );

describe('a replay', () => {
  it('accepts both ends of the range, and halts one tick beyond', () => {
    expect(auctions('0:100 1:105 2:95')).to.eql([]);
    expect(auctions('0:100 1:106 100:106')).to.eql(['1-61 by 1 at 106']);
    expect(auctions('0:100 1:94 100:94')).to.eql(['1-61 by 1 at 94']);
  });

  it('measures from the price a horizon ago', () => {
    expect(auctions('0:100 10:104 610:109 999:109')).to.eql([]);
    expect(auctions('0:100 10:104 609:109 999:109')).to.eql(['609-669 by 1 at 109']);
  });

  it('averages the prices of one instant', () => {
    expect(auctions('0:100 0:104 1:107 2:97')).to.eql([]);
    expect(auctions('0:100 0:104 1:96 99:96')).to.eql(['1-61 by 1 at 96']);
  });

  it('extends an auction by the latest price in it', () => {
    expect(auctions('0:100 1:120 61:108 999:108')).to.eql(['1-61 by 1 at 108']);
    expect(auctions('0:100 1:106 61:120 999:120')).to.eql(['1-361 by 1,2 at 120']);
  });

  it("runs an auction by its own clock through a gap, and restarts from the auction's price", () => {
    expect(auctions('0:100 1:120 9000:100 99999:100')).to.eql([
      '1-361 by 1,2 at 120',
      '9000-9360 by 1,2 at 100',
    ]);
  });

  it('ignores a trigger whose horizon is shorter than the auction so far', () => {
    const history = '0:100 1:120 999:120';
    expect(auctions(history, ['10s,0.95,1.05,60s', '59s,0.9,1.1,5s'])).to.eql(['1-61 by 1 at 120']);
    expect(auctions(history, ['10s,0.95,1.05,60s', '60s,0.9,1.1,5s'])).to.eql([
      '1-66 by 1,2 at 120',
    ]);
  });

  it('keeps to the minimum auction length', () => {
    expect(auctions('0:100 1:106 999:106', undefined, 90_000)).to.eql(['1-91 by 1 at 106']);
  });

  it('counts an unfinished auction up to the last row', () => {
    const history = '0:100 70:106 100:107';
    expect(auctions(history)).to.eql(['70-130 by 1 at undefined']);
    expect(replayOf(history)).to.include({ haltedMs: 30_000, shareHalted: 0.3 });
    expect(replayOf('0:100 0:200').shareHalted).to.equal(0);
  });

  it('rounds prices to the nearest tick, and counts them', () => {
    expect(auctions('0:100.000 1:105.49 99:100')).to.eql([]);
    expect(auctions('0:100 1:105.5 99:106')).to.eql(['1-61 by 1 at 106']);
    expect(auctions('0:100 1:105.13 99:105', undefined, 0, '0.25')).to.eql(['1-61 by 1 at 105.25']);
    expect(replayOf('0:100.000 1:100.001').grid.roundedCount).to.equal(1);
    expect(() => replayOf('0:100 1:0.4')).to.throw('prices:2: the price 0.4 rounds to zero');
  });
});

describe('a thinned history', () => {
  it('stays small, and keeps its extremes and its halts', () => {
    const history = new ThinnedHistory(1000, () => undefined);
    const spikes = { 12_345: 900n, 54_321: 1n };
    for (let second = 0; second < 100_000; second++) {
      history.addPrice(second * 1000, spikes[second] ?? BigInt(100 + (second % 7)));
      if (second < 50_000) history.addHalt({ startMs: second * 1000, endMs: second * 1000 + 10 });
    }
    history.addHalt({ startMs: 9e7, endMs: 9.1e7 });
    const points = history.points();
    expect(points.length).to.be.within(1000, 6000);
    expect(points).to.deep.include({ timeMs: 12_345_000, price: 900n });
    expect(points).to.deep.include({ timeMs: 54_321_000, price: 1n });
    expect(history.halts.length).to.be.at.most(2000);
    expect(history.halts[0].startMs).to.equal(0);
    expect(history.halts.at(-1)).to.eql({ startMs: 9e7, endMs: 9.1e7 });
    expect(history.ranges()).to.eql([]);
  });
});

describe('progress', () => {
  function shown(t, isTTY, logEveryMs?, isMilestone?) {
    t.mock.timers.enable({ apis: ['Date'] });
    let text = '';
    const progress = new Progress(logEveryMs, { isTTY, write: (more) => (text += more) });
    progress.show('at once', isMilestone);
    progress.show('at once', isMilestone);
    t.mock.timers.tick(1000);
    progress.show(placeInFile(25_000, 0.5));
    progress.show('too soon');
    progress.clear();
    return text;
  }

  it('shows on a terminal once the work has taken a while, and is wiped', (t) => {
    expect(shown(t, true)).to.equal('\r\x1b[Kline 25,000 (50%)\r\r\x1b[K');
  });

  it('gives a log each milestone once, and nothing else', (t) => {
    expect(shown(t, false, undefined, true)).to.equal('at once\n');
  });

  it('gives a log a line as often as it is asked to', (t) => {
    expect(shown(t, false, 1000)).to.equal('line 25,000 (50%)\n');
  });
});

describe('rows that are far apart', () => {
  const warnings = (...args) =>
    replayOf(...args)
      .spacing.warnings('candles')
      .join();

  it('get a warning that names the horizons which they exceed', () => {
    expect(warnings('0:100 86400:100 172800:100')).to.match(
      /1d or more apart.* horizons of 10m to 1h/,
    );
    expect(warnings('0:100 1800:100 1800:100 3600:100')).to.match(
      /30m or more apart.* a horizon of 10m:/,
    );
  });

  it('get none at the horizon, or for one long gap', () => {
    expect(warnings('0:100 600:100 1200:100')).to.equal('');
    expect(warnings('0:100 60:100 120:100 99999:200')).to.equal('');
  });

  it('get one when most auctions come from the gaps', () => {
    const days = Array.from({ length: 8 }, (_, day) =>
      [0, 100, 200].map((second) => `${day * 86400 + second}:${day % 2 ? 200 : 100}`),
    );
    expect(warnings(days.flat().join(' '))).to.include('Most auctions start at rows');
  });
});

describe('prim replay', () => {
  const candles = [
    'Date,Open,High,Low,Close',
    '2024-05-01 10:00,1000,1500,500,1000',
    '2024-05-01 10:01,1000,1050,1000,1042',
    '2024-05-01 10:10,1042,1042,1040,1040',
  ].join('\n');
  const market = JSON.stringify({
    instrument: { code: '<b>X</b>' },
    decimalPlaces: 2,
    logNormal: { params: { sigma: 1.5 } },
    priceMonitoringParameters: {
      triggers: [{ horizon: 3600, probability: 0.99, auctionExtension: 60 }],
    },
  });

  it('gives each auction as JSON', () => {
    const result = JSON.parse(
      prim('replay', fileOf(candles), '--market', fileOf(market), '--json', '--no-chart').stdout,
    );
    expect(result).to.include({ version: 1, auctionCount: 1, haltedSeconds: 60, shareHalted: 0.1 });
    expect(result.prices).to.include({ kind: 'candles', candlePrice: 'close', count: 3 });
    expect(result.triggers[0]).to.include({ started: 1, extended: 0 });
    const start = '2024-05-01T10:01:00.000Z';
    const breach = {
      time: start,
      trigger: 1,
      price: '1042.00',
      reference: '1000.00',
      min: '959.45',
      max: '1041.99',
    };
    expect(result.auctions).to.eql([
      {
        start,
        end: '2024-05-01T10:02:00.000Z',
        seconds: 60,
        line: 3,
        endPrice: '1042.00',
        breaches: [breach],
      },
    ]);
    expect(existsSync(join(folder, 'reports'))).to.equal(false);
  });

  it('prints a table and writes a chart page', () => {
    const { stdout } = prim('replay', fileOf(candles, '<i>.csv'), '--market', fileOf(market));
    expect(stdout).to.match(/^2024-05-01 10:01:00 +1m +1042.00 +959.45 to 1041.99 +1042.00 +1$/m);
    expect(stdout).to.include('its close').and.include('1 auction, halted for 1m of 10m (10%).');
    const page = readFileSync(join(folder, 'reports/replay.html'), 'utf8');
    expect(page).to.include('&lt;b&gt;X').and.include('<rect class="halt"');
    expect(page).not.to.match(/<[bi]>/);
  });

  it("takes a zone, a sort and a network's parameters, and warns in every output", () => {
    const network = JSON.stringify({
      'market.auction.minimumDuration': '2m30s',
      'market.monitor.price.defaultParameters':
        '{"triggers":[{"horizon":60,"probability":0.99,"auction_extension":5}]}',
    });
    const { stdout, stderr } = prim(
      ...[
        'replay',
        fileOf('2024-05-02,200\n2024-05-01,100\n2024-05-03,200'),
        '--market',
        fileOf(network),
      ],
      ...'--sigma 1 --sort --time-zone -04:00 --json --chart warned.html'.split(' '),
    );
    const { auctions, warnings } = JSON.parse(stdout);
    expect(auctions[0]).to.include({ start: '2024-05-02T04:00:00.000Z', seconds: 150, line: 1 });
    for (const output of [
      stderr,
      warnings.join(),
      readFileSync(join(folder, 'warned.html'), 'utf8'),
    ])
      expect(output).to.include('1d or more apart');
  });

  it('lists thousands of auctions in order', () => {
    const rows = Array.from(
      { length: 4501 },
      (_, row) => `${1.7e9 + row * 100},${row % 2 ? 200 : 100}`,
    );
    const { stdout } = prim(
      'replay',
      fileOf(rows.join('\n')),
      '--trigger',
      FIVE_PERCENT,
      '--json',
      '--chart',
      'many.html',
    );
    const lines = JSON.parse(stdout).auctions.map(({ line }) => line);
    expect(lines).to.eql(Array.from({ length: 4500 }, (_, index) => index + 2));
    expect(readFileSync(join(folder, 'many.html'), 'utf8')).to.include('the first 1,000 auctions');
  });

  it('gives no partial result for a bad row', () => {
    const run = prim(
      'replay',
      fileOf(`${candles}\n2024-05-01 10:09,1,1,1,1`),
      '--trigger',
      FIVE_PERCENT,
      '--chart',
      'bad.html',
    );
    expect(run).to.include({ status: 2, stdout: '' });
    expect(run.stderr).to.match(/:5: the times are not sorted/);
    expect(existsSync(join(folder, 'bad.html'))).to.equal(false);
  });

  it('never writes the chart over an input', () => {
    const path = fileOf(candles);
    expect(prim('replay', path, '--trigger', FIVE_PERCENT, '--chart', path).status).to.equal(2);
    expect(readFileSync(path, 'utf8')).to.equal(candles);
  });
});
