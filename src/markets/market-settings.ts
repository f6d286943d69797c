// Puts a market together from a file and the flags that override it.
import type { PriceModel } from '../monitor/terms.js';
import type { Decimal } from 'decimal.js';
import { type Trigger, Exact } from '../engine/index.js';
import {
  assetDecimalsOf,
  checked,
  decimalsOf,
  defaultTriggersOf,
  hasSimpleModel,
  leavesOutZeros,
  MAX_DECIMALS,
  refusalOf,
  riskParametersOf,
  tickSizeOf,
  triggersOf,
} from './definitions/definition.js';
import { Field, parseDecimal } from './definitions/fields.js';
import {
  findMarkets,
  noMarket,
  pickMarket,
  type Choice,
  type FoundMarket,
} from './definitions/find.js';
import { readJson } from '../text/json.js';
import {
  DEFAULT_TRIGGERS,
  defaultMonitoring,
  MINIMUM_AUCTION,
  networkParameter,
} from './definitions/network.js';
import { oneLine, quoted } from '../text/printable.js';
import { UsageError } from '../text/usage-error.js';
import { parseDuration } from '../text/durations.js';
import type { MarketFlags } from './market-flags.js';

export interface MarketSettings {
  readonly code?: string;
  readonly name?: string;
  readonly id?: string;
  /** Absent where neither file nor flags give it, as in a proposal to update a market. */
  readonly tick?: string;
  /** Absent where no trigger needs one. */
  readonly riskModel?: PriceModel;
  readonly triggers: readonly Trigger[];
  /** Where a file gives the network's parameters. */
  readonly minimumAuctionMs?: number;
  /** What was taken for things that the market leaves out. */
  readonly notes: readonly string[];
}

export function marketSettings(
  path: string | undefined,
  choice: Choice,
  flags: MarketFlags,
): MarketSettings {
  if (path === undefined && choice.wanted !== undefined) {
    throw new UsageError(
      `${choice.flag} chooses among the markets of a file, and no file was given`,
    );
  }
  const { market, network } = readFiles(path, choice, flags.network);
  return settingsOf(market, network, flags);
}

export function settingsOf(
  market: FoundMarket | undefined,
  network: Field | undefined,
  flags: MarketFlags,
): MarketSettings {
  const { definition, code, name, id } = market ?? {};
  const notes: string[] = [];
  const own = flags.trigger
    ? triggersFromFlags(flags.trigger)
    : definition && triggersOf(definition);
  const triggers = own ?? defaultTriggers(network, market, notes);
  const needsModel = triggers.some(({ kind }) => kind === 'model-based');
  const riskModel = needsModel ? riskModelOf(definition, flags) : undefined;
  const tick = tickOf(market, flags, notes);
  return {
    code,
    name,
    id,
    tick,
    riskModel,
    triggers,
    minimumAuctionMs: minimumAuctionOf(network),
    notes,
  };
}

/** One file may hold a market, the network's parameters, or both. */
function readFiles(
  path: string | undefined,
  choice: Choice,
  networkPath: string | undefined,
): { market?: FoundMarket; network?: Field } {
  const root = path === undefined ? undefined : new Field(path, readJson(path));
  const network = networkIn(root, networkPath);
  if (path === undefined || !root) return { network };
  const markets = findMarkets(root);
  if (markets.length > 0) return { market: pickMarket(path, markets, choice), network };
  if (choice.wanted !== undefined || !defaultMonitoring(root)) throw noMarket(path, root);
  return { network };
}

export function networkIn(root: Field | undefined, path: string | undefined): Field | undefined {
  if (path === undefined) return root;
  const other = new Field(path, readJson(path));
  if (defaultMonitoring(other) ?? networkParameter(other, MINIMUM_AUCTION)) return other;
  throw new UsageError(
    `${path}: the file sets neither ${DEFAULT_TRIGGERS} nor ${MINIMUM_AUCTION}: give --network the network's parameters`,
  );
}

function defaultTriggers(
  network: Field | undefined,
  market: FoundMarket | undefined,
  notes: string[],
): Trigger[] {
  const monitoring = network && defaultMonitoring(network);
  if (monitoring) {
    notes.push(
      `The triggers are the network's default, from ${oneLine(monitoring.place, Infinity)}.`,
    );
    return defaultTriggersOf(monitoring);
  }
  throw new UsageError(
    market
      ? `${market.definition.place}: the market lists no triggers, so the network's default applies: ` +
          "give those with --trigger, or the network's parameters with --network"
      : 'give a market file, or --sigma and --trigger (such as --sigma 1.5 --trigger 1h,0.99,5m)',
  );
}

function minimumAuctionOf(network: Field | undefined): number | undefined {
  const field = network && networkParameter(network, MINIMUM_AUCTION);
  if (!field) return undefined;
  return parseDuration(field.node.text) ?? field.fail('must be a duration such as 30s or 1m30s');
}

