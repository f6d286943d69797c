// What a venue shows, said as the steps that would check it. Two venues differ when they need
// different steps, so every difference that can be found can also be written down.
import { Exact, plain, secondsOf } from '../../text/numbers.js';
import { describeBreach, describeMode } from '../../../support/describe.js';
import * as table from '../../../support/rows.js';
import type { MarketView } from '../../protocol/messages.js';
import type { Line } from '../flows/gherkin.js';
import type { Supports } from '../flows/choice.js';
import type { MarketTranscript } from '../../observe/exchange/transcript.js';
import { written, type Row, type Step } from '../flows/step.js';
import type { Player } from '../flows/player.js';

export interface Check extends Line {
  readonly topic: string;
}

/** Causes come before their effects. */
export function checksOf(player: Player, supports: Supports): Check[] {
  const { proposedMarkets, network } = player;
  const checks = proposedMarkets.flatMap((market) => marketChecks(market, network.nowMs, supports));
  return [outcomeOf(player), ...checks];
}

function marketChecks(transcript: MarketTranscript, nowMs: number, supports: Supports): Check[] {
  const { name: market, view, trades, events, orders } = transcript;
  const checks: Check[] = [];
  const about = { keyword: 'Then', market } as const;
  const say = (topic: string, text: string): unknown => checks.push({ ...about, topic, text });
  const list = (topic: string, rows: Row[], none: string, isUnordered = false): void => {
    const text = `${topic} ${topic.endsWith('s') ? 'are' : 'is'}:`;
    if (rows.length === 0) say(topic, none);
    else checks.push({ ...about, topic, text, rows, isUnordered });
  };

  say('the mode', modeOf(view));
  if (!view) return checks;
  const tradeRows = written(table.TRADE_COLUMNS, trades.map(table.tradeRow));
  list('the new trades', tradeRows, 'there are no new trades');
  if (view.auction) {
    const { start, extendedBy, indicativePrice: price, indicativeVolume: volume } = view.auction;
    const age = Exact.sub(secondsOf(nowMs), start).toFixed();
    const extended = extendedBy && `was extended by ${extendedBy} monitoring`;
    const indicative = price && `${plain(price)} for ${plain(volume)}`;
    say("the auction's start", `the auction began ${age}s ago`);
    say("the auction's extension", `the auction ${extended ?? 'has not been extended'}`);
    say('the indicative price', valueOrNone('indicative price', indicative));
  }
  say('the mark price', valueOrNone('mark price', plain(view.markPrice)));
  say('the last traded price', valueOrNone('last traded price', plain(view.lastTradedPrice)));
  const triggers = written(table.TRIGGER_COLUMNS, view.triggers.map(table.triggerRow));
  const bounds = written(table.BOUND_COLUMNS, view.bounds.map(table.boundRow));
  list('the triggers', triggers, 'the market has 0 triggers', true);
  list('the bounds', bounds, 'there are no bounds', true);
  list('the book', written(table.BOOK_COLUMNS, table.bookRows(view)), 'the book is empty');
  for (const [order, states] of supports('order-events') ? orders : []) {
    say(`the status of ${order}`, `the order "${order}" has the status ${states.at(-1)!.status}`);
  }
  if (supports('market-events')) {
    const eventRows = written(table.EVENT_COLUMNS, events.map(table.eventRow));
    list('the new events', eventRows, 'there are no new events', true);
  }
  return checks;
}

export function isSameStep(a: Step, b: Step | undefined): boolean {
  const keyOf = ({ text, rows = [], isUnordered }: Step): string => {
    const lines = rows.map((row) => JSON.stringify(row));
    return [text, ...(isUnordered ? lines.sort() : lines)].join('\n');
  };
  return b !== undefined && keyOf(a) === keyOf(b);
}

export function outcomeOf(player: Player): Check {
  return { keyword: 'Then', topic: 'the outcome', text: outcomeText(player) };
}

function outcomeText({ refused, strayMarket }: Player): string {
  if (strayMarket) return `an event comes from "${strayMarket}", which is no market`;
  if (!refused) return 'it is accepted';
  const { reason, breach } = refused.refusal;
  if (!refused.isLast) return `an earlier request of the step is refused as ${reason}`;
  if (!breach || reason !== 'price-out-of-bounds') return `it is refused as ${reason}`;
  return `it is refused because ${describeBreach(breach)}`;
}

function modeOf(view: MarketView | undefined): string {
  if (!view) return 'the market does not exist';
  if (view.mode === 'continuous') return 'the market trades continuously';
  if (!view.auction) return `the market is ${view.mode}`;
  return `the market is in ${view.auction.cause === 'opening' ? 'an' : 'a'} ${describeMode(view)}`;
}

function valueOrNone(name: string, value: string | undefined): string {
  return value ? `the ${name} is ${value}` : `there is no ${name}`;
}
