// Reads the parts of a market's definition that bear on its bounds.
import { Decimal } from 'decimal.js';
import { validateTriggers, type Outcome, type Trigger, spec } from '../../engine/index.js';
import { UsageError } from '../../text/usage-error.js';
import type { Field } from './fields.js';
import { MODEL_FREE_KEYS, MONITORING_KEYS, type FoundMarket } from './find.js';
import { isNamed } from '../../text/json.js';

export const MAX_DECIMALS = 30;

const RISK_KEYS = [
  'tradableInstrument',
  'riskParameters',
  'riskModel',
  'logNormal',
  'logNormalRiskModel',
  'simple',
  'simpleRiskModel',
  'params',
];

/** The innermost object on the way to the risk model's parameters. */
export function riskParametersOf(market: Field): Field | undefined {
  const inner = market.get(...RISK_KEYS);
  return inner && (riskParametersOf(inner) ?? inner);
}

export function decimalsOf(market: Field): number | undefined {
  return market.get('decimalPlaces', 'priceDecimalPlaces')?.wholeNumber(0, MAX_DECIMALS);
}

/**
 * Protobuf's JSON leaves out a zero, so a whole market with no decimals has 0. An update never
 * gives them, and a GraphQL reply gives only what was asked for.
 */
export function leavesOutZeros({ definition, proposal }: FoundMarket): boolean {
  const isGraphQl = definition.holds('typename', 'riskModel', 'horizonSecs');
  if (proposal === 'update' || isGraphQl) return false;
  return proposal === 'new' || definition.has('tradableInstrument', 'tickSize');
}

export function hasSimpleModel(holder: Field): boolean {
  const inner = holder.get(...RISK_KEYS);
  return (
    holder.has('simple', 'simpleRiskModel', 'maxMoveUp', 'minMoveDown') ||
    (inner !== undefined && hasSimpleModel(inner))
  );
}

/** In the market's smallest unit. Markets from before tick sizes leave it out or empty. */
export function tickSizeOf(market: Field): number {
  const field = market.get('tickSize');
  if (!field || (field.node.kind === 'scalar' && field.node.text === '')) return 1;
  return field.wholeNumber(1, Number.MAX_SAFE_INTEGER);
}

/** Only GraphQL replies say more of the asset than its id. */
export function assetDecimalsOf(market: Field): number | undefined {
  const product = (market.get('tradableInstrument') ?? market)
    .get('instrument')
    ?.get('product', 'futureProduct');
  return product
    ?.get('settlementAsset', 'quoteAsset')
    ?.get('decimals')
    ?.wholeNumber(0, MAX_DECIMALS);
}

/** Nothing if the market leaves its triggers to the network's default. */
export function triggersOf(market: Field): Trigger[] | undefined {
  const lists = listsIn(market, MONITORING_KEYS);
  return lists.length === 0 ? undefined : triggersIn(lists, market);
}

export function defaultTriggersOf(monitoring: Field): Trigger[] {
  return triggersIn(listsUnder(monitoring), monitoring);
}

function triggersIn(lists: Field[][], holder: Field): Trigger[] {
  const triggers = lists.flatMap((list) => list.map(triggerOf));
  const refusal = refusalOf(triggers);
  if (refusal)
    throw new UsageError(
      `${holder.place}: the market has ${refusal.detail}: remove some, or give --trigger`,
    );
  return triggers;
}

function listsIn(holder: Field, keys: string[]): Field[][] {
  return [holder.get(...keys), holder.get(...MODEL_FREE_KEYS)].flatMap((field) =>
    field ? listsUnder(field) : [],
  );
}

function listsUnder(field: Field): Field[][] {
  if (field.node.kind !== 'object') return [field.list()];
  const lists = listsIn(field, ['parameters', 'triggers']);
  if (lists.length > 0) return lists;
  // Protobuf's JSON leaves out an empty list, but a misspelt key must not pass for one.
  if (
    field.children.some(({ node }) => node.children.length > 0) ||
    field.has('horizon', 'horizonSecs')
  )
    field.fail('has no triggers: list them under "triggers"');
  return field.node.children.every((child) => isNamed(child, 'triggers')) ? [[]] : [];
}

function triggerOf(entry: Field): Trigger {
  const named = entry.called('the trigger');
  const lengths = {
    horizonMs: millisecondsOf(named.require('horizon', 'horizonSecs')),
    extensionMs: millisecondsOf(named.require('auctionExtension', 'auctionExtensionSecs')),
  };
  const text = (name: string): string => named.require(name).decimal().toFixed();
  const trigger: Trigger = named.has('maxUpMoveFactor', 'maxDownMoveFactor')
    ? {
        kind: 'model-free',
        ...lengths,
        maxUpMoveFactor: text('maxUpMoveFactor'),
        maxDownMoveFactor: text('maxDownMoveFactor'),
      }
    : { kind: 'model-based', ...lengths, probability: text('probability') };
  return checked(trigger, entry.place);
}

function millisecondsOf(field: Field): number {
  const ms = Decimal.mul(field.decimal(), 1000);
  if (ms.isInteger() && ms.abs().lte(Number.MAX_SAFE_INTEGER)) return ms.toNumber();
  return field.fail(`must be in seconds, to the millisecond at most, not ${field.node.text}`);
}

/** Keeps the end of every auction within the calendar. */
export const MAX_EXTENSION_MS = 100 * 365 * 86_400_000;

/** A real market may have what an open point allows: a probability of 0.9, or a down factor of 0. */
export function refusalOf(triggers: readonly Trigger[]): Outcome {
  const asAllowed = (trigger: Trigger): Trigger => {
    if (trigger.kind === 'model-free')
      return +trigger.maxDownMoveFactor <= 0 ? { ...trigger, maxDownMoveFactor: '0.5' } : trigger;
    return new Decimal(trigger.probability).eq('0.9')
      ? { ...trigger, probability: '0.95' }
      : trigger;
  };
  const refusal = validateTriggers(triggers.map(asAllowed), spec);
  const detail = refusal?.detail.replace('over 0.9 and', 'from 0.9 to').replace('over 0 and ', '');
  return refusal && { ...refusal, detail: detail! };
}

export function checked(trigger: Trigger, place: string): Trigger {
  const refusal = refusalOf([trigger]);
  if (refusal) throw new UsageError(`${place}: ${refusal.detail.replace('trigger 1: ', '')}`);
  if (trigger.extensionMs <= MAX_EXTENSION_MS) return trigger;
  throw new UsageError(`${place}: the auction extension must be at most 100 years`);
}
