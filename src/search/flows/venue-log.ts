import type {
  Command,
  Event,
  Refusal,
  Reply,
  Request,
  RequestOf,
  Trigger,
} from '../../protocol/messages.js';
import type { Session } from '../../driver/links/session.js';
import type { Exchange } from '../../observe/exchange/exchange.js';
import { millisecondsOf } from '../../text/numbers.js';
import type { Model } from '../../referee/model/model.js';
import type { Referee } from '../../referee/referee.js';
import { MarketLog } from './market-log.js';
import type { Act } from './step.js';

/** Plays acts on one side, and remembers what it did and what it heard. */
export class VenueLog {
  nowMs = 0;
  minimumAuction = '0';
  defaultTriggers: readonly Trigger[] = [];
  /** One that was refused stays until the next act. */
  readonly markets = new Map<string, MarketLog>();
  /** To the last act, with the views after it. */
  replies: Reply[] = [];
  /** Of the last act, whose commands stop at a refusal unless a referee is there to judge it. */
  refused: { readonly refusal: Refusal; readonly isLast: boolean } | undefined;
  /** Named by an event, though no such market was created. */
  strayMarket: string | undefined;
  /** When a price may have entered a history. */
  readonly priceTimesMs = new Set<number>();
  /** When an order expires, a mark price falls due or a source goes stale. */
  readonly deadlinesMs = new Set<number>();
  private frequencyMs: number | undefined;

  constructor(
    private readonly session: Session,
    /** It hears of each exchange before the referee does, and before this log takes it in. */
    private readonly onExchange?: (request: Request, reply: Reply) => void,
    /** It is shown every market after every command, and moves aim by what it knows. */
    private readonly watching?: { readonly referee: Referee; readonly exchange: Exchange },
  ) {}

  modelOf(name: string): Model | undefined {
    const market = this.watching?.exchange.market(name);
    return market && this.watching?.referee.modelOf(market);
  }

  get createdMarkets(): MarketLog[] {
    return [...this.markets.values()].filter(({ isCreated }) => isCreated);
  }

  async play({ commands }: Act): Promise<void> {
    this.refused = undefined;
    this.replies = [];
    for (const { name, isCreated } of this.markets.values()) {
      if (!isCreated) this.markets.delete(name);
    }
    for (const command of commands) {
      const refusal = await this.send(command);
      if (refusal) this.refused = { refusal, isLast: command === commands.at(-1) };
      if (this.watching) await this.look(this.createdMarkets);
      else if (refusal) break;
      else if (command !== commands.at(-1)) await this.showListener();
    }
    if (!this.watching) await this.look(this.markets.values());
  }

  /** Every market is looked at, since an act on one must leave the others alone. */
  private async look(markets: Iterable<MarketLog>): Promise<void> {
    for (const market of markets) {
      const reply = await this.session.view(market.name);
      this.tell({ op: 'view', market: market.name }, reply);
      market.view = 'view' in reply ? reply.view : undefined;
    }
  }

  /** The views inside an act are not among its replies. */
  private async showListener(): Promise<void> {
    const { session, onExchange } = this;
    if (!onExchange) return;
    for (const { name: market } of this.createdMarkets) {
      onExchange({ op: 'view', market }, await session.view(market));
    }
  }

  private async send(command: Command): Promise<Refusal | undefined> {
    if (command.op === 'createMarket') this.markets.set(command.market, new MarketLog(command));
    const market = 'market' in command ? this.markets.get(command.market) : undefined;
    if (command.op === 'submit') market?.orders.set(command.order, command);

    const reply = await this.session.command(command);
    this.tell(command, reply);
    if (!reply.refusal) {
      market?.noteAccepted(command);
      if (command.op === 'setNetwork') this.noteNetwork(command);
      this.noteTimes(command, market);
    }
    for (const event of reply.events) this.hear(event);
    return reply.refusal;
  }

  private tell(request: Request, reply: Reply): void {
    this.replies.push(reply);
    this.onExchange?.(request, reply);
    this.watching?.exchange.observe(request, reply);
  }

  private noteNetwork({
    defaultTriggers,
    minimumAuction,
    markPriceFrequency,
  }: RequestOf<'setNetwork'>): void {
    this.defaultTriggers = defaultTriggers ?? this.defaultTriggers;
    this.minimumAuction = minimumAuction ?? this.minimumAuction;
    if (markPriceFrequency) this.frequencyMs = millisecondsOf(markPriceFrequency);
  }

  private noteTimes(command: Command, market: MarketLog | undefined): void {
    if (command.op === 'beginBlock') this.nowMs = millisecondsOf(command.time);
    if (command.op === 'updateMarket') this.priceTimesMs.add(this.nowMs);
    if ('expiresAt' in command && command.expiresAt) {
      this.deadlinesMs.add(millisecondsOf(command.expiresAt));
    }
    if (market && command.op === 'apply' && command.action.kind === 'oracle-price') {
      this.priceTimesMs.add(this.nowMs);
      this.noteSourceUpdate(market);
    }
  }

  private hear(event: Event): void {
    const market = this.markets.get(event.market);
    if (!market?.isCreated) return void (this.strayMarket = event.market);
    market.hear(event);
    if (event.kind === 'order') return;
    this.priceTimesMs.add(this.nowMs);
    if (event.kind === 'trade') this.noteSourceUpdate(market);
    else if (this.frequencyMs) this.deadlinesMs.add(this.nowMs + this.frequencyMs);
  }

  private noteSourceUpdate({ sources }: MarketLog): void {
    for (const { staleAfter } of sources) {
      this.deadlinesMs.add(this.nowMs + millisecondsOf(staleAfter));
    }
  }
}