export function positiveFlag(flag: string, text: string): Decimal {
  const value = numberFlag(flag, text);
  if (value.gt(0)) return value;
  throw new UsageError(`${flag} must be above zero, not ${text}`);
}

function numberFlag(flag: string, text: string): Decimal {
  const value = parseDecimal(text.trim());
  if (value && value.abs().lt(1e15) && value.decimalPlaces() <= MAX_DECIMALS) return value;
  throw new UsageError(
    value
      ? `${flag} must be under 10^15, with at most ${MAX_DECIMALS} decimals`
      : `${flag} must be a number with no thousands separator, such as 1234.5, not ${quoted(text)}`,
  );
}

export function durationFlag(flag: string, text: string): number {
  const ms = parseDuration(text.trim());
  if (ms !== undefined) return ms;
  throw new UsageError(`${flag}: ${quoted(text)} is not a duration such as 90s, 5m, 1h30m or 2d`);
}

function triggersFromFlags(texts: readonly string[]): Trigger[] {
  const triggers = texts.map((text) => {
    const flag = `--trigger ${quoted(text)}`;
    const [horizon = '', ...middle] = text.split(/[,:/]/);
    const extension = middle.pop() ?? '';
    const [first, second, surplus] = middle.map((part) =>
      numberFlag(`${flag}: a probability or factor`, part).toFixed(),
    );
    if (first === undefined || surplus !== undefined) {
      throw new UsageError(
        `${flag}: write HORIZON,PROBABILITY,EXTENSION or HORIZON,DOWN,UP,EXTENSION`,
      );
    }
    const lengths = {
      horizonMs: durationFlag(flag, horizon),
      extensionMs: durationFlag(flag, extension),
    };
    const trigger: Trigger =
      second === undefined
        ? { kind: 'model-based', ...lengths, probability: first }
        : { kind: 'model-free', ...lengths, maxDownMoveFactor: first, maxUpMoveFactor: second };
    return checked(trigger, flag);
  });
  const refusal = refusalOf(triggers);
  if (refusal) throw new UsageError(`--trigger: ${refusal.detail}`);
  return triggers;
}

function tickOf(
  market: FoundMarket | undefined,
  flags: MarketFlags,
  notes: string[],
): string | undefined {
  if (flags.tick !== undefined) return positiveFlag('--tick', flags.tick).toFixed();
  if (!market) return undefined;
  const decimals = decimalsOf(market.definition);
  if (decimals === undefined) {
    if (!leavesOutZeros(market)) return undefined;
    notes.push(
      'The market gives no decimalPlaces, which in protobuf means 0. --tick sets another tick.',
    );
  }
  return new Exact(`${tickSizeOf(market.definition)}e-${decimals ?? 0}`).toFixed(decimals ?? 0);
}

function riskModelOf(market: Field | undefined, flags: MarketFlags): PriceModel {
  const parameters = market && riskParametersOf(market);
  const sigma =
    flags.sigma === undefined ? sigmaOf(parameters) : positiveFlag('--sigma', flags.sigma);
  if (sigma) {
    const mu =
      flags.mu === undefined ? parameters?.get('mu')?.decimal() : numberFlag('--mu', flags.mu);
    return { kind: 'log-normal', sigma: sigma.toFixed(), mu: mu?.toFixed() ?? '0' };
  }
  if (market && parameters && hasSimpleModel(market))
    return simpleModelOf(market, parameters, flags);
  const cause = market
    ? `${(parameters ?? market).place}: the market's risk model has no sigma`
    : 'a trigger with a probability needs a volatility';
  throw new UsageError(`${cause}: give --sigma`);
}

function sigmaOf(parameters: Field | undefined): Decimal | undefined {
  const field = parameters?.get('sigma');
  if (field?.decimal().lte(0)) field.fail(`must be above zero, not ${field.node.text}`);
  return field?.decimal();
}

function simpleModelOf(
  market: Field,
  parameters: Field,
  { assetDecimals }: MarketFlags,
): PriceModel {
  if (
    assetDecimals !== undefined &&
    !(/^\d+$/.test(assetDecimals) && Number(assetDecimals) <= MAX_DECIMALS)
  ) {
    throw new UsageError(`--asset-decimals must be a whole number from 0 to ${MAX_DECIMALS}`);
  }
  const decimals = assetDecimals ?? assetDecimalsOf(market);
  if (decimals === undefined) {
    throw new UsageError(
      `${parameters.place}: a simple risk model's moves are in the asset's smallest unit: give --asset-decimals`,
    );
  }
  const up = parameters.get('maxMoveUp');
  if (up?.decimal().lt(0)) up.fail('must not be negative');
  const move = (field: Field | undefined): string =>
    new Exact(field?.decimal() ?? 0).abs().times(`1e-${decimals}`).toFixed();
  return { kind: 'simple', maxMoveUp: move(up), maxMoveDown: move(parameters.get('minMoveDown')) };
}
