// The referee of an exchange over the driver protocol. It sees most where a view follows each command.
import type {
  Command,
  CommandReply,
  Implementation,
  Reply,
  Request,
} from '../../driver/protocol/messages.js';
import { claims } from '../../driver/protocol/needs.js';
import { extremesIn } from '../../requirements/extreme-values.js';
import { MarketReferee } from '../market-referee.js';
import type { Market } from '../market.js';
import { millisecondsOf } from '../prices.js';
import { PROPOSAL_RULES } from '../rules/terms.js';
import type { Rulings } from '../rulings.js';
import { MarketReader } from './market-reader.js';
import type { Network, Step } from './step.js';

const FRESH_NETWORK = { defaultTriggers: [], minimumAuctionMs: 0, marksEveryBlock: false };

export class Referee {
  private network: Network = { ...FRESH_NETWORK, hasEvents: false, announcesBreaches: false };
  private nowMs = 0;
  private readonly readers = new Map<string, MarketReader>();
  /** The last step on each market, while it waits for the view after it. */
  private readonly unread = new Map<string, Step>();

  /** Without the handshake's reply, it must observe the handshake. */
  constructor(
    private readonly rulings: Rulings,
    implementation?: Implementation,
  ) {
    if (implementation)
      this.observe({ op: 'hello', protocol: implementation.protocol }, implementation);
  }

  market(name: string): Market | undefined {
    return this.readers.get(name)?.referee.market;
  }

  /** Give it every request with its reply. */
  observe(request: Request, reply: Reply): void {
    if ('capabilities' in reply) {
      this.network = {
        ...this.network,
        hasEvents: claims(reply.capabilities, 'market-events'),
        announcesBreaches: claims(reply.capabilities, 'significant-change-events'),
      };
    } else if (request.op === 'view' && 'view' in reply) {
      const { nowMs, network } = this;
      const step = this.unread.get(request.market) ?? { events: [], nowMs, network };
      this.unread.delete(request.market);
      this.readers.get(request.market)?.read(step, reply.view);
    } else if (request.op !== 'view' && request.op !== 'hello' && 'events' in reply) {
      this.hear(request, reply);
    }
  }

  /** Judges the commands that no view has followed. */
  finish(): void {
    for (const name of this.unread.keys()) this.readUnseen(name);
  }

  private hear(command: Command, { events, refusal }: CommandReply): void {
    this.judgeProposal(command, refusal);
    if (!refusal) this.carryOut(command);
    const { nowMs, network } = this;
    for (const name of this.readers.keys()) {
      const own = events.filter(({ market }) => market === name);
      const isAddressed = !('market' in command) || command.market === name;
      if (!isAddressed && own.length === 0) continue;
      if (refusal && command.op !== 'submit' && command.op !== 'amend' && command.op !== 'apply') {
        continue;
      }
      this.readUnseen(name);
      const addressed = isAddressed ? { command, refusal } : {};
      this.unread.set(name, { ...addressed, events: own, nowMs, network });
    }
  }

  private readUnseen(name: string): void {
    const step = this.unread.get(name);
    this.unread.delete(name);
    if (step) this.readers.get(name)?.read(step);
  }

  private judgeProposal(command: Command, refusal: CommandReply['refusal']): void {
    const isNetworkDefault = command.op === 'setNetwork';
    const triggers = isNetworkDefault
      ? command.defaultTriggers
      : 'triggers' in command && command.triggers;
    if (!triggers || 'uncheckedTriggers' in command) return;
    const hasExtremeValues = refusal !== undefined && extremesIn(command).length > 0;
    const proposal = { triggers, isNetworkDefault, hasExtremeValues, refusal };
    const terms = command.op === 'updateMarket' ? this.market(command.market)?.terms : command;
    const where = { nowMs: this.nowMs, terms: terms && 'product' in terms ? terms : undefined };
    PROPOSAL_RULES.every(([name, rule]) => this.rulings.note(name, rule(proposal), where));
  }

  private carryOut(command: Command): void {
    const { network, nowMs, rulings } = this;
    if (command.op === 'reset') {
      this.finish();
      this.readers.clear();
      this.network = { ...network, ...FRESH_NETWORK };
      this.nowMs = 0;
    } else if (command.op === 'beginBlock') {
      this.nowMs = millisecondsOf(command.time);
    } else if (command.op === 'setNetwork') {
      const { defaultTriggers = network.defaultTriggers, minimumAuction } = command;
      this.network = {
        ...{ ...network, defaultTriggers },
        ...(minimumAuction && { minimumAuctionMs: millisecondsOf(minimumAuction) }),
        ...(command.markPriceFrequency && { marksEveryBlock: +command.markPriceFrequency === 0 }),
      };
    } else if (command.op === 'createMarket') {
      const terms = { ...command, triggers: command.triggers ?? network.defaultTriggers };
      const referee = new MarketReferee(terms, nowMs, rulings);
      this.readers.set(command.market, new MarketReader(referee, rulings));
    }
  }
}
