// Whether a trigger can ever start an auction, or extend one. It says "never" only where that is certain.
import { only, type Span } from '../../observe/prices.js';
import { precedes, type WatchedTrigger } from '../../referee/model/triggers.js';
import type { TriggerReach } from '../../verdict/exploration.js';

/** Past so many horizons of a shorter trigger, it holds nothing back. */
const MOST_STEPS = 1000;

export function reachOf(
  trigger: WatchedTrigger,
  all: readonly WatchedTrigger[],
  usual: Span,
  minimumAuctionMs: number,
): TriggerReach {
  const others = all.filter((each) => each !== trigger);
  // These have the same reference and come first, so whatever breaches this one fires them before it.
  const shields = others.filter(
    (each) =>
      each.horizonMs === trigger.horizonMs &&
      (each.key === trigger.key
        ? each.index < trigger.index
        : precedes(each, trigger) && staysWithin(each, 1, trigger, usual)),
  );
  // A shorter horizon ties a price to this one's reference only if it goes into this one evenly.
  const isHeldBack = others.some(
    (each) =>
      each.horizonMs < trigger.horizonMs &&
      trigger.horizonMs % each.horizonMs === 0 &&
      staysWithin(each, trigger.horizonMs / each.horizonMs, trigger, usual),
  );
  const earliestMs =
    shields.length > 0
      ? shields.reduce((ms, { extensionMs }) => ms + extensionMs, 0)
      : Math.min(...others.map(({ extensionMs }) => extensionMs));
  return {
    mayStart: shields.length === 0 && !isHeldBack,
    mayExtend: Math.max(earliestMs, minimumAuctionMs) <= trigger.horizonMs,
  };
}

/** Whether so many moves that one trigger allows leave a price inside the other's bounds. */
function staysWithin(
  mover: WatchedTrigger,
  steps: number,
  other: WatchedTrigger,
  usual: Span,
): boolean {
  if (steps > MOST_STEPS) return false;
  let [low, high] = [usual.low.value, usual.high.value];
  for (let step = 0; step < steps; step++) {
    low = mover.range(only({ text: '', value: low })).min[0];
    high = mover.range(only({ text: '', value: high })).max[1];
  }
  const { min, max } = other.range(usual);
  return low >= min[1] && high <= max[0];
}
