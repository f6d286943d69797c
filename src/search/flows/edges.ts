// The prices on either side of each bound: as a view shows it, or as the referee reckons it.
import type { Decimal } from 'decimal.js';
import { Exact, millisecondsOf } from '../../text/numbers.js';
import type { MarketView } from '../../protocol/messages.js';
import { FLOAT_ERROR, type Span } from '../../observe/prices.js';
import { keyOf } from '../../observe/terms.js';
import { Model } from '../../referee/model/model.js';
import type { WatchedTrigger } from '../../referee/model/triggers.js';

/** The last multiple of the step that is surely valid, and the first that surely is not. */
interface Edge {
  readonly inside: Decimal;
  readonly outside: Decimal;
}

type Edges = Readonly<Record<'min' | 'max', Edge>>;

export function edgesOf(
  market: Model | MarketView,
  step: string,
): (Edges & Pick<WatchedTrigger, 'key' | 'horizonMs'>)[] {
  if (!(market instanceof Model)) {
    return market.bounds.map(({ trigger, min, max }) => ({
      ...around([min, min], [max, max], step),
      key: keyOf(trigger),
      horizonMs: millisecondsOf(trigger.horizon),
    }));
  }
  return market.triggers.flatMap((trigger) => {
    const reference = market.reference(trigger);
    const edges = reference && reckoned(market, trigger, reference, step);
    return edges?.max.outside.lt(1e20) && edges.min.inside.isFinite()
      ? [{ ...edges, key: trigger.key, horizonMs: trigger.horizonMs }]
      : [];
  });
}

function reckoned({ grid }: Model, trigger: WatchedTrigger, reference: Span, step: string): Edges {
  const { terms } = trigger;
  if (terms.kind === 'model-free' && grid.blur === 0) {
    const times = (factor: string): Pair => [
      Exact.mul(reference.low.text, factor),
      Exact.mul(reference.high.text, factor),
    ];
    return around(times(terms.maxDownMoveFactor), times(terms.maxUpMoveFactor), step);
  }
  const { min, max } = trigger.range(reference);
  const error = 2 * FLOAT_ERROR * max[1] + grid.blur;
  const rounding = Math.max(grid.tick * 0.9995, error * 2);
  return around([min[0] - rounding, min[1] + error], [max[0] - error, max[1] + rounding], step);
}

type Pair = readonly [Decimal.Value, Decimal.Value];

function around(min: Pair, max: Pair, step: string): Edges {
  const up = (price: Decimal.Value): Decimal => new Exact(price).toNearest(step, Exact.ROUND_CEIL);
  const down = (price: Decimal.Value): Decimal =>
    new Exact(price).toNearest(step, Exact.ROUND_FLOOR);
  return {
    min: { inside: up(min[1]), outside: up(min[0]).minus(step) },
    max: { inside: down(max[0]), outside: down(max[1]).plus(step) },
  };
}
