import type { Trigger } from '../protocol/messages.js';

/** A clock this late was set to a date. */
export const EARLIEST_DATE_SECONDS = 1e9;

export function moment(seconds: number): string {
  const date = new Date(seconds * 1000).toJSON() as string | null;
  return seconds >= EARLIEST_DATE_SECONDS && date ? date.replace('.000', '') : duration(seconds);
}

export function triggerLabel(trigger: Trigger): string {
  const limit =
    trigger.kind === 'model-based'
      ? `at ${trigger.probability}`
      : `×${trigger.maxDownMoveFactor} to ×${trigger.maxUpMoveFactor}`;
  return `${duration(Number(trigger.horizon))} ${limit} (+${duration(Number(trigger.extension))})`;
}

/** `90s`, `5m`, `1h 1s`. */
export function duration(seconds: number): string {
  if (seconds < 120) return `${Number(seconds.toFixed(3))}s`;
  const parts: [number, string][] = [
    [Math.floor(seconds / 86_400), 'd'],
    [Math.floor(seconds / 3600) % 24, 'h'],
    [Math.floor(seconds / 60) % 60, 'm'],
    [Number((seconds % 60).toFixed(3)), 's'],
  ];
  return parts.flatMap(([count, unit]) => (count > 0 ? `${count}${unit}` : [])).join(' ');
}
