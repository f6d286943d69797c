// Between the protocol's decimals and the engine's whole units.
import { Exact } from '../engine/numbers.js';
import { refuse, type Refusal, type RefusalReason } from '../engine/venue/refusals.js';

/** A value that is finer than the engine's unit. It is refused, never rounded. */
export class Unrepresentable extends Error {
  readonly refusal: Refusal;

  constructor(reason: RefusalReason, detail: string) {
    super(detail);
    this.refusal = refuse(reason, detail);
  }
}

export class Units {
  constructor(readonly decimals: number) {}

  read(text: string, reason: RefusalReason): bigint {
    const [whole = '', written = ''] = text.split('.');
    const fraction = written.replace(/0+$/, '');
    if (fraction.length > this.decimals) {
      throw new Unrepresentable(reason, `${text} has more than ${this.decimals} decimals`);
    }
    return BigInt(whole + fraction.padEnd(this.decimals, '0'));
  }

  /** For a parameter that may hold a fraction of a unit. */
  scale(text: string): string {
    return new Exact(text).times(10n ** BigInt(this.decimals)).toFixed();
  }

  write(units: bigint): string {
    if (units < 0n) return `-${this.write(-units)}`;
    const digits = units.toString().padStart(this.decimals + 1, '0');
    const point = digits.length - this.decimals;
    const fraction = digits.slice(point).replace(/0+$/, '');
    return digits.slice(0, point) + (fraction && `.${fraction}`);
  }
}

export const WHOLE = new Units(0);
const MILLISECONDS = new Units(3);

export function readMs(seconds: string, reason: RefusalReason): number {
  return Number(MILLISECONDS.read(seconds, reason));
}

export function writeSeconds(ms: number): string {
  return MILLISECONDS.write(BigInt(ms));
}

export function ifGiven<Given, Result>(
  value: Given | undefined,
  convert: (value: Given) => Result,
): Result | undefined {
  return value === undefined ? undefined : convert(value);
}
