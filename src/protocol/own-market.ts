// A market from a user's file, in the protocol's terms.
import type { RiskModel, Trigger } from './messages.js';

export interface OwnMarket {
  /** No other market of its file has the same. */
  readonly name: string;
  /** Its code, name and id, as far as the file gives them. */
  readonly aliases: readonly string[];
  readonly product: 'future' | 'spot';
  readonly decimals: string;
  readonly tick: string;
  /** Its least size is 10 to the minus this. */
  readonly positionDecimals: number;
  /** Absent where no trigger needs one. */
  readonly riskModel?: RiskModel;
  /** In the order of the file. */
  readonly triggers: readonly Trigger[];
  readonly minimumAuctionMs?: number;
  /** A usual one, on the tick. */
  readonly price: string;
  /** What was taken for things that the file leaves out. */
  readonly notes: readonly string[];
}

/** Those that go by the name. Exports differ in letter case and punctuation, as in BTC/USD and btc-usd. */
export function marketsCalled(name: string, markets: readonly OwnMarket[]): OwnMarket[] {
  const folded = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();
  const exact = markets.filter(({ aliases }) => aliases.includes(name));
  if (exact.length > 0 || folded(name) === '') return exact;
  return markets.filter(({ aliases }) => aliases.map(folded).includes(folded(name)));
}
