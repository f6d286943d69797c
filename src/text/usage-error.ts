/** Bad input from the user. The command line prints its message alone, and exits 2. */
export class UsageError extends Error {}
