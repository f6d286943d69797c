import type { Frame } from '../src/criteria/scenario-record.js';
import type { Event, EventOf, RequestOf } from '../src/driver/protocol/messages.js';

export type MarketEvent = Exclude<Event, { kind: 'trade' | 'order' }>;

/** What a scenario has heard from one market. */
export class MarketLog {
  readonly trades: EventOf<'trade'>[] = [];
  /** Each order that was sent, with every state that it has had. */
  readonly orders = new Map<string, EventOf<'order'>[]>();
  private tradesSeen = 0;
  private newEvents: MarketEvent[] = [];
  private uncharted: Frame['trades'][number][] = [];

  constructor(readonly definition: RequestOf<'createMarket'>) {}

  get name(): string {
    return this.definition.market;
  }

  hear(event: Event, timeSeconds: number): void {
    if (event.kind === 'trade') {
      this.trades.push(event);
      this.uncharted.push({ timeSeconds, price: event.price, size: event.size });
    } else if (event.kind === 'order') {
      this.statesOf(event.order).push(event);
    } else {
      this.newEvents.push(event);
    }
  }

  statesOf(order: string): EventOf<'order'>[] {
    if (!this.orders.has(order)) this.orders.set(order, []);
    return this.orders.get(order)!;
  }

  /** Those since a step last looked. */
  takeNewTrades(): EventOf<'trade'>[] {
    const fresh = this.trades.slice(this.tradesSeen);
    this.tradesSeen = this.trades.length;
    return fresh;
  }

  takeNewEvents(): MarketEvent[] {
    return this.newEvents.splice(0);
  }

  takeUnchartedTrades(): Frame['trades'] {
    return this.uncharted.splice(0);
  }
}
