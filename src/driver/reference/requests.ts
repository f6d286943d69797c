// The protocol's requests in the engine's terms.
import type * as engine from '../../engine/index.js';
import type * as wire from '../../protocol/messages.js';
import { readRiskModel, readTrigger } from '../../monitor/terms.js';
import { ifGiven, readMs, Unrepresentable, Units, WHOLE } from '../../monitor/units.js';

const MAX_DECIMALS = 30;

/** A market holds its prices to its own decimals or its asset's, whichever are more. */
export function unitsOf(request: wire.RequestOf<'createMarket'>): Units {
  const counts = [request.decimals, request.assetDecimals ?? '0'].map((text) =>
    Number(WHOLE.read(text, 'invalid-market')),
  );
  if (counts.some((count) => count < 0 || count > MAX_DECIMALS)) {
    throw new Unrepresentable('invalid-market', `decimals must be from 0 to ${MAX_DECIMALS}`);
  }
  return new Units(Math.max(...counts));
}

export function readNetwork(
  request: wire.RequestOf<'setNetwork'>,
): Partial<engine.NetworkParameters> {
  const duration = (seconds: string): number => readMs(seconds, 'invalid-network-parameter');
  return {
    defaultTriggers: request.defaultTriggers?.map(readTrigger),
    minimumAuctionMs: ifGiven(request.minimumAuction, duration),
    markPriceFrequencyMs: ifGiven(request.markPriceFrequency, duration),
  };
}

export function readDefinition(
  request: wire.RequestOf<'createMarket'>,
  units: Units,
): engine.MarketDefinition {
  const duration = (seconds: string): number => readMs(seconds, 'invalid-market');
  return {
    ...readChanges(request, units),
    name: request.market,
    product: request.product,
    riskModel: readRiskModel(request.riskModel, units),
    tick: units.read(request.tick, 'invalid-market'),
    quoteUnit: 10n ** BigInt(units.decimals - Number(request.decimals)),
    openingAuctionMs: duration(request.openingAuction),
    batchAuctionMs: ifGiven(request.batchAuction, duration),
    liquidity: ifGiven(request.liquidity, ({ window, ...factors }) => ({
      ...factors,
      windowMs: duration(window),
    })),
    margin: request.margin,
  };
}

export function readChanges(
  request: wire.RequestOf<'createMarket' | 'updateMarket'>,
  units: Units,
): engine.MarketChanges {
  return {
    riskModel: ifGiven(request.riskModel, (model) => readRiskModel(model, units)),
    triggers: request.triggers?.map(readTrigger),
    markPriceMethod: ifGiven(request.markPriceMethod, (method) => readMethod(method, units)),
    uncheckedTriggers: request.uncheckedTriggers,
  };
}

export function readOrder(request: wire.RequestOf<'submit'>, units: Units): engine.OrderRequest {
  const size = (text: string): bigint => WHOLE.read(text, 'invalid-size');
  return {
    ...readOrderTerms(request, units),
    party: request.party,
    side: request.side,
    size: size(request.size),
    timeInForce: request.timeInForce,
    postOnly: request.postOnly,
    iceberg: ifGiven(request.iceberg, ({ peak, minimumVisible }) => ({
      peak: size(peak),
      minimumVisible: size(minimumVisible),
    })),
  };
}

export function readAmendment(request: wire.RequestOf<'amend'>, units: Units): engine.Amendment {
  return {
    ...readOrderTerms(request, units),
    sizeDelta: ifGiven(request.sizeDelta, (text) => WHOLE.read(text, 'invalid-size')),
    timeInForce: request.timeInForce,
  };
}

export function readAction(action: wire.Action, units: Units): engine.Action {
  const price = (text: string): bigint => units.read(text, 'invalid-price');
  if ('amount' in action) return { ...action, amount: units.read(action.amount, 'invalid-action') };
  if (action.kind === 'close') return { kind: 'close', price: ifGiven(action.price, price) };
  return 'price' in action ? { ...action, price: price(action.price) } : action;
}

function readOrderTerms(
  { order, price, expiresAt, peg }: wire.RequestOf<'submit' | 'amend'>,
  units: Units,
): Pick<engine.OrderRequest, 'id' | 'price' | 'expiresAtMs' | 'peg'> {
  return {
    id: order,
    price: ifGiven(price, (text) => units.read(text, 'off-tick')),
    expiresAtMs: ifGiven(expiresAt, (seconds) => readMs(seconds, 'invalid-order')),
    peg: peg && { reference: peg.reference, offset: units.read(peg.offset, 'off-tick') },
  };
}

function readMethod(method: wire.MarkPriceMethod, units: Units): engine.MarkPriceMethod {
  if (method.kind === 'last-trade') return method;
  const reason = 'invalid-mark-price-method';
  const sources = method.sources.map(({ staleAfter, ...source }): engine.PriceSource => {
    const staleAfterMs = readMs(staleAfter, reason);
    if (source.kind !== 'book') return { ...source, staleAfterMs };
    return { ...source, staleAfterMs, cashAmount: units.read(source.cashAmount, reason) };
  });
  return { kind: method.kind, sources };
}
