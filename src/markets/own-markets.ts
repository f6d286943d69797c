// The markets of a user's file, with all that it takes to create each on a venue.
import { Exact } from '../engine/index.js';
import { writeTrigger } from '../monitor/terms.js';
import type { RiskModel } from '../protocol/messages.js';
import type { OwnMarket } from '../protocol/own-market.js';
import { readJson } from '../text/json.js';
import { oneLine } from '../text/printable.js';
import { refuseEmptyPaths, UsageError } from '../text/usage-error.js';
import { decimalsOf, MAX_DECIMALS, riskParametersOf } from './definitions/definition.js';
import { Field } from './definitions/fields.js';
import { findMarkets, noMarket, pickMarket, type FoundMarket } from './definitions/find.js';
import type { MarketFileFlags } from './market-flags.js';
import { networkIn, positiveFlag, settingsOf, type MarketSettings } from './market-settings.js';
import { assumedTick } from './price-grid.js';

const MOST_MARKETS = 1000;
/** With so many ticks in a price, the narrowest usual bounds still lie many ticks apart. */
const TICKS_IN_A_PRICE = 1e5;
const LEAST_TICKS_IN_A_PRICE = 10;

/** All of the file's, unless one is picked. With no file, none. */
export function ownMarkets(flags: MarketFileFlags): OwnMarket[] | undefined {
  const { marketFile: path, pick } = flags;
  refuseEmptyPaths({ 'market-file': path, network: flags.network });
  if (path === undefined) {
    const stray = (['pick', 'price', 'tick', 'network'] as const).find((key) => flags[key]);
    if (stray) throw new UsageError(`--${stray} needs --market-file`);
    return undefined;
  }
  const root = new Field(path, readJson(path));
  const all = findMarkets(root);
  if (all.length === 0) throw noMarket(path, root, 'the definition of a market');
  const found =
    pick === undefined ? all : [pickMarket(path, all, { wanted: pick, flag: '--pick' })];
  if (found.length > MOST_MARKETS) {
    throw new UsageError(
      `${path}: the file holds over ${MOST_MARKETS} markets: split it, or --pick one`,
    );
  }
  const network = networkIn(root, flags.network);
  const labelOf = ({ code, name, id }: FoundMarket): string | undefined => code ?? name ?? id;
  return found.map((market) => {
    const label = labelOf(market);
    const isShared = found.some((other) => other !== market && labelOf(other) === label);
    const name = label && !isShared ? label : `${label ?? 'market'} #${market.position}`;
    const settings = settingsOf(market, network, flags);
    return { name: oneLine(name, 200), ...termsOf(market, settings, flags) };
  });
}

function termsOf(
  { definition, code, name, id }: FoundMarket,
  settings: MarketSettings,
  flags: MarketFileFlags,
): Omit<OwnMarket, 'name'> {
  const notes = [...settings.notes];
  const ownDecimals = decimalsOf(definition);
  const given = priceIn(definition, ownDecimals) ?? flags.price;
  const usual = given === undefined ? given : positiveFlag('--price', given).toFixed();
  const tick = settings.tick ?? assumedTick(usual ?? '1000', 2, 6);
  if (!settings.tick)
    notes.push(`It gives no decimals, so a tick of ${tick} was assumed. --tick sets another.`);
  const assumed = Exact.pow(10, Exact.mul(tick, TICKS_IN_A_PRICE).log().ceil());
  const price = new Exact(usual ?? assumed).toNearest(tick);
  if (!usual)
    notes.push(`It gives no price, so ${price.toFixed()} was assumed. --price sets another.`);
  if (price.lt(Exact.mul(tick, LEAST_TICKS_IN_A_PRICE))) {
    throw new UsageError(
      `${definition.place}: a price of ${usual} is under ${LEAST_TICKS_IN_A_PRICE} ticks of ${tick}: give --price in ordinary decimals`,
    );
  }
  const places = new Exact(tick).decimalPlaces();
  return {
    aliases: [code, name, id].filter((alias) => alias !== undefined),
    product: isSpot(definition) ? 'spot' : 'future',
    decimals: String(Math.max(ownDecimals ?? 0, places)),
    tick: new Exact(tick).toFixed(),
    positionDecimals:
      definition
        .get('positionDecimalPlaces', 'sizeDecimalPlaces')
        ?.wholeNumber(-MAX_DECIMALS, MAX_DECIMALS) ?? 0,
    riskModel: wholeModel(definition, settings),
    triggers: settings.triggers.map(writeTrigger),
    minimumAuctionMs: settings.minimumAuctionMs,
    price: price.toFixed(),
    notes,
  };
}

/** A reply may hold the market's data too, with prices in its smallest unit. */
function priceIn(definition: Field, decimals: number | undefined): string | undefined {
  const data = definition.get('data', 'marketData') ?? definition;
  const field = data.get('markPrice') ?? data.get('lastTradedPrice');
  const units = field?.node.kind === 'scalar' && /^\d+$/.test(field.node.text) && field.decimal();
  return units && units.gt(0) && decimals !== undefined
    ? new Exact(`${units.toFixed()}e-${decimals}`).toFixed()
    : undefined;
}

function isSpot(definition: Field): boolean {
  const instrument = (definition.get('tradableInstrument') ?? definition).get('instrument');
  const product = instrument?.get('product') ?? instrument;
  return definition.has('priceDecimalPlaces') || !!product?.has('spot', 'baseAsset');
}

/** What the file leaves out of the parameters that only set margins takes a usual value. */
function wholeModel(definition: Field, { riskModel }: MarketSettings): RiskModel | undefined {
  if (!riskModel) return undefined;
  const parameters = riskParametersOf(definition);
  const valueOf = (field: Field | undefined, usual: string): string =>
    field?.decimal().toFixed() ?? usual;
  if (riskModel.kind === 'simple') {
    const longFactor = valueOf(parameters?.get('factorLong'), '0.1');
    return {
      ...riskModel,
      longFactor,
      shortFactor: valueOf(parameters?.get('factorShort'), '0.1'),
    };
  }
  const anywhere = (name: string, field = definition): Field | undefined =>
    field.get(name) ??
    field.children.filter((child) => child.holds(name)).map((child) => anywhere(name, child))[0];
  return {
    ...riskModel,
    r: valueOf(parameters?.get('r'), '0'),
    tau: valueOf(anywhere('tau'), '0.0001'),
    riskAversion: valueOf(anywhere('riskAversionParameter'), '0.001'),
  };
}
