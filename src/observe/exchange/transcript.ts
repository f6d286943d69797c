// What was sent to a venue and heard from it, for steps to check and flows to aim by.
import type { MarketView, PriceSource, RiskModel } from '../../protocol/messages.js';
import type { Command, CommandReply, Event, EventOf, RequestOf } from '../../protocol/messages.js';
import { marketOf } from '../../protocol/needs.js';
import { NO_MODEL } from '../terms.js';
import type { Order } from './book.js';
import { FRESH_NETWORK, networkAfter } from './network.js';

export type MarketEvent = Exclude<Event, { kind: 'trade' | 'order' }>;

export class MarketTranscript {
  /** The latest that was asked for. */
  view: MarketView | undefined;
  riskModel: RiskModel;
  /** Those of its mark price. */
  sources: readonly PriceSource[] = [];
  isSuspended = false;
  readonly trades: EventOf<'trade'>[] = [];
  /** The same trades, each at the time of its block. */
  readonly tape: { timeSeconds: number; price: string; size: string }[] = [];
  readonly events: MarketEvent[] = [];
  /** Every order that was sent, the refused ones too. */
  readonly submitted = new Map<string, Order>();
  /** Every state that each order has had. */
  readonly orders = new Map<string, EventOf<'order'>[]>();

  constructor(readonly definition: RequestOf<'createMarket'>) {
    this.riskModel = definition.riskModel ?? NO_MODEL;
  }

  get name(): string {
    return this.definition.market;
  }

  statesOf(order: string): EventOf<'order'>[] {
    if (!this.orders.has(order)) this.orders.set(order, []);
    return this.orders.get(order)!;
  }

  noteSent(command: Command, isAccepted: boolean): void {
    // A refused order does not take the place of an earlier one of its name.
    if (command.op === 'submit' && (isAccepted || !this.submitted.has(command.order))) {
      this.submitted.set(command.order, command);
    }
    if (!isAccepted) return;
    if (command.op === 'createMarket' || command.op === 'updateMarket') {
      const { riskModel = this.riskModel, markPriceMethod: method } = command;
      this.riskModel = riskModel;
      if (method) this.sources = 'sources' in method ? method.sources : [];
    }
    const action = command.op === 'apply' && command.action.kind;
    if (action === 'suspend' || action === 'resume') this.isSuspended = action === 'suspend';
  }

  hear(event: Event, timeSeconds: number): void {
    if (event.kind === 'order') this.statesOf(event.order).push(event);
    else if (event.kind !== 'trade') this.events.push(event);
    else {
      this.trades.push(event);
      this.tape.push({ timeSeconds, price: event.price, size: event.size });
    }
  }
}

export class VenueTranscript<Market extends MarketTranscript> {
  network = FRESH_NETWORK;
  readonly markets = new Map<string, Market>();

  constructor(private readonly open: (definition: RequestOf<'createMarket'>) => Market) {}

  addressedBy(command: Command): Market | undefined {
    return this.markets.get(marketOf(command) ?? '');
  }

  /** Answers the events that came from no market. */
  hear(command: Command, { events, refusal }: CommandReply): Event[] {
    if (!refusal) this.network = networkAfter(this.network, command);
    if (!refusal && command.op === 'createMarket') {
      this.markets.set(command.market, this.open(command));
    }
    this.addressedBy(command)?.noteSent(command, !refusal);
    const timeSeconds = this.network.nowMs / 1000;
    for (const event of events) this.markets.get(event.market)?.hear(event, timeSeconds);
    return events.filter(({ market }) => !this.markets.has(market));
  }
}
