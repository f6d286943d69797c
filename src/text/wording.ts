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
