import type { Session } from '../../driver/links/session.js';
import type { Exchange } from '../../observe/exchange/exchange.js';
import { MarketTranscript, VenueTranscript } from '../../observe/exchange/transcript.js';
import type { Command, CommandReply, Refusal, Reply, Request } from '../../protocol/messages.js';
import type { Model } from '../../referee/model/model.js';
import type { Referee } from '../../referee/referee.js';
import { millisecondsOf } from '../../text/numbers.js';
import type { Instruction } from './step.js';

/** Plays instructions on one venue, and notes the times that are worth waiting for. */
export class Player extends VenueTranscript<MarketTranscript> {
  /** To the last instruction, with the views after it. */
  replies: Reply[] = [];
  /** Of the last instruction, which stops at a refusal unless a referee is there to judge it. */
  refused: { readonly refusal: Refusal; readonly isLast: boolean } | undefined;
  /** Named by an event, though no such market was created. */
  strayMarket: string | undefined;
  /** When a price may have entered a history. */
  readonly priceTimesMs = new Set<number>();
  /** When an order expires, a mark price falls due or a source goes stale. */
  readonly deadlinesMs = new Set<number>();
  private refusedMarkets: MarketTranscript[] = [];

  constructor(
    private readonly session: Session,
    /** It hears of each exchange before the referee does, and before the transcript takes it in. */
    private readonly onExchange?: (request: Request, reply: Reply) => void,
    /** It is shown every market after every command, and moves aim by what it knows. */
    private readonly watching?: { readonly referee: Referee; readonly exchange: Exchange },
  ) {
    super((definition) => new MarketTranscript(definition));
  }

  modelOf(name: string): Model | undefined {
    const market = this.watching?.exchange.market(name);
    return market && this.watching?.referee.modelOf(market);
  }

  /** With any that the last instruction was refused, since the venue must not show it. */
  get proposedMarkets(): MarketTranscript[] {
    return [...this.markets.values(), ...this.refusedMarkets];
  }

  async play({ commands, isBulk }: Instruction): Promise<void> {
    this.refused = undefined;
    this.replies = [];
    this.refusedMarkets = [];
    for (const command of commands) {
      const refusal = await this.send(command);
      if (refusal) this.refused = { refusal, isLast: command === commands.at(-1) };
      // The events tell all that a view would.
      const isTold = isBulk && !refusal && this.session.supports('market-events');
      if (isTold && command !== commands.at(-1)) continue;
      if (this.watching) await this.look(this.markets.values());
      else if (refusal) break;
      else if (command !== commands.at(-1)) await this.showListener();
    }
    if (!this.watching) await this.look(this.proposedMarkets);
  }

  /** Every market is looked at, since an instruction on one must leave the others alone. */
  private async look(markets: Iterable<MarketTranscript>): Promise<void> {
    for (const market of markets) {
      const reply = await this.session.view(market.name);
      this.tell({ op: 'view', market: market.name }, reply);
      market.view = 'view' in reply ? reply.view : undefined;
    }
  }

  /** The views inside an instruction are not among its replies. */
  private async showListener(): Promise<void> {
    if (!this.onExchange) return;
    for (const market of this.markets.keys()) {
      this.onExchange({ op: 'view', market }, await this.session.view(market));
    }
  }

  private async send(command: Command): Promise<Refusal | undefined> {
    const reply = await this.session.command(command);
    this.tell(command, reply);
    this.strayMarket = this.hear(command, reply).at(-1)?.market ?? this.strayMarket;
    if (reply.refusal && command.op === 'createMarket') {
      this.refusedMarkets.push(new MarketTranscript(command));
    }
    this.noteTimes(command, reply);
    return reply.refusal;
  }

  private tell(request: Request, reply: Reply): void {
    this.replies.push(reply);
    this.onExchange?.(request, reply);
    this.watching?.exchange.observe(request, reply);
  }

  private noteTimes(command: Command, { events, refusal }: CommandReply): void {
    const { nowMs, markPriceFrequencyMs } = this.network;
    if (!refusal) {
      const isOracle = command.op === 'apply' && command.action.kind === 'oracle-price';
      const expiresAt = 'expiresAt' in command && command.expiresAt;
      if (isOracle || command.op === 'updateMarket') this.priceTimesMs.add(nowMs);
      if (isOracle) this.noteSourceUpdate(command.market);
      if (expiresAt) this.deadlinesMs.add(millisecondsOf(expiresAt));
    }
    for (const { kind, market } of events) {
      if (kind === 'order' || !this.markets.has(market)) continue;
      this.priceTimesMs.add(nowMs);
      if (kind === 'trade') this.noteSourceUpdate(market);
      else if (markPriceFrequencyMs) this.deadlinesMs.add(nowMs + markPriceFrequencyMs);
    }
  }

  private noteSourceUpdate(market: string): void {
    for (const { staleAfter } of this.markets.get(market)?.sources ?? []) {
      this.deadlinesMs.add(this.network.nowMs + millisecondsOf(staleAfter));
    }
  }
}
