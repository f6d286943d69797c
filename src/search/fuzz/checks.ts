// What a venue shows, said as the steps that would check it. Two venues differ when they need
// different steps, so every difference that can be found can also be written down.
import { Exact, plain, secondsOf } from '../../text/numbers.js';
import type { Bound, MarketView, Trigger } from '../../protocol/messages.js';
import type { Supports } from '../flows/choice.js';
import { triggerCells } from '../flows/market-acts.js';
import type { MarketLog } from '../flows/market-log.js';
import type { Row, Step } from '../flows/step.js';
import type { VenueLog } from '../flows/venue-log.js';

export interface Check extends Step {
  readonly topic: string;
  /** The one that the step calls "the market". */
  readonly market?: string;
}

/** Causes come before their effects. */
export function checksOf(log: VenueLog, supports: Supports): Check[] {
  const markets = [...log.markets.values()];
  return [outcomeOf(log), ...markets.flatMap((market) => marketChecks(market, log, supports))];
}

function marketChecks(log: MarketLog, { nowMs }: VenueLog, supports: Supports): Check[] {
  const { name: market, view, trades, events, statuses } = log;
  const checks: Check[] = [];
  const say = (topic: string, text: string): unknown => checks.push({ topic, market, text });
  const list = (topic: string, rows: Row[], none: string, isUnordered = false): unknown =>
    rows.length === 0
      ? say(topic, none)
      : checks.push({
          topic,
          market,
          text: `${topic} ${topic.endsWith('s') ? 'are' : 'is'}:`,
          rows,
          isUnordered,
        });

  say('the mode', modeOf(view));
  if (!view) return checks;
  const tradeRows = trades.map(({ buyOrder: buy, sellOrder: sell, buyer, seller, size, price }) => {
    return { buy, sell, buyer, seller, size: plain(size), price: plain(price) };
  });
  list('the new trades', tradeRows, 'there are no new trades');
  if (view.auction) {
    const { start, extendedBy, indicativePrice, indicativeVolume } = view.auction;
    const age = new Exact(secondsOf(nowMs)).minus(start).toFixed();
    const indicative =
      indicativePrice && `${plain(indicativePrice)} for ${plain(indicativeVolume)}`;
    say("the auction's start", `the auction began ${age}s ago`);
    say(
      "the auction's extension",
      `the auction ${extendedBy ? `was extended by ${extendedBy} monitoring` : 'has not been extended'}`,
    );
    say('the indicative price', valueOrNone('indicative price', indicative));
  }
  say('the mark price', valueOrNone('mark price', plain(view.markPrice)));
  say('the last traded price', valueOrNone('last traded price', plain(view.lastTradedPrice)));
  list('the triggers', view.triggers.map(plainTrigger), 'the market has 0 triggers', true);
  list('the bounds', view.bounds.map(boundRow), 'there are no bounds', true);
  list('the book', bookRows(view), 'the book is empty');
  for (const [order, status] of supports('order-events') ? statuses : []) {
    say(`the status of ${order}`, `the order "${order}" has the status ${status}`);
  }
  if (supports('market-events')) {
    list('the new events', events.map(eventRow), 'there are no new events', true);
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

export function outcomeOf(log: VenueLog): Check {
  return { topic: 'the outcome', text: outcomeText(log) };
}

function outcomeText({ refused, strayMarket }: VenueLog): string {
  if (strayMarket) return `an event comes from "${strayMarket}", which is no market`;
  if (!refused) return 'it is accepted';
  const { reason, breach } = refused.refusal;
  if (!refused.isLast) return `an earlier request of the step is refused as ${reason}`;
  if (!breach || reason !== 'price-out-of-bounds') return `it is refused as ${reason}`;
  const { min, max } = breach.bound;
  return `it is refused because ${plain(breach.price)} is outside ${plain(min)} to ${plain(max)}`;
}

function modeOf(view: MarketView | undefined): string {
  if (!view) return 'the market does not exist';
  if (view.mode === 'continuous') return 'the market trades continuously';
  if (!view.auction) return `the market is ${view.mode}`;
  const { cause, start, end } = view.auction;
  const length = end ? `of ${new Exact(end).minus(start).toFixed()}s` : 'with no set end';
  return `the market is in ${cause === 'opening' ? 'an' : 'a'} ${cause} auction ${length}`;
}

function valueOrNone(name: string, value: string | undefined): string {
  return value ? `the ${name} is ${value}` : `there is no ${name}`;
}

function plainTrigger({ kind, ...numbers }: Trigger): Row {
  const entries = Object.entries(numbers).map(([name, value]) => [name, plain(value)]);
  return triggerCells({ kind, ...Object.fromEntries(entries) } as Trigger);
}

function boundRow({ trigger, reference, min, max }: Bound): Row {
  return {
    ...plainTrigger(trigger),
    reference: plain(reference),
    min: plain(min),
    max: plain(max),
  };
}

function bookRows({ book }: MarketView): Row[] {
  return book
    .toSorted((a, b) => Number(a.side === 'sell') - Number(b.side === 'sell'))
    .map(({ order, side, price, remaining, visible }) => {
      return {
        order,
        side,
        price: plain(price),
        remaining: plain(remaining),
        visible: plain(visible),
      };
    });
}

function eventRow(event: MarketLog['events'][number]): Row {
  return {
    event: event.kind,
    cause: 'cause' in event ? event.cause : undefined,
    price: 'price' in event ? plain(event.price) : undefined,
    ...('bound' in event && boundRow(event.bound)),
  };
}
