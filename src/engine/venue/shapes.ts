// Says what is wrong with the type of a value. TypeScript does not reach a caller in JavaScript.
import { refuse, type Outcome, type RefusalReason } from './refusals.js';

interface Flaw {
  /** From the argument to the value, such as ".riskModel.kind". */
  readonly path: string;
  readonly expected: string;
  readonly found: unknown;
  readonly reason?: RefusalReason;
}

export type Shape = (value: unknown) => Flaw | undefined;
type Fields = Readonly<Record<string, Shape>>;

export function validateShape(
  name: string,
  value: unknown,
  shape: Shape,
  reason: RefusalReason,
): Outcome {
  const flaw = shape(value);
  return flaw && refuse(flaw.reason ?? reason, explain(name, flaw));
}

/** For a constructor, which cannot answer with a refusal. */
export function assertShape(name: string, value: unknown, shape: Shape): void {
  const flaw = shape(value);
  if (flaw) throw new TypeError(explain(name, flaw));
}

export const text: Shape = (value) =>
  typeof value === 'string' ? undefined : flaw('a string', value);
export const amount: Shape = (value) =>
  typeof value === 'bigint' ? undefined : flaw('a bigint', value);
export const wholeNumber: Shape = (value) =>
  Number.isSafeInteger(value) ? undefined : flaw('a whole number', value);

export function ofType(...types: readonly string[]): Shape {
  return (value) => (types.includes(typeof value) ? undefined : flaw(`a ${types[0]}`, value));
}

export function oneOf(...words: readonly unknown[]): Shape {
  const expected = `one of ${words.map((word) => JSON.stringify(word)).join(', ')}`;
  return (value) => (words.includes(value) ? undefined : flaw(expected, value));
}

export function optional(shape: Shape): Shape {
  return (value) => (value === undefined ? undefined : shape(value));
}

/** The innermost reason is the one given. */
export function refusedAs(reason: RefusalReason, shape: Shape): Shape {
  return (value) => {
    const found = shape(value);
    return found && { reason, ...found };
  };
}

export function listOf(shape: Shape): Shape {
  return (value) => {
    if (!Array.isArray(value)) return flaw('an array', value);
    for (const [index, item] of value.entries()) {
      const found = shape(item);
      if (found) return { ...found, path: `[${index}]${found.path}` };
    }
  };
}

export function record(fields: Fields): Shape {
  const shapes = Object.entries(fields);
  return objectWith((value) => {
    for (const [key, shape] of shapes) {
      const found = field(key, shape(value[key]));
      if (found) return found;
    }
  });
}

export function objectWith(check: (value: Record<string, unknown>) => Flaw | undefined): Shape {
  return (value) =>
    typeof value === 'object' && value !== null && !Array.isArray(value)
      ? check(value as Record<string, unknown>)
      : flaw('an object', value);
}

export function field(key: string, found: Flaw | undefined): Flaw | undefined {
  return found && { ...found, path: `.${key}${found.path}` };
}

export function byKind(kinds: Readonly<Record<string, Fields>>): Shape {
  const hasKind = record({ kind: oneOf(...Object.keys(kinds)) });
  const shapes = new Map(Object.entries(kinds).map(([kind, fields]) => [kind, record(fields)]));
  return (value) => hasKind(value) ?? shapes.get((value as { kind: string }).kind)!(value);
}

/** The types of an example's fields. */
export function fieldsOf(example: object): Fields {
  const shapeOf = (value: unknown): Shape =>
    typeof value === 'object' ? record(fieldsOf(value!)) : ofType(typeof value);
  return Object.fromEntries(Object.entries(example).map(([key, value]) => [key, shapeOf(value)]));
}

function flaw(expected: string, found: unknown): Flaw {
  return { path: '', expected, found };
}

function explain(name: string, { path, expected, found }: Flaw): string {
  return `${name}${path} must be ${expected}, not ${describe(found)}`;
}

function describe(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (typeof value === 'string') return `the string ${JSON.stringify(value)}`;
  if (typeof value === 'object') return Array.isArray(value) ? 'an array' : 'an object';
  if (typeof value === 'function') return 'a function';
  return `the ${typeof value} ${(value as number).toString()}`;
}
