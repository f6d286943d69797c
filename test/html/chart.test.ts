import { expect } from 'chai';
import { describe, it } from 'node:test';
import { chart, type Chart } from '../../src/report/html/chart.js';

// The plot is 1000 wide. At a height of 118, prices of 100 to 200 lie at 109 to 9.
const draw = (input: Partial<Chart>) =>
  chart({ description: 'A chart', from: 0, to: 10, timeAxis: [], height: 118, ...input }).source;

const pathOf = (source: string, kind: string) =>
  new RegExp(`class="${kind}" d="([^"]*)"`).exec(source)?.[1];

const labelsOf = (source: string, axis: 'prices' | 'times') =>
  [
    ...source
      .split(`class="${axis}"`)[1]
      .split(/<\/(?:g|svg)>/)[0]
      .matchAll(/>([^<]+)<\/text>/g),
  ].map((match) => match[1]);

const mark = (...points: [number, number?][]): Chart['lines'] => [
  { label: 'mark', kind: 'mark', points: points.map(([time, price]) => ({ time, price })) },
];

const band = (min: number, max: number) => ({
  label: `from ${min}`,
  points: [{ time: 0, min, max }],
});
const seconds = (date: string) => Date.parse(date) / 1000;

describe('a chart', () => {
  it('holds a price until the next one, and the last until the end', () => {
    expect(pathOf(draw({ lines: mark([0, 100], [2, 100], [5, 200]) }), 'mark')).to.equal(
      'M0,109L500,109L500,9L1000,9L1000,9',
    );
  });

  it('carries a line up to a gap, and not across it', () => {
    expect(pathOf(draw({ lines: mark([0, 100], [3], [6, 200]) }), 'mark')).to.equal(
      'M0,109L300,109L300,109M600,9L1000,9L1000,9',
    );
  });

  it('draws both edges of a band, and a dot for each trade', () => {
    const source = draw({ bands: [band(100, 200)], trades: [{ time: 4, price: 175 }] });
    expect(pathOf(source, 'edge b0')).to.equal('M0,109L1000,109L1000,109M0,9L1000,9L1000,9');
    expect(pathOf(source, 'trade')).to.equal('M400,34h.01');
  });

  it('does not let one very wide band flatten the prices', () => {
    const source = draw({ lines: mark([0, 150]), bands: [band(100, 200), band(-1e6, 1e9)] });
    expect(labelsOf(source, 'prices')).to.deep.equal(['100', '150', '200']);
  });

  it('draws 100 bands, and names five', () => {
    const bands = Array.from({ length: 100 }, (_, index) => band(99 - index, 101 + index));
    const source = draw({ bands, height: 400 });
    expect(pathOf(source, 'edge others')!.match(/M/g)).to.have.length(190);
    expect(source).to.include('from 95<').and.include('95 more').and.not.include('from 94<');
  });

  it('shows an auction too short to see, and merges those that then overlap', () => {
    const auctions = [5, 5.001, 8].map((from) => ({ from, to: from + 0.0001 }));
    const shades = draw({ auctions }).match(/class="halt brief" x="[^"]*" width="[^"]*"/g);
    expect(shades).to.deep.equal([
      'class="halt brief" x="50%" width="0.11%"',
      'class="halt brief" x="80%" width="0.1%"',
    ]);
  });

  it('puts the marker at its time and price', () => {
    const source = draw({
      bands: [band(100, 200)],
      marker: { time: 2, price: 150, label: 'here' },
    });
    expect(source).to.include('cx="20%" cy="59"').and.include('>here<');
  });

  for (const [from, to, labels] of [
    ['2020-01-01T22:30Z', '2020-01-02T03:30Z', ['23:00', '00:00', '2020-01-02']],
    ['2020-01-01T09:00Z', '2020-01-01T15:00Z', ['10:00', '2020-01-01']],
    ['2020-01-01T00:00Z', '2020-01-07T00:00Z', ['2020-01-02', '2020-01-06']],
    ['2014-12-01T00:00Z', '2016-02-01T00:00Z', ['2015-04', '2015-10']],
  ] as const) {
    it(`labels ${from} to ${to} in UTC`, () => {
      const source = draw({ timeAxis: 'calendar', from: seconds(from), to: seconds(to) });
      expect(labelsOf(source, 'times')).to.include.members(labels);
    });
  }

  for (const [name, input] of Object.entries<Partial<Chart>>({
    'no price': {},
    'one price': { lines: mark([0, 5]) },
    'a price of zero': { lines: mark([0, 0]) },
    'one instant': { from: 3, to: 3, timeAxis: 'calendar', lines: mark([3, 5]) },
    'prices that no float holds': {
      lines: mark([0, Infinity], [1, 5]),
      bands: [band(1, Infinity)],
    },
  })) {
    it(`has only real coordinates with ${name}`, () => {
      expect(draw(input)).to.not.match(/NaN|Infinity|undefined/);
    });
  }
});
