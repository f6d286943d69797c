import { decimalOf } from './numbers.js';

/** Neither the caller who gave a value, nor one who is shown it later, can change a market by it. */
export function frozenCopy<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return Object.freeze(value.map(frozenCopy)) as Value;
  const given = Object.entries(value).filter(([, field]) => field !== undefined);
  const fields = given.map(([key, field]) => [key, frozenCopy<unknown>(field)]);
  return Object.freeze(Object.fromEntries(fields)) as Value;
}

/** Values are the same however their keys are ordered or their numbers written. */
export function isSameValue(a: unknown, b: unknown): boolean {
  return canonical(a) === canonical(b);
}

function canonical(value: unknown): string {
  if (typeof value !== 'object' || value === null) {
    const number = decimalOf(String(value));
    return number.isNaN() ? JSON.stringify(value) : number.toString();
  }
  const fields = Object.entries(value).map(
    ([key, field]) => `${key}:${key === 'name' ? JSON.stringify(field) : canonical(field)}`,
  );
  return `{${fields.sort().join()}}`;
}
