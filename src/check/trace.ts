// Judges a file that --trace wrote. docs/protocol.md describes its lines.
import { KnownMarkets } from '../driver/links/known-markets.js';
import { problemWithAnswer, replyIn } from '../driver/links/link.js';
import { parseText, type Line } from '../protocol/lines.js';
import type { Implementation, Reply, Request } from '../protocol/messages.js';
import { problemWithReply, problemWithRequest } from '../protocol/validation.js';
import { Exchange } from '../observe/exchange/exchange.js';
import type { FactKind, MarketFact } from '../observe/facts.js';
import type { Market } from '../observe/market.js';
import { oneLine, quoted } from '../text/printable.js';
import { Referee } from '../referee/referee.js';
import type { Charge } from '../verdict/blame.js';
import { LEAST_JUDGED, Rulings } from './rulings.js';
import type { Judge, Occurrences, Place, Recording } from './rulings.js';
import { MOST_MARKETS, MOST_TRIGGERS, requireModestJson, TriggerCount } from '../observe/limits.js';
import { BadLine } from '../observe/lines.js';
import { Picture } from './picture.js';
import { figure, many } from '../text/wording.js';

export const TRACE_LINE = /^(?:\[(\d{1,4})\] )?([<>!])(?: |$)/;
/** What a cut may leave of that. */
const CUT_PREFIX = /^\[\d*\]?$/;
const TRADE = /"kind"\s*:\s*"trade"/;

/** One driver's part of a trace. Each worker of a parallel run has its own. */
interface Thread {
  observer: Exchange;
  readonly known: KnownMarkets;
  /** From a fault, or the top of a trace that was cut, until the venue starts afresh. */
  state: 'followed' | 'broken' | 'unbegun';
  waiting?: { readonly id: string; readonly request: Request; readonly line: number };
  /** The last request that was no view. */
  commandLine: number;
  triggers: number;
  /** The referee rules on a command when it has the view after it, or else the next command. */
  readonly markets: Map<string, { readonly picture: Picture; commandLine: number }>;
}

export class TraceJudge implements Judge {
  readonly rulings = new Rulings((charge, on) => this.placeOf(charge, on));
  private readonly referee = new Referee(this.rulings);
  private readonly threads = new Map<string, Thread>();
  private thread!: Thread;
  private requests = 0;
  private requestLine = 0;
  private markets = 0;
  private readonly triggers = new TriggerCount();
  /** Orders that traded in continuous trading under some trigger, or may have. */
  private tradingOrders = 0;
  private implementation: Implementation | undefined;
  private driverFaults: Occurrences | undefined;

  line(text: string, number: number, unfinished: boolean): void {
    const [prefix, worker = '', mark] = TRACE_LINE.exec(text) ?? [];
    if (mark === '>' || mark === '<') requireModestJson(text);
    const rest = text.slice(prefix?.length);
    const line =
      mark === '>' || mark === '<' ? parseText(rest, 'a line') : { text: rest, problem: '' };
    this.rulings.line = number;
    if (unfinished && (mark ? mark !== '!' && 'problem' in line : CUT_PREFIX.test(text))) {
      return this.rulings.cannotJudge('a last line that was cut short');
    }
    if (!mark) throw new BadLine(`a line of a trace begins with >, < or !, unlike ${quoted(text)}`);
    if (!this.threads.has(worker)) this.threads.set(worker, this.newThread('unbegun'));
    this.thread = this.threads.get(worker)!;
    if (mark === '>') this.readRequest(line, number);
    else if (mark === '<') this.readReply(line);
    else this.fault(line.text);
  }

  finish(): Recording {
    for (this.thread of this.threads.values()) this.stopFollowing();
    const { requests: events, markets, driverFaults, implementation: driver } = this;
    const implementation = driver && {
      name: oneLine(driver.name, 200),
      version: oneLine(driver.version, 200),
    };
    const judged = this.rulings.tested['transaction-checked'] ?? 0;
    const shortfall =
      judged < this.tradingOrders * LEAST_JUDGED
        ? `Of ${many(this.tradingOrders, 'order')} that traded, ${figure(judged)} could be held to bounds. Give the trace whole, from a driver that has market-events.`
        : undefined;
    return { kind: 'trace', events, markets, implementation, driverFaults, shortfall };
  }

  private newThread(state: Thread['state']): Thread {
    return {
      observer: new Exchange({
        hear: (fact, market) => this.hear(fact, market),
        hearProposal: (fact) => this.referee.hearProposal(fact),
      }),
      known: new KnownMarkets(),
      state,
      commandLine: 0,
      triggers: 0,
      markets: new Map(),
    };
  }

