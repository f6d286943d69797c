import { greatest, least } from '../numbers.js';

export interface Account {
  balance: bigint;
}

/** The only way money moves, so none is made or lost. Answers how much there was to move. */
export function transfer(from: Account, to: Account, upTo: bigint = from.balance): bigint {
  const amount = greatest(least(upTo, from.balance), 0n);
  from.balance -= amount;
  to.balance += amount;
  return amount;
}

/** An account for each party, opened on first use. */
export class Accounts extends Map<string, Account> {
  of(party: string): Account {
    if (!this.has(party)) this.set(party, { balance: 0n });
    return this.get(party)!;
  }
}

/** What the markets that settle in one asset share. */
export class Asset {
  readonly general = new Accounts();
  readonly insurancePool: Account = { balance: 0n };
}
