// Turns the requests and replies of the driver protocol into facts. It sees most where a view
// follows each command.
import type { Command, CommandReply, Reply, Request } from '../../protocol/messages.js';
import type { Implementation } from '../../protocol/messages.js';
import { claims } from '../../protocol/needs.js';
import { extremesIn } from '../../spec/extreme-values.js';
import { Market, type Listener } from '../market.js';
import { NO_MODEL } from '../terms.js';
import { isOrder } from './book.js';
import { MarketReader } from './market-reader.js';
import { FRESH_NETWORK, networkAfter } from './network.js';
import type { Claims, Step } from './step.js';

export class Exchange {
  private network = FRESH_NETWORK;
  private claims: Claims = { hasEvents: false, announcesBreaches: false };
  /** A venue's own request may have changed the network, so no later market can be followed. */
  private isNetworkUnknown = false;
  private readonly readers = new Map<string, MarketReader>();
  /** The last step on each market, while it waits for the view after it. */
  private readonly unread = new Map<string, Step>();

  /** Without the handshake's reply, it must observe the handshake. */
  constructor(
    private readonly listener: Listener,
    implementation?: Implementation,
  ) {
    if (implementation) this.greet(implementation);
  }

  get nowMs(): number {
    return this.network.nowMs;
  }

  get marketNames(): string[] {
    return [...this.readers.keys()];
  }

  market(name: string): Market | undefined {
    return this.readers.get(name)?.market;
  }

  /** Give it every request with its reply. */
  observe(request: Request, reply: Reply): void {
    if ('capabilities' in reply) this.greet(reply);
    else if (request.op === 'view' && 'view' in reply) {
      const { network, claims } = this;
      const step: Step = this.unread.get(request.market) ?? { events: [], network, claims };
      this.unread.delete(request.market);
      this.readers.get(request.market)?.read(step, reply.view);
    } else if (request.op !== 'view' && request.op !== 'hello' && 'events' in reply) {
      this.hear(request, reply);
    }
  }

  /** Reads the commands that no view has followed. */
  finish(): void {
    for (const name of this.unread.keys()) this.readUnseen(name);
  }

  private greet({ capabilities }: Implementation): void {
    const hasEvents = claims(capabilities, 'market-events');
    const announcesBreaches = claims(capabilities, 'significant-change-events');
    this.claims = { hasEvents, announcesBreaches };
  }

  private hear(command: Command, { events, refusal }: CommandReply): void {
    if (command.op === 'custom')
      return refusal || command.readOnly ? undefined : this.letGo(command.market);
    if (this.isNetworkUnknown && command.op !== 'reset') return;
    this.tellProposal(command, refusal);
    if (!refusal) this.carryOut(command);
    else if (!isOrder(command) && command.op !== 'apply') return;
    const { network, claims } = this;
    for (const name of this.readers.keys()) {
      const own = events.filter(({ market }) => market === name);
      const isAddressed = !('market' in command) || command.market === name;
      if (!isAddressed && own.length === 0) continue;
      this.readUnseen(name);
      const addressed = isAddressed ? { command, refusal } : {};
      this.unread.set(name, { ...addressed, events: own, network, claims });
    }
  }

  /** Nothing says what a venue's own request changes, so what it concerns is not followed any further. */
  private letGo(only: string | undefined): void {
    this.isNetworkUnknown ||= only === undefined;
    for (const [name, { market }] of this.readers) {
      if (name !== (only ?? name)) continue;
      this.readUnseen(name);
      market.tell({ kind: 'unclear', what: "markets after a request of the venue's own" });
      this.readers.delete(name);
    }
  }

  private readUnseen(name: string): void {
    const step = this.unread.get(name);
    this.unread.delete(name);
    if (step) this.readers.get(name)?.read(step);
  }

  private tellProposal(command: Command, refusal: CommandReply['refusal']): void {
    const isNetworkDefault = command.op === 'setNetwork';
    const triggers = isNetworkDefault
      ? command.defaultTriggers
      : 'triggers' in command && command.triggers;
    if (!triggers || 'uncheckedTriggers' in command) return;
    const terms = command.op === 'updateMarket' ? this.market(command.market)?.terms : command;
    this.listener.hearProposal?.({
      kind: 'proposal',
      triggers,
      given: isNetworkDefault
        ? 'as-default'
        : command.op === 'createMarket'
          ? 'at-creation'
          : 'in-update',
      refusal,
      timeMs: this.nowMs,
      hasExtremeValues: refusal !== undefined && extremesIn(command).length > 0,
      terms: terms && 'product' in terms ? terms : undefined,
    });
  }

  private carryOut(command: Exclude<Command, { op: 'custom' }>): void {
    switch (command.op) {
      case 'reset':
        this.finish();
        this.readers.clear();
        this.network = FRESH_NETWORK;
        this.isNetworkUnknown = false;
        return;
      case 'beginBlock':
      case 'setNetwork':
        this.network = networkAfter(this.network, command);
        return;
      case 'createMarket': {
        const { triggers = this.network.defaultTriggers, riskModel = NO_MODEL } = command;
        const terms = { ...command, triggers, riskModel };
        const market = new Market(terms, this.nowMs, this.listener);
        market.earlierMarkets = this.readers.size;
        this.readers.set(command.market, new MarketReader(market));
        return;
      }
      // The markets' readers have these.
      case 'updateMarket':
      case 'submit':
      case 'amend':
      case 'cancel':
      case 'apply':
      case 'endBlock':
      case 'restart':
        return;
      default:
        command satisfies never;
    }
  }
}
