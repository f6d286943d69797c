// Counts that may run to millions.
export function figure(count: number): string {
  return count.toLocaleString('en-US');
}

export function many(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
}
