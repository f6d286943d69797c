import { Decimal } from 'decimal.js';
import { UsageError } from '../../text/usage-error.js';
import { oneLine, quoted } from '../../text/printable.js';
import { isNamed, parseJson, type Json } from '../../text/json.js';

/** Reads one value of a JSON file, and says where it stands when it is wrong. */
export class Field {
  constructor(
    private readonly path: string,
    readonly node: Json,
  ) {}

  get place(): string {
    return `${this.path}:${this.node.line}`;
  }

  get children(): Field[] {
    return this.node.children.map((child) => new Field(this.path, child));
  }

  /** Gives an entry of a list, which has no key, a name in messages. */
  called(key: string): Field {
    return new Field(this.path, { ...this.node, key });
  }

  /** The JSON inside a string, as network parameters hold it. */
  unpacked(): Field {
    const { kind, key, line, text } = this.node;
    if (kind !== 'scalar') return this;
    if (!/^[[{]/.test(text))
      this.fail(`must hold JSON such as {"triggers": []}, not ${quoted(text)}`);
    return new Field(this.path, parseJson(text.replaceAll('\n', ' '), this.path, line)).called(key);
  }

  has(...names: string[]): boolean {
    return this.node.children.some((child) => child.kind !== 'null' && isNamed(child, ...names));
  }

  /** Whether a value at any depth has one of these names. */
  holds(...names: string[]): boolean {
    return this.has(...names) || this.children.some((child) => child.holds(...names));
  }

  /** The member that goes by one of these names. A null counts as absent. */
  get(...names: string[]): Field | undefined {
    const [first, second] = this.node.children
      .filter((child) => child.kind !== 'null' && isNamed(child, ...names))
      .map((child) => new Field(this.path, child));
    if (first && second)
      second.fail(`repeats ${first.node.key} of line ${first.node.line}: keep one`);
    return first;
  }

  require(...names: [string, ...string[]]): Field {
    return this.get(...names) ?? this.fail(`has no ${names[0]}: add it`);
  }

  list(): Field[] {
    return this.node.kind === 'array' ? this.children : this.fail('must be a list');
  }

  decimal(): Decimal {
    const { text, kind } = this.node;
    return (
      parseDecimal(text) ??
      this.fail(`must be a number, not ${kind === 'scalar' ? quoted(text) : `an ${kind}`}`)
    );
  }

  wholeNumber(min: number, max: number): number {
    const value = this.decimal();
    if (value.isInteger() && value.gte(min) && value.lte(max)) return value.toNumber();
    return this.fail(`must be a whole number from ${min} to ${max}, not ${this.node.text}`);
  }

  fail(cause: string): never {
    throw new UsageError(`${this.place}: ${oneLine(this.node.key) || 'this entry'} ${cause}`);
  }
}

export function parseDecimal(text: string): Decimal | undefined {
  const isNumber = text.length <= 100 && /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?0?\d{1,2})?$/i.test(text);
  return isNumber ? new Decimal(text) : undefined;
}
