// Holds what the monitor is given to its types, which JavaScript and stored JSON do not.
import { Exact, isDurationMs, isPositiveAmount } from '../engine/numbers.js';
import { validateTriggerList } from '../engine/price-monitoring/index.js';
import { refuse, type RefusalReason } from '../engine/venue/refusals.js';
import { validateRiskModel } from '../engine/venue/risk-model.js';
import type { Trigger } from '../protocol/messages.js';
import type { Terms } from './market-monitor.js';
import { readRiskModel, readTrigger, withoutModel, type PriceModel } from './terms.js';
import { readMs, Units, Unrepresentable } from './units.js';

/** A plain decimal. A number is read as it prints. */
export type Decimal = string | number;

export interface TermChanges {
  readonly triggers?: readonly Trigger[];
  /** Only model-based triggers need one. */
  readonly riskModel?: PriceModel;
  /** In seconds. The default is 0. */
  readonly minimumAuction?: Decimal;
}

export interface MonitorTerms extends TermChanges {
  readonly triggers: readonly Trigger[];
  readonly tick: Decimal;
  /** Of a mark price, which may lie between ticks. The default is the tick's. */
  readonly decimals?: Decimal;
}

/** Terms that the spec, or the monitor, does not take. */
export class InvalidTerms extends Error {
  override readonly name = 'InvalidTerms';

  constructor(readonly refusal: { readonly reason: RefusalReason; readonly detail: string }) {
    super(`${refusal.reason}: ${refusal.detail}`);
  }
}

export const CHANGEABLE = ['triggers', 'riskModel', 'minimumAuction'];
const MOST_DECIMALS = 30;
const PLAIN = /^-?\d{1,100}(?:\.\d{1,100})?$/;
type Fields = Readonly<Record<string, readonly [needed: string[], optional: string[]]>>;
const TRIGGERS: Fields = {
  'model-based': [['horizon', 'probability', 'extension'], []],
  'model-free': [['horizon', 'maxUpMoveFactor', 'maxDownMoveFactor', 'extension'], []],
};
const MODELS: Fields = {
  'log-normal': [
    ['mu', 'sigma'],
    ['r', 'tau', 'riskAversion'],
  ],
  simple: [
    ['maxMoveUp', 'maxMoveDown'],
    ['longFactor', 'shortFactor'],
  ],
};

export function textOf(value: unknown, name: string): string {
  const text =
    typeof value === 'number' && Number.isFinite(value) ? new Exact(value).toFixed() : value;
  if (typeof text === 'string' && PLAIN.test(text)) return text;
  throw new TypeError(`${name}: expected a plain decimal, such as "1041.99"`);
}

export function timeOf(seconds: unknown, name = 'time'): number {
  const ms = inRange(name, () => readMs(textOf(seconds, name), 'time-went-back'));
  if (isDurationMs(ms)) return ms;
  throw new RangeError(`${name}: expected seconds from 0 up`);
}

export function priceReader(units: Units): (price: unknown) => bigint {
  const scale = 10 ** units.decimals;
  return (price) => {
    // Nearly every price is a modest number on the grid, which needs no text.
    const scaled = typeof price === 'number' && scale <= 1e15 ? Math.round(price * scale) : NaN;
    if (scaled > 0 && scaled < 1e15 && scaled / scale === price) return BigInt(scaled);
    const read = inRange('price', () => units.read(textOf(price, 'price'), 'invalid-price'));
    if (isPositiveAmount(read)) return read;
    throw new RangeError('price: expected one over 0, and of under 45 digits');
  };
}

export function expectKeys(given: unknown, known: readonly string[], name: string): void {
  if (typeof given !== 'object' || !given) throw new TypeError(`${name}: expected an object`);
  const stray = Object.keys(given).find((key) => !known.includes(key));
  if (stray) throw new TypeError(`${name}: "${stray}" is none of ${known.join(', ')}`);
}

/** A copy with every number as text. A wrong shape is a TypeError, and a wrong value is InvalidTerms. */
export function readTerms(given: MonitorTerms): {
  written: MonitorTerms;
  terms: Terms;
  units: Units;
} {
  if (!Array.isArray(given.triggers)) throw new TypeError('triggers: expected a list');
  const tick = textOf(given.tick, 'tick');
  const written = {
    tick,
    decimals: textOf(given.decimals ?? new Exact(tick).decimalPlaces(), 'decimals'),
    minimumAuction: textOf(given.minimumAuction ?? 0, 'minimumAuction'),
    triggers: (given.triggers as Trigger[]).map((each, at) =>
      asText(each, TRIGGERS, `triggers[${at}]`),
    ),
    ...(given.riskModel !== undefined && {
      riskModel: asText(given.riskModel, MODELS, 'riskModel'),
    }),
  };
  try {
    const decimals = Number(written.decimals);
    if (!Number.isInteger(decimals) || decimals < 0 || decimals > MOST_DECIMALS) {
      throw new Unrepresentable('invalid-market', `decimals must be from 0 to ${MOST_DECIMALS}`);
    }
    const units = new Units(decimals);
    const terms = {
      triggers: written.triggers.map(readTrigger),
      riskModel: readRiskModel(written.riskModel, units),
      tick: units.read(tick, 'invalid-market'),
      minimumAuctionMs: readMs(written.minimumAuction, 'invalid-network-parameter'),
    };
    const refusal = refusalOf(terms, written.riskModel !== undefined);
    if (refusal) throw new InvalidTerms(refusal);
    return { written, terms, units };
  } catch (error) {
    throw error instanceof Unrepresentable ? new InvalidTerms(error.refusal) : error;
  }
}

function refusalOf(terms: Terms, hasModel: boolean): InvalidTerms['refusal'] | undefined {
  const { triggers, riskModel, tick, minimumAuctionMs } = terms;
  if (!isPositiveAmount(tick)) return refuse('invalid-market', 'the tick must be positive');
  if (!isDurationMs(minimumAuctionMs)) {
    return refuse('invalid-network-parameter', 'the minimum auction length must not be negative');
  }
  const noModel = hasModel ? undefined : withoutModel(triggers);
  return validateTriggerList(triggers) ?? noModel ?? validateRiskModel(riskModel);
}

function asText<Value extends { kind: string }>(value: Value, kinds: Fields, name: string): Value {
  if (!Object.hasOwn(kinds, value?.kind)) {
    throw new TypeError(`${name}.kind: expected ${Object.keys(kinds).join(' or ')}`);
  }
  const [needed, optional] = kinds[value.kind]!;
  expectKeys(value, ['kind', ...needed, ...optional], name);
  const fields = value as Record<string, unknown>;
  const names = [...needed, ...optional.filter((key) => fields[key] !== undefined)];
  const texts = names.map((key) => [key, textOf(fields[key], `${name}.${key}`)]);
  return { kind: value.kind, ...Object.fromEntries(texts) } as Value;
}

function inRange<Value>(name: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof Unrepresentable ? new RangeError(`${name}: ${error.message}`) : error;
  }
}
