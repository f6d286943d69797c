// Values as Vega's files write them. Prices there are whole numbers of the market's last decimal.
import type { ScenarioMarket } from '../../support/scenario-market.js';
import { durationMs, text, type Reader } from '../../support/values.js';
import { Exact, secondsOf } from '../../src/text/numbers.js';

export const number: Reader<string> = (value) => {
  if (!/^[+-]?(\d{1,45}(\.\d{0,45})?|\.\d{1,45})(e[+-]?[0-4]?\d)?$/i.test(value)) {
    throw new Error(`"${value}" is not a number.`);
  }
  return new Exact(value).toFixed();
};

export const wholeNumber: Reader<string> = (value) => {
  if (!/^[+-]?\d{1,45}$/.test(value)) throw new Error(`"${value}" is not a whole number.`);
  return BigInt(value).toString();
};

/** Whole seconds, or a duration such as 1h25m0s. */
export const secondsOrDuration: Reader<string> = (value) =>
  /^\d+$/.test(value) ? wholeNumber(value) : secondsOf(durationMs(value));

export function listOf<Value>(read: Reader<Value>): Reader<Value[]> {
  return (value) => value.split(',').map((each) => read(each.trim()));
}

export const timestampMs: Reader<number> = (value) => {
  const [, day] =
    /^(\d{4}-\d\d-\d\d)T\d\d:\d\d:\d\d(\.\d{1,3})?(Z|[+-]\d\d:\d\d)$/.exec(value) ?? [];
  const ms = Date.parse(value);
  // Date.parse would take 30 February as a day in March.
  if (!day || Number.isNaN(ms) || !new Date(day).toISOString().startsWith(day)) {
    throw new Error(`"${value}" is not a time, such as 2024-01-01T00:00:00Z.`);
  }
  return ms;
};

/** Columns that are known, but that have no bearing on prices. */
export function unread<const Name extends string>(...names: Name[]): Record<Name, Reader<string>> {
  return Object.fromEntries(names.map((name) => [name, text])) as Record<Name, Reader<string>>;
}

/** The decimal that a count of units stands for. */
export function scaled(units: string, decimals: string): string {
  return new Exact(`${units}e${-Number(decimals)}`).toFixed();
}

export function priceOf(ticks: string, { definition }: ScenarioMarket): string {
  return scaled(ticks, definition.decimals);
}

/** Truncated. A price that is absent reads as 0. */
export function ticksOf(price: string | undefined, { definition }: ScenarioMarket): string {
  return new Exact(`${price ?? 0}e${definition.decimals}`).trunc().toFixed();
}

export function nanosecondsOf(seconds: string | undefined): string {
  return new Exact(seconds ?? 0).times(1e9).toFixed();
}
