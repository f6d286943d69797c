/** Bad input from the user. The command line prints its message alone, and exits 2. */
export class UsageError extends Error {}

/** An unset variable in a CI script gives an empty value. */
export function refuseEmptyPaths(paths: Readonly<Record<string, unknown>>): void {
  for (const [name, value] of Object.entries(paths)) {
    if (value === '') throw new UsageError(`--${name} needs a path, and was given an empty one`);
  }
}
