// A scenario's steps often share an instant, and its waits run from a second to days. So its chart
// gives one column to each step that changed the market, and labels the column with its time.
import type { Frame } from '../../../verdict/scenario-record.js';
import { counted } from '../../../text/wording.js';
import { duration, EARLIEST_DATE_SECONDS } from '../../../text/durations.js';
import { triggerLabel } from '../../../text/triggers.js';
import type { Auction, Band, BandPoint, Chart, Line, Tick, Trade } from '../chart.js';
import { columnsOf } from './columns.js';

/** One chart for each market that ever had a price or an auction after its opening. */
export function scenarioCharts(frames: readonly Frame[], failedStep?: number): Chart[] {
  const markets = [...new Set(frames.map(({ market }) => market))];
  const first = frames[0]?.timeSeconds ?? 0;
  const start = first >= EARLIEST_DATE_SECONDS ? first : 0;
  return markets.flatMap((market) => {
    const own = frames.filter((frame) => frame.market === market);
    if (!own.some(isWorthDrawing)) return [];
    const chart = marketChart(columnsOf(own, failedStep), start, failedStep);
    return markets.length > 1 ? { ...chart, caption: `Market ${market}` } : chart;
  });
}

function isWorthDrawing({ trades, bounds, markPrice, auction }: Frame): boolean {
  return (
    trades.length + bounds.length > 0 ||
    (markPrice ?? auction?.indicativePrice) !== undefined ||
    (auction !== undefined && auction.cause !== 'opening')
  );
}

function marketChart(columns: readonly Frame[], start: number, failedStep?: number): Chart {
  const trades = columns.flatMap(placedTrades);
  const bands = bandsOf(columns);
  const auctions = auctionsOf(columns);
  const failedColumn = columns.findLastIndex(({ step }) => step === failedStep);
  const line = (kind: Line['kind'], priceIn: (frame: Frame) => string | undefined): Line => ({
    kind,
    label: `${kind} price`,
    points: columns.map((frame, time) => ({ time, price: Number(priceIn(frame)) })),
  });
  const halts = new Set(
    columns.flatMap(({ auction }) => (auction && auction.cause !== 'opening' ? auction.start : [])),
  );
  return {
    description:
      `Prices step by step: ${counted(trades.length, 'trade')}, ` +
      `${counted(bands.length, 'trigger band')}, ${counted(halts.size, 'auction')} after the opening.`,
    from: 0,
    to: columns.length,
    timeAxis: [
      { name: 'time', ticks: ticksOf(columns, ({ timeSeconds }) => duration(timeSeconds - start)) },
      { name: 'step', ticks: ticksOf(columns, ({ step }) => String(step + 1)) },
    ],
    lines: [
      line('mark', ({ markPrice }) => markPrice),
      line('indicative', ({ auction }) => auction?.indicativePrice),
    ],
    trades,
    bands,
    auctions,
    marker:
      failedStep === undefined || failedColumn < 0
        ? undefined
        : { time: failedColumn + 0.5, label: `✕ step ${failedStep + 1} failed` },
  };
}

/** Trades from the middle of a wait stand between two columns, whose bounds did not judge them. */
function placedTrades({ trades, timeSeconds }: Frame, column: number): Trade[] {
  const spread = (group: Frame['trades'], left: number, width: number): Trade[] =>
    group.map(({ price }, index) => ({
      time: left + (width * (index + 1)) / (group.length + 1),
      price: Number(price),
    }));
  const earlier = trades.filter((trade) => trade.timeSeconds < timeSeconds);
  const latest = trades.filter((trade) => trade.timeSeconds >= timeSeconds);
  return [...spread(earlier, column - 0.15, 0.3), ...spread(latest, column, 1)];
}

/** Columns in a row that share a label have it once. */
function ticksOf(columns: readonly Frame[], labelOf: (frame: Frame) => string): Tick[] {
  return columns
    .map((frame, column) => ({ time: column + 0.5, label: labelOf(frame) }))
    .filter(({ label }, index, all) => label !== all[index - 1]?.label);
}

function bandsOf(columns: readonly Frame[]): Band[] {
  const bands = new Map<string, { label: string; points: BandPoint[] }>();
  columns.forEach(({ bounds }, time) => {
    for (const { trigger, min, max } of bounds) {
      const label = triggerLabel(trigger);
      let band = bands.get(label);
      if (!band) bands.set(label, (band = { label, points: columns.map((_, time) => ({ time })) }));
      band.points[time] = { time, min: Number(min), max: Number(max) };
    }
  });
  return [...bands.values()];
}

/** Each period of an auction has a shade of its own, so that an extension shows as a line. */
function auctionsOf(columns: readonly Frame[]): Auction[] {
  const shades: Auction[] = [];
  let period = '';
  columns.forEach(({ auction, mode }, column) => {
    const before = period;
    period = [mode, auction?.cause, auction?.start, auction?.end, auction?.extendedBy].join();
    if (mode === 'continuous') return;
    const cause = auction?.extendedBy ?? auction?.cause;
    shades.push({
      from: (period === before ? shades.pop()?.from : undefined) ?? column,
      to: column + 1,
      label: cause ? `${cause} auction` : mode,
      shade: cause === 'price' ? 'halt' : cause && cause !== 'opening' ? 'pause' : 'idle',
    });
  });
  return shades;
}
