// The venue's clock and its network's settings, by the commands that it has accepted.
import type { Command, Trigger } from '../../protocol/messages.js';
import { millisecondsOf } from '../../text/numbers.js';

export interface Network {
  readonly nowMs: number;
  readonly defaultTriggers: readonly Trigger[];
  readonly minimumAuctionMs: number;
  /** Absent until it is set, since each venue has a default of its own. */
  readonly markPriceFrequencyMs?: number;
}

export const FRESH_NETWORK: Network = { nowMs: 0, defaultTriggers: [], minimumAuctionMs: 0 };

export function networkAfter(network: Network, command: Command): Network {
  if (command.op === 'beginBlock') return { ...network, nowMs: millisecondsOf(command.time) };
  if (command.op !== 'setNetwork') return network;
  const { defaultTriggers, minimumAuction, markPriceFrequency } = command;
  return {
    ...network,
    ...(defaultTriggers && { defaultTriggers }),
    ...(minimumAuction && { minimumAuctionMs: millisecondsOf(minimumAuction) }),
    ...(markPriceFrequency && { markPriceFrequencyMs: millisecondsOf(markPriceFrequency) }),
  };
}