  private readRequest(line: Line, number: number): void {
    if ('problem' in line) throw new BadLine(`the request is ${line.problem}`);
    const { id, ...fields } = line.message;
    const problem = typeof id === 'string' ? problemWithRequest(fields) : 'id: expected a string';
    if (problem) throw new BadLine(`the request is not one of the driver protocol: ${problem}`);
    const request = fields as Request;
    const { thread } = this;
    if (request.op === 'hello') {
      this.stopFollowing();
      this.triggers.add(-thread.triggers);
      Object.assign(thread, this.newThread('followed'));
    } else if (thread.waiting) {
      throw new BadLine(
        `the request on line ${thread.waiting.line} has no reply: give the trace whole, as --trace wrote it`,
      );
    } else if (request.op === 'reset') thread.state = 'followed';
    thread.waiting = { id: id as string, request, line: number };
    this.requests++;
  }

  private readReply(line: Line): void {
    const { thread } = this;
    const { waiting } = thread;
    thread.waiting = undefined;
    if (thread.state !== 'followed') {
      if (TRADE.test(line.text)) this.tradingOrders++;
      return this.rulings.cannotJudge('replies with no handshake or reset before them');
    }
    const problem = problemWithAnswer(line, waiting?.id, 'a line');
    if (problem || !waiting) return this.fault(`The driver ${problem}`);
    const reply = replyIn(line);
    const misfit = problemWithReply(waiting.request.op, reply);
    if (misfit) return this.fault(`The driver gave a reply of the wrong shape: ${misfit}`);
    const loss = thread.known.problemWith(waiting.request, reply as Reply);
    if (loss) return this.fault(`The driver ${loss}`);
    this.requestLine = waiting.line;
    this.observe(waiting.request, reply as Reply);
  }

  private observe(request: Request, reply: Reply): void {
    const { thread } = this;
    const { observer, markets } = thread;
    if ('capabilities' in reply) this.implementation ??= reply;
    const isDone = !('refusal' in reply);
    if (this.isTradingOrder(request, reply)) this.tradingOrders++;
    const addressed = 'market' in request ? request.market : undefined;
    const triggerCount = (): number =>
      (addressed && observer.market(addressed)?.terms.triggers.length) || 0;
    const triggersBefore = triggerCount();
    // What the referee now rules on is an earlier command.
    this.rulings.line = markets.get(addressed ?? '')?.commandLine ?? thread.commandLine;
    observer.observe(request, reply);
    if (request.op !== 'view') thread.commandLine = this.requestLine;
    if (triggerCount() > MOST_TRIGGERS) {
      throw new BadLine(`a market may have ${MOST_TRIGGERS} triggers, and this one took more`);
    }
    const more = request.op === 'reset' ? -thread.triggers : triggerCount() - triggersBefore;
    thread.triggers += more;
    this.triggers.add(more);

    if (request.op === 'reset') {
      markets.clear();
    } else if (request.op === 'createMarket' && isDone) {
      if (markets.size === MOST_MARKETS) {
        throw new BadLine(`a trace may have ${MOST_MARKETS} markets between resets`);
      }
      const picture = new Picture(this.referee.modelOf(observer.market(request.market)!));
      markets.set(request.market, { picture, commandLine: 0 });
      this.markets++;
    }
    for (const [name, market] of markets) {
      market.picture.followAuctions();
      const isAddressed = !('market' in request) || request.market === name;
      if (isAddressed && request.op !== 'view') market.commandLine = this.requestLine;
    }
  }

  private isTradingOrder(request: Request, reply: Reply): boolean {
    if ((request.op !== 'submit' && request.op !== 'amend') || !('events' in reply)) return false;
    const isWatched = !!this.thread.observer.market(request.market)?.terms.triggers.length;
    return (
      isWatched &&
      reply.events.some(({ kind }) => kind === 'trade') &&
      !reply.events.some(({ kind }) => kind === 'auction-ended')
    );
  }

  private hear(fact: MarketFact, market: Market): void {
    this.thread.markets.get(market.terms.market)?.picture.hear(fact);
    this.referee.hear(fact, market);
  }

  /** A fault takes several lines, and may follow the reply that caused it. */
  private fault(message: string): void {
    const { thread, driverFaults } = this;
    thread.waiting = undefined;
    // Only a fault's first line begins so, and a driver that cannot start leaves no other line.
    const isAnother = message.startsWith('The driver could not be started');
    if (thread.state === 'broken' && !isAnother) return;
    const first = { what: oneLine(message, 300), count: 0, firstLine: this.rulings.line };
    this.driverFaults = { ...(driverFaults ?? first), count: (driverFaults?.count ?? 0) + 1 };
    this.stopFollowing();
    thread.state = 'broken';
  }

  private stopFollowing(): void {
    const { thread, rulings } = this;
    rulings.line = thread.commandLine;
    thread.observer.finish();
    if (!thread.waiting) return;
    rulings.cannotJudge('requests whose reply is not in the trace', thread.waiting.line);
  }

  private placeOf({ market: name }: Charge, on: FactKind): Place {
    const market = name === undefined ? name : this.thread.markets.get(name);
    if (!market || on === 'proposal') return { line: this.requestLine };
    return { line: market.commandLine, picture: market.picture };
  }
}
