import type { Event, EventOf, MarketView, Refusal, RequestOf } from '../../driver/protocol.js';
import type { Command, MarkPriceMethod, RiskModel } from '../../driver/protocol.js';
import type { Session } from '../../driver/session.js';
import { MARKET, type Act } from './step.js';
import type { Tally } from './tally.js';

/** Plays acts on one side, and remembers what it did and what it heard. */
export class VenueLog {
  nowMs = 0;
  /** Absent while there is no market. */
  view: MarketView | undefined;
  /** Of the last act, whose commands stop at the first that is refused. */
  refused: { readonly refusal: Refusal; readonly isLast: boolean } | undefined;
  /** Named by an event, though no such market was created. */
  strayMarket: string | undefined;
  readonly trades: EventOf<'trade'>[] = [];
  readonly events: Exclude<Event, { kind: 'trade' | 'order' }>[] = [];
  readonly statuses = new Map<string, string>();
  readonly orders = new Map<string, RequestOf<'submit'>>();
  /** When a price may have entered the history. */
  readonly priceTimesMs = new Set<number>();
  /** When an order expires, a mark price falls due or a source goes stale. */
  readonly deadlinesMs = new Set<number>();
  riskModel: RiskModel | undefined;
  method: MarkPriceMethod | undefined;
  isSuspended = false;
  private frequencyMs: number | undefined;
  private isProposed = false;
  private isCreated = false;

  constructor(
    private readonly session: Session,
    private readonly tally?: Tally,
  ) {}

  async play({ commands }: Act): Promise<void> {
    this.refused = undefined;
    for (const command of commands) {
      const { events, refusal } = await this.session.command(command);
      this.tally?.count({ events, refusal });
      this.isProposed ||= command.op === 'createMarket';
      if (command.op === 'submit') this.orders.set(command.order, command);
      if (!refusal) this.note(command);
      for (const event of events) this.hear(event);
      if (!refusal) continue;
      this.refused = { refusal, isLast: command === commands.at(-1) };
      break;
    }
    if (!this.isProposed) return;
    const reply = await this.session.view(MARKET);
    this.view = 'view' in reply ? reply.view : undefined;
  }

  private note(command: Command): void {
    this.isCreated ||= command.op === 'createMarket';
    if (command.op === 'beginBlock') this.nowMs = millisecondsOf(command.time);
    if (command.op === 'setNetwork' && command.markPriceFrequency) {
      this.frequencyMs = millisecondsOf(command.markPriceFrequency);
    }
    if (command.op === 'createMarket' || command.op === 'updateMarket') {
      this.riskModel = command.riskModel ?? this.riskModel;
      this.method = command.markPriceMethod ?? this.method;
      this.priceTimesMs.add(this.nowMs);
    }
    if ('expiresAt' in command && command.expiresAt) {
      this.deadlinesMs.add(millisecondsOf(command.expiresAt));
    }
    if (command.op !== 'apply') return;
    const { kind } = command.action;
    if (kind === 'suspend' || kind === 'resume') this.isSuspended = kind === 'suspend';
    if (kind === 'oracle-price') this.noteSourceUpdate();
  }

  private hear(event: Event): void {
    if (event.market !== MARKET || !this.isCreated) return void (this.strayMarket = event.market);
    if (event.kind === 'order') return void this.statuses.set(event.order, event.status);
    this.priceTimesMs.add(this.nowMs);
    if (event.kind === 'trade') {
      this.trades.push(event);
      return this.noteSourceUpdate();
    }
    this.events.push(event);
    if (this.frequencyMs) this.deadlinesMs.add(this.nowMs + this.frequencyMs);
  }

  private noteSourceUpdate(): void {
    if (!this.method || this.method.kind === 'last-trade') return;
    for (const { staleAfter } of this.method.sources) {
      this.deadlinesMs.add(this.nowMs + millisecondsOf(staleAfter));
    }
  }
}

export function millisecondsOf(seconds: string): number {
  return Math.round(Number(seconds) * 1000);
}
