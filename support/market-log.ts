import type { Frame, StoryLine } from '../src/verdict/scenario-record.js';
import type { Event, EventOf, RequestOf } from '../src/protocol/messages.js';
import { AuctionLog } from './story/auction-log.js';
import { Narrator } from './story/narrator.js';

export type MarketEvent = Exclude<Event, { kind: 'trade' | 'order' }>;
type AuctionEvent = Extract<Event, { cause: unknown }>;

export function isAuctionEvent(event: Event): event is AuctionEvent {
  return 'cause' in event;
}

/** What a scenario has heard from one market. */
export class MarketLog {
  readonly trades: EventOf<'trade'>[] = [];
  /** Each order that was sent, with every state that it has had. */
  readonly orders = new Map<string, EventOf<'order'>[]>();
  readonly auctions = new AuctionLog();
  readonly narrator: Narrator;
  private newTrades: EventOf<'trade'>[] = [];
  private newEvents: MarketEvent[] = [];
  private newAuctionEvents: AuctionEvent[] = [];
  private uncharted: Frame['trades'][number][] = [];

  constructor(
    readonly definition: RequestOf<'createMarket'>,
    story: StoryLine[],
  ) {
    this.narrator = new Narrator(definition.market, story);
  }

  get name(): string {
    return this.definition.market;
  }

  hear(event: Event, timeSeconds: number): void {
    if (event.kind === 'trade') {
      this.trades.push(event);
      this.newTrades.push(event);
      this.uncharted.push({ timeSeconds, price: event.price, size: event.size });
    } else if (event.kind === 'order') {
      this.statesOf(event.order).push(event);
    } else {
      this.newEvents.push(event);
      if (isAuctionEvent(event)) this.newAuctionEvents.push(event);
    }
  }

  statesOf(order: string): EventOf<'order'>[] {
    if (!this.orders.has(order)) this.orders.set(order, []);
    return this.orders.get(order)!;
  }

  /** Those since a step last looked. Any that are not wanted stay new. */
  takeNewTrades(isWanted: (trade: EventOf<'trade'>) => boolean = () => true): EventOf<'trade'>[] {
    const wanted = this.newTrades.filter(isWanted);
    this.newTrades = this.newTrades.filter((trade) => !isWanted(trade));
    return wanted;
  }

  takeNewEvents(): MarketEvent[] {
    return this.newEvents.splice(0);
  }

  /** These have a count of their own, since a venue may send them and no others. */
  takeNewAuctionEvents(): AuctionEvent[] {
    return this.newAuctionEvents.splice(0);
  }

  forgetEvents(): void {
    this.newEvents = [];
    this.newAuctionEvents = [];
  }

  takeUnchartedTrades(): Frame['trades'] {
    return this.uncharted.splice(0);
  }
}
