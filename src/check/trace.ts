// Judges a file that --trace wrote. docs/protocol.md describes its lines.
import { problemWithAnswer, replyIn } from '../driver/links/link.js';
import { isObject, type Line } from '../driver/protocol/lines.js';
import type { Implementation, Reply, Request } from '../driver/protocol/messages.js';
import { problemWithReply, problemWithRequest } from '../driver/protocol/validation.js';
import { oneLine, quoted } from '../printable.js';
import { Referee } from '../referee/exchange/referee.js';
import type { Objection } from '../referee/findings.js';
import { millisecondsOf } from '../referee/prices.js';
import { PROPOSAL_RULES } from '../referee/rules/terms.js';
import { Docket, type Judge, type Place, type Recording, type Tally } from './docket.js';
import { BadLine } from './lines.js';
import { Picture } from './picture.js';

export const TRACE_LINE = /^(?:\[(\d{1,4})\] )?([<>!])(?: |$)/;

/** One driver's part of a trace. Each worker of a parallel run has its own. */
interface Exchange {
  referee: Referee;
  /** From a fault, or the top of a trace that was cut, until the venue starts afresh. */
  state: 'followed' | 'broken' | 'unbegun';
  waiting?: { readonly id: string; readonly request: Request; readonly line: number };
  nowMs: number;
  /** The referee rules on a command when it has the view after it, or else the next command. */
  readonly markets: Map<string, { readonly picture: Picture; commandLine: number }>;
}

export class TraceJudge implements Judge {
  readonly docket = new Docket((objection) => this.placeOf(objection));
  private readonly exchanges = new Map<string, Exchange>();
  private exchange!: Exchange;
  private requests = 0;
  private markets = 0;
  private implementation: Implementation | undefined;
  private driverFaults: Tally | undefined;

  line(text: string, number: number, unfinished: boolean): void {
    const [prefix, worker = '', mark] = TRACE_LINE.exec(text) ?? [];
    const line = parsed(text.slice(prefix?.length));
    this.docket.line = number;
    if (unfinished && mark !== '!' && 'problem' in line) {
      return this.docket.cannotJudge('a last line that was cut short');
    }
    if (!mark) throw new BadLine(`a line of a trace begins with >, < or !, unlike ${quoted(text)}`);
    if (!this.exchanges.has(worker)) this.exchanges.set(worker, this.newExchange('unbegun'));
    this.exchange = this.exchanges.get(worker)!;
    if (mark === '>') this.readRequest(line, number);
    else if (mark === '<') this.readReply(line);
    else this.fault(line.text);
  }

  finish(): Recording {
    for (this.exchange of this.exchanges.values()) this.stopFollowing();
    const { requests: events, markets, driverFaults, implementation: driver } = this;
    const implementation = driver && { name: driver.name, version: driver.version };
    return {
      kind: 'trace',
      events,
      markets,
      implementation,
      driverFaults,
      problems: [],
      warnings: [],
      pictures: [],
    };
  }

  private newExchange(state: Exchange['state']): Exchange {
    return { referee: new Referee(this.docket), state, nowMs: 0, markets: new Map() };
  }

  private readRequest(line: Line, number: number): void {
    if ('problem' in line) throw new BadLine(`the request is ${line.problem}`);
    const { id, ...fields } = line.message;
    const problem = typeof id === 'string' ? problemWithRequest(fields) : 'id: expected a string';
    if (problem) throw new BadLine(`the request is not one of the driver protocol: ${problem}`);
    const request = fields as Request;
    const { exchange } = this;
    if (request.op === 'hello') {
      this.stopFollowing();
      Object.assign(exchange, this.newExchange('followed'));
    } else if (exchange.waiting) {
      throw new BadLine(
        `the request on line ${exchange.waiting.line} has no reply: give the trace whole, as --trace wrote it`,
      );
    } else if (request.op === 'reset') exchange.state = 'followed';
    exchange.waiting = { id: id as string, request, line: number };
    this.requests++;
  }

  private readReply(line: Line): void {
    const { exchange } = this;
    const { waiting } = exchange;
    exchange.waiting = undefined;
    if (exchange.state !== 'followed') {
      return this.docket.cannotJudge('replies with no handshake or reset before them');
    }
    const problem = problemWithAnswer(line, waiting?.id, 'a line');
    if (problem || !waiting) return this.fault(`The driver ${problem}`);
    const reply = replyIn(line);
    const misfit = problemWithReply(waiting.request.op, reply);
    if (misfit) return this.fault(`The driver gave a reply of the wrong shape: ${misfit}`);
    this.docket.line = waiting.line;
    this.observe(waiting.request, reply as Reply);
  }

  private observe(request: Request, reply: Reply): void {
    const { exchange } = this;
    const { referee, markets } = exchange;
    if ('capabilities' in reply) this.implementation ??= reply;
    const isDone = !('refusal' in reply);
    if (request.op === 'beginBlock' && isDone) exchange.nowMs = millisecondsOf(request.time);
    this.draw(request, reply);
    referee.observe(request, reply);

    if (request.op === 'reset') {
      markets.clear();
      exchange.nowMs = 0;
    } else if (request.op === 'createMarket' && isDone) {
      const picture = new Picture(referee.market(request.market)!);
      markets.set(request.market, { picture, commandLine: 0 });
      this.markets++;
    }
    for (const [name, market] of markets) {
      market.picture.followAuctions();
      const isAddressed = !('market' in request) || request.market === name;
      if (isAddressed && request.op !== 'view') market.commandLine = this.docket.line;
    }
  }

  private draw(request: Request, reply: Reply): void {
    const { markets, nowMs } = this.exchange;
    for (const event of 'events' in reply ? reply.events : []) {
      const picture = markets.get(event.market)?.picture;
      if (event.kind === 'trade') picture?.trade(nowMs, +event.price);
      if (event.kind === 'mark-price') picture?.mark(nowMs, +event.price);
    }
    if (request.op !== 'view' || !('view' in reply) || !reply.view.markPrice) return;
    const picture = markets.get(request.market)?.picture;
    const price = +reply.view.markPrice;
    if (picture?.market.markPrice?.value !== price) picture?.mark(nowMs, price);
  }

  /** A fault takes several lines, and may follow the reply that caused it. */
  private fault(message: string): void {
    const { exchange, driverFaults } = this;
    exchange.waiting = undefined;
    // Only a fault's first line begins so, and a driver that cannot start leaves no other line.
    const isAnother = message.startsWith('The driver could not be started');
    if (exchange.state === 'broken' && !isAnother) return;
    const first = { what: oneLine(message, 300), count: 0, firstLine: this.docket.line };
    this.driverFaults = { ...(driverFaults ?? first), count: (driverFaults?.count ?? 0) + 1 };
    this.stopFollowing();
    exchange.state = 'broken';
  }

  private stopFollowing(): void {
    const { exchange, docket } = this;
    exchange.referee.finish();
    if (!exchange.waiting) return;
    docket.line = exchange.waiting.line;
    docket.cannotJudge('requests whose reply is not in the trace');
  }

  private placeOf({ market: name, requirement }: Objection): Place {
    const market = name === undefined ? name : this.exchange.markets.get(name);
    const isProposal = PROPOSAL_RULES.some(([each]) => each === requirement);
    if (!market || isProposal) return { line: this.docket.line };
    return { line: market.commandLine, picture: market.picture };
  }
}

function parsed(text: string): Line {
  try {
    const message: unknown = JSON.parse(text);
    return isObject(message)
      ? { text, message }
      : { text, problem: 'a line that is not a JSON object' };
  } catch {
    return { text, problem: 'a line that is not JSON' };
  }
}
