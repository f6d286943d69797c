import { allOf } from './lists.js';

/** `1 scenario`, `2 scenarios`. */
export function counted(
  count: number,
  noun: string,
  written: (count: number) => string = String,
): string {
  return `${written(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `1,000,000`. */
export function figure(count: number): string {
  return count.toLocaleString('en-US');
}

/** For counts that may run to millions. */
export function many(count: number, noun: string): string {
  return counted(count, noun, figure);
}

/** `finding 1`, `findings 1 and 3`. */
export function findingsNumbered(numbers: readonly number[]): string {
  return `finding${numbers.length > 1 ? 's' : ''} ${allOf(numbers.map(String))}`;
}
