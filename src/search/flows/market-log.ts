import type {
  Command,
  Event,
  EventOf,
  MarketView,
  RequestOf,
} from '../../protocol/messages.js';
import type { MarkPriceMethod, PriceSource, RiskModel } from '../../protocol/messages.js';

/** What one side was told about a market, and what it said of it. */
export class MarketLog {
  /** Absent if the market was refused. */
  view: MarketView | undefined;
  isCreated = false;
  isSuspended = false;
  riskModel: RiskModel;
  readonly trades: EventOf<'trade'>[] = [];
  readonly events: Exclude<Event, { kind: 'trade' | 'order' }>[] = [];
  readonly statuses = new Map<string, string>();
  /** Every order that was sent, the refused ones too. */
  readonly orders = new Map<string, RequestOf<'submit'>>();
  private method: MarkPriceMethod | undefined;

  constructor(readonly definition: RequestOf<'createMarket'>) {
    this.riskModel = definition.riskModel;
  }

  get name(): string {
    return this.definition.market;
  }

  get sources(): readonly PriceSource[] {
    return this.method && 'sources' in this.method ? this.method.sources : [];
  }

  noteAccepted(command: Command): void {
    if (command.op === 'createMarket' || command.op === 'updateMarket') {
      this.isCreated = true;
      this.riskModel = command.riskModel ?? this.riskModel;
      this.method = command.markPriceMethod ?? this.method;
    }
    const action = command.op === 'apply' && command.action.kind;
    if (action === 'suspend' || action === 'resume') this.isSuspended = action === 'suspend';
  }

  hear(event: Event): void {
    if (event.kind === 'order') this.statuses.set(event.order, event.status);
    else if (event.kind === 'trade') this.trades.push(event);
    else this.events.push(event);
  }
}
