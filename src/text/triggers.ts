// A trigger in words, from the fullest to the shortest.
import { describeDuration, duration } from './durations.js';
import { plain } from './numbers.js';

/** As the protocol writes one. The protocol imports this folder, so its type cannot be named here. */
type Trigger = Record<'horizon' | 'extension', string> &
  (
    | { kind: 'model-based'; probability: string }
    | { kind: 'model-free'; maxUpMoveFactor: string; maxDownMoveFactor: string }
  );

export function nameOf(trigger: Trigger): string {
  const { horizon, extension } = trigger;
  return `the trigger (horizon ${horizon}s, ${levelOf(trigger, String)}, extension ${extension}s)`;
}

export function describeTrigger(trigger: Trigger): string {
  return `the ${describeDuration(trigger.horizon)} trigger (${levelOf(trigger, plain)})`;
}

export function triggerLabel(trigger: Trigger): string {
  const limit =
    trigger.kind === 'model-based'
      ? `at ${trigger.probability}`
      : `×${trigger.maxDownMoveFactor} to ×${trigger.maxUpMoveFactor}`;
  return `${duration(Number(trigger.horizon))} ${limit} (+${duration(Number(trigger.extension))})`;
}

function levelOf(trigger: Trigger, written: (decimal: string) => string | undefined): string {
  return trigger.kind === 'model-based'
    ? `probability ${written(trigger.probability)}`
    : `factors ${written(trigger.maxDownMoveFactor)} and ${written(trigger.maxUpMoveFactor)}`;
}
