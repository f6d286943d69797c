/** `1 scenario`, `2 scenarios`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function lengthOf(ms: number): string {
  return `${ms / 1000}s`;
}
