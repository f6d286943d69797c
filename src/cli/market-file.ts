import { MARKET_FILE_KEYS, type MarketFileFlags } from '../markets/market-flags.js';
import type { OwnMarket } from '../protocol/own-market.js';

/** The reader loads the engine, which a run with no market file need not wait for. */
export async function marketsOf(flags: MarketFileFlags): Promise<OwnMarket[] | undefined> {
  if (MARKET_FILE_KEYS.every((key) => flags[key] === undefined)) return undefined;
  return (await import('../markets/own-markets.js')).ownMarkets(flags);
}
