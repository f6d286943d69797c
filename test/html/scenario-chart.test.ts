import { expect } from 'chai';
import { describe, it } from 'node:test';
import { scenarioCharts } from '../../src/report/html/scenario/charts.js';
import { duration } from '../../src/text/durations.js';
import { bound, frame, HALT, trade } from './fixtures.js';

const labels = (chart, name) =>
  chart.timeAxis.find((row) => row.name === name).ticks.map(({ label }) => label);

describe("a scenario's chart", () => {
  const [halt] = scenarioCharts(HALT);

  it('gives each step a column, whatever time it took', () => {
    expect(halt.to).to.equal(5);
    expect(labels(halt, 'step')).to.deep.equal(['1', '2', '3', '4', '5']);
    expect(labels(halt, 'time')).to.deep.equal(['0s', '2s', '63s', '2d 1m 3s']);
  });

  it('follows a band by its trigger, not by its place in the list', () => {
    expect(halt.bands!.map(({ points }) => points.map(({ max }) => max))).to.deep.equal([
      [undefined, 105, undefined, undefined, 117],
      [undefined, 110, 110, undefined, 123],
    ]);
  });

  it('shades each period of an auction', () => {
    expect(halt.auctions).to.deep.equal([
      { from: 0, to: 1, label: 'opening auction', shade: 'idle' },
      { from: 2, to: 3, label: 'price auction', shade: 'halt' },
      { from: 3, to: 4, label: 'price auction', shade: 'halt' },
    ]);
  });

  it('puts a trade from the middle of a wait between the columns', () => {
    expect(halt.trades).to.deep.equal([
      { time: 1.5, price: 100 },
      { time: 4, price: 112 },
    ]);
  });

  it('marks a failing step that acted, and adds a column for one that only looked', () => {
    expect(halt.marker).to.equal(undefined);
    expect(scenarioCharts(HALT, 4)[0]).to.nested.include({ to: 5, 'marker.time': 4.5 });
    expect(scenarioCharts(HALT, 7)[0]).to.nested.include({ to: 6, 'marker.time': 5.5 });
    expect(scenarioCharts(HALT, 7)[0].marker!.label).to.include('step 8');
  });

  it('leaves out steps that changed nothing', () => {
    const still = { markPrice: '100', bounds: [bound(60, 95, 105)] };
    const frames = [0, 1, 2].map((step) => frame(step, 0, still));
    const moved = frame(3, 0, { ...still, bounds: [bound(60, 95, 106)] });
    expect(labels(scenarioCharts([...frames, moved])[0], 'step')).to.deep.equal(['1', '4']);
  });

  it('gives a wait of many blocks one column, at the time of its end', () => {
    const frames = [0, 1, 1, 1].map((step, time) => frame(step, time, { markPrice: '100' }));
    expect(labels(scenarioCharts(frames)[0], 'time')).to.deep.equal(['0s', '3s']);
  });

  it("keeps the scenario's clock, unless that was set to a date", () => {
    const from = (start) => [0, 1].map((step) => frame(step, start + step, { markPrice: '100' }));
    expect(labels(scenarioCharts(from(30))[0], 'time')).to.deep.equal(['30s', '31s']);
    expect(labels(scenarioCharts(from(1.6e9))[0], 'time')).to.deep.equal(['0s', '1s']);
  });

  it('draws each market that has prices on its own', () => {
    const charts = scenarioCharts([
      frame(0, 0, { market: 'A', trades: [trade(0, 1)] }),
      frame(0, 0, { market: 'idle' }),
      frame(1, 0, { market: 'B', trades: [trade(0, 2000)] }),
    ]);
    expect(charts.map(({ caption, trades }) => [caption, trades![0].price])).to.deep.equal([
      ['Market A', 1],
      ['Market B', 2000],
    ]);
  });

  it('draws nothing for a market that never opened', () => {
    expect(scenarioCharts(HALT.slice(0, 1), 1)).to.deep.equal([]);
  });

  it('writes durations exactly', () => {
    expect([0.5, 90, 300, 3601, 90_000].map(duration)).to.deep.equal([
      '0.5s',
      '90s',
      '5m',
      '1h 1s',
      '1d 1h',
    ]);
  });
});
