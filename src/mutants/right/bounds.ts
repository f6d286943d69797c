import type { Bound as WireBound, Event, Reply } from '../../protocol/messages.js';
import {
  compareProbabilities,
  decimalOf,
  Exact,
  plus,
  PriceMonitor,
  projectionOf,
  ratioOf,
  roundDown,
  roundUp,
  spec,
  times,
  whole,
} from '../../engine/index.js';
import type { Bound, MonitoredTrigger, Ratio, Trigger } from '../../engine/index.js';
import type { RightVenues, Variation } from '../mutant.js';
import { projecting, projectingAs, replying } from '../variations.js';

function inYearOf(days: number, trigger: Trigger): Trigger {
  return { ...trigger, horizonMs: (trigger.horizonMs * 365.25) / days };
}

function withYearOf(days: number): Variation {
  return projectingAs(({ trigger }) => ({ trigger: inYearOf(days, trigger) }));
}

/** The engine's amounts are whole, so it gives bounds magnified and the adapter scales them back. */
const MAGNIFICATION = 10n ** 12n;

class Magnifying extends PriceMonitor {
  protected override boundOf(each: MonitoredTrigger): Bound | undefined {
    const bound = super.boundOf(each);
    if (!bound) return undefined;
    const { min, max } = each.projection.rangeAround(each.referencePrice()!);
    const magnified = (end: Ratio): Ratio => times(end, whole(MAGNIFICATION));
    return { ...bound, min: roundUp(magnified(min)), max: roundDown(magnified(max)) };
  }
}

function withBoundsScaledBack(reply: Reply): Reply {
  const back = (end: string): string => new Exact(end).div(MAGNIFICATION).toFixed();
  const scaled = (bound: WireBound): WireBound => ({
    ...bound,
    min: back(bound.min),
    max: back(bound.max),
  });
  if ('view' in reply) return { view: { ...reply.view, bounds: reply.view.bounds.map(scaled) } };
  if (!('events' in reply)) return reply;
  const { refusal } = reply;
  const events = reply.events.map((event): Event =>
    'bound' in event ? { ...event, bound: scaled(event.bound) } : event,
  );
  if (!refusal?.breach) return { ...reply, events };
  const breach = { ...refusal.breach, bound: scaled(refusal.breach.bound) };
  return { events, refusal: { ...refusal, breach } };
}

export const bounds: RightVenues = {
  'year-length:calendar': { summary: 'A year has 365 days', ...withYearOf(365) },
  'year-length:calendar-leap': { summary: 'A year has 366 days', ...withYearOf(366) },
  'bound-rounding:unrounded': {
    summary: "Bounds are given to 12 more decimals than the market's",
    PriceMonitor: Magnifying,
    ...replying(withBoundsScaledBack),
  },
  'bound-rounding:nearest': {
    summary: 'A model-based bound moves out to the nearest tick, where that is outwards',
    ...projecting((exact, { trigger, context: { tick } }) => (reference) => {
      const range = exact.rangeAround(reference);
      if (trigger.kind === 'model-free') return range;
      const half = { numerator: tick, denominator: 2n };
      const min = roundDown(plus(range.min, half), tick);
      const max = roundDown(plus(range.max, half), tick);
      return {
        min: min < roundUp(range.min) ? whole(min) : range.min,
        max: max > roundDown(range.max) ? whole(max) : range.max,
      };
    }),
  },
  'bound-rounding:outwards': {
    summary: 'A model-based bound moves out to the next tick, from the range of a 365-day year',
    ...projecting((exact, { trigger, model, context: { tick } }) => {
      if (trigger.kind === 'model-free') return (reference) => exact.rangeAround(reference);
      const widest = projectionOf(inYearOf(365, trigger), model);
      return (reference) => {
        const { min, max } = widest.rangeAround(reference);
        return { min: whole(roundDown(min, tick)), max: whole(roundUp(max, tick)) };
      };
    }),
  },
  'negative-bound:negative': {
    summary: 'An additive bound goes below 0',
    ...projecting((exact, { trigger, model }) => (reference) => {
      const range = exact.rangeAround(reference);
      if (trigger.kind === 'model-free' || model.kind !== 'simple') return range;
      return { ...range, min: plus(reference, ratioOf(decimalOf(model.maxMoveDown).abs().neg())) };
    }),
  },
  'bounds-in-auction:any-all': {
    summary: 'Market data still has the bounds of a trigger that has fired',
    rules: { quoting: { ...spec.quoting, isListed: () => true } },
  },
  'model-free-order:any': {
    summary: 'Within a horizon, model-free triggers come first, and equals in reverse',
    rules: {
      triggerOrder: (triggers) =>
        triggers
          .toReversed()
          .sort(
            (a, b) =>
              a.horizonMs - b.horizonMs ||
              Number(b.kind === 'model-free') - Number(a.kind === 'model-free') ||
              compareProbabilities(b, a),
          ),
    },
  },
};
