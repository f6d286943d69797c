// A market's whole history with a ring at each objection, and the stretch that led to one.
import { oneLine } from '../../text/printable.js';
import { chart, type Chart, type Trade } from '../html/chart.js';
import type { Markup } from '../html/markup.js';
import { duration, EARLIEST_DATE_SECONDS } from '../../text/durations.js';
import { many } from '../../text/wording.js';
import type { PlacedObjection } from '../../check/rulings.js';
import type { Picture, Spot } from '../../check/picture.js';
import type { HaltRecord } from '../../check/halts.js';
import { accountOf } from './wording.js';
import { historySeries } from '../html/chart/history.js';

const TICKS = 4;

const plotted = ({ timeMs, price }: Spot): Trade => ({ time: timeMs / 1000, price });

const SHADES = {
  explained: 'halt',
  unexplained: 'odd',
  other: 'pause',
  unfinished: 'pause',
} as const;

/** Each of the `halts` has its number above it. */
export function historyChart(
  { model, history, rings }: Picture,
  halts?: readonly HaltRecord[],
): Markup | undefined {
  const first = history?.points()[0];
  if (!history || !first) return undefined;
  const name = oneLine(model.terms.market);
  return chart({
    description: `The prices of ${name}, with its price auctions and ${many(rings.length, 'objection')}.`,
    caption: name,
    ...axisFor(first.timeMs / 1000, model.nowMs / 1000),
    height: 280,
    ...historySeries(history, { price: 'trades and mark prices', auction: 'price auction' }),
    rings: rings.map(plotted),
    ...(halts && {
      auctions: halts.flatMap(({ status, startMs, endMs = model.nowMs }) =>
        status === 'missed'
          ? []
          : {
              from: startMs / 1000,
              to: endMs / 1000,
              label: `${status} halt`,
              shade: SHADES[status],
            },
      ),
      flags: halts.map((halt, index) => ({
        time: halt.startMs / 1000,
        label: String(index + 1),
        title: accountOf(halt),
        isBad: halt.status === 'missed' || halt.status === 'unexplained',
      })),
    }),
  });
}

export function objectionChart(objection: PlacedObjection): Markup | undefined {
  const { closeUp, timeMs, message, price, min, max, line } = objection;
  if (!closeUp) return undefined;
  const [trades, marks] = [closeUp.trades.map(plotted), closeUp.marks.map(plotted)];
  const time = timeMs / 1000;
  const from = Math.min(time, trades[0]?.time ?? time, marks[0]?.time ?? time);
  const range = min !== undefined && max !== undefined && { time: from, min: +min, max: +max };
  return chart({
    description: `The prices that led to this: ${message}`,
    ...axisFor(from, time),
    height: 170,
    trades,
    lines: [{ label: 'mark price', kind: 'mark', points: marks }],
    bands: range ? [{ label: "the trigger's bounds at that moment", points: [range] }] : [],
    auctions: closeUp.auctions
      .filter(({ endMs }) => endMs / 1000 > from || endMs === timeMs)
      .map(({ cause, startMs, endMs }) => ({
        from: startMs / 1000,
        to: endMs / 1000,
        label: cause === 'price' ? 'price auction' : 'other auction',
        shade: cause === 'price' ? 'halt' : 'pause',
      })),
    marker: { time, price: price === undefined ? price : +price, label: `line ${line}` },
  });
}

/** A margin keeps the first and the last moment in view. */
function axisFor(first: number, last: number): Pick<Chart, 'from' | 'to' | 'timeAxis'> {
  const margin = (last - first) / 30 || 1;
  const span = { from: first - margin / 3, to: last + margin };
  if (first >= EARLIEST_DATE_SECONDS) return { ...span, timeAxis: 'calendar' };
  const step = last - first >= TICKS ? Math.floor((last - first) / TICKS) : last - first;
  const times = Array.from({ length: TICKS + 1 }, (_, index) => first + index * step);
  const ticks = [...new Set(times)]
    .filter((time) => time <= last)
    .map((time) => ({ time, label: duration(time) }));
  return { ...span, timeAxis: [{ name: 'time', ticks }] };
}
