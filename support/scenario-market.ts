import { AuctionPeriods } from '../src/observe/exchange/periods.js';
import { MarketTranscript, type MarketEvent } from '../src/observe/exchange/transcript.js';
import type { Event, EventOf, RequestOf } from '../src/protocol/messages.js';
import type { Frame, StoryLine } from '../src/verdict/scenario-record.js';
import { Narrator } from './story/narrator.js';

type AuctionEvent = Extract<Event, { cause: unknown }>;

export function isAuctionEvent(event: Event): event is AuctionEvent {
  return 'cause' in event;
}

/** A market's transcript, with its story and how far a scenario's steps have read it. */
export class ScenarioMarket extends MarketTranscript {
  readonly auctions = new AuctionPeriods(this);
  readonly narrator: Narrator;
  private newTrades: EventOf<'trade'>[] = [];
  private readonly read = { events: 0, auctionEvents: 0, tape: 0 };

  constructor(definition: RequestOf<'createMarket'>, story: StoryLine[]) {
    super(definition);
    this.narrator = new Narrator(this, story);
  }

  override hear(event: Event, timeSeconds: number): void {
    super.hear(event, timeSeconds);
    if (event.kind === 'trade') this.newTrades.push(event);
  }

  /** Those since a step last looked. Any that are not wanted stay new. */
  takeNewTrades(isWanted: (trade: EventOf<'trade'>) => boolean = () => true): EventOf<'trade'>[] {
    const wanted = this.newTrades.filter(isWanted);
    this.newTrades = this.newTrades.filter((trade) => !isWanted(trade));
    return wanted;
  }

  takeNewEvents(): MarketEvent[] {
    return this.take('events', this.events);
  }

  /** These have a count of their own, since a venue may send them and no others. */
  takeNewAuctionEvents(): AuctionEvent[] {
    return this.take('auctionEvents', this.events).filter(isAuctionEvent);
  }

  forgetEvents(): void {
    this.read.events = this.read.auctionEvents = this.events.length;
  }

  takeUnchartedTrades(): Frame['trades'] {
    return this.take('tape', this.tape);
  }

  private take<Item>(list: keyof typeof this.read, items: readonly Item[]): Item[] {
    const unread = items.slice(this.read[list]);
    this.read[list] = items.length;
    return unread;
  }
}
