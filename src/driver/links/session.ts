// One driver across many scenarios: the handshake, capabilities, and what follows a fault.
import { Allowance } from './allowance.js';
import { connect } from './connect.js';
import type { DriverOptions } from '../../protocol/driver.js';
import { excerpt, messageOf, printable } from '../../text/printable.js';
import { DriverFault, Unsupported, WriteFailure } from './errors.js';
import { KnownMarkets } from './known-markets.js';
import type { Link } from './link.js';
import { capabilitiesNeededBy, claims, fitted, marketOf } from '../../protocol/needs.js';
import type {
  Command,
  CustomReply,
  Implementation,
  Refusal,
  Reply,
  Request,
  ViewReply,
} from '../../protocol/messages.js';
import { PROTOCOL_VERSION, type Capability } from '../../protocol/terms.js';
import { traceTo, type Trace } from './trace.js';

export { DriverFault, Unsupported };

export const DEFAULT_TIMEOUT_MS = 10_000;
const MAX_FAULTS_IN_A_ROW = 3;
/** In a row or not, since a venue that keeps restarting gets through some scenarios. */
const MAX_LOST_MARKETS = 3;
const STDERR_TAIL_LENGTH = 8000;
const MAX_COMMANDS_KEPT = 5000;
const CLOSE_GRACE_MS = 1000;
/** What a venue gives for a market that it has lost. */
const SUSPECT_REASONS: readonly Refusal['reason'][] = ['unknown-market', 'other'];

export class Session {
  /** Absent if there were too many to keep. */
  commandsSinceReset: Command[] | undefined;
  private readonly trace: Trace | undefined;
  private traceFailure: string | undefined;
  private readonly markets = new KnownMarkets();
  private allowance = new Allowance();
  private validation: typeof import('../../protocol/validation.js') | undefined;
  private link: Link | undefined;
  private implementation: Implementation | undefined;
  private requests = 0;
  private queue: Promise<unknown> = Promise.resolve();
  private stderrTail = '';
  /** What ended the present scenario. Every further request in it meets the same fault. */
  private fault: DriverFault | undefined;
  private faultsInARow = 0;
  private lostMarkets = 0;

  constructor(private readonly options: DriverOptions) {
    if (options.traceFile === undefined) return;
    this.trace = traceTo(options.traceFile, (message) => (this.traceFailure ??= message));
  }

  /** Begins a scenario: starts the driver and shakes hands if need be, then resets it. */
  async start(): Promise<Implementation> {
    this.stopIfUntraced();
    if (this.fault?.gaveUp) throw this.fault;
    // Only a whole scenario ends a row of faults, since a driver may die after every reset.
    if (!this.fault) this.faultsInARow = 0;
    this.fault = undefined;
    this.stderrTail = '';

    const implementation = await this.greet();
    const reset = { op: 'reset' } as const;
    const { refusal } = await this.command(reset);
    if (refusal) throw await this.faultAt(reset, `refused to reset (${refusal.reason})`);
    return implementation;
  }

  /** Starts the driver if need be, and changes nothing on its venue. */
  async greet(): Promise<Implementation> {
    return (this.implementation ??= await this.shakeHands());
  }

  async command(given: Command): Promise<CustomReply> {
    const supports = (capability: Capability): boolean => this.supports(capability);
    const request = fitted(given, supports);
    for (const capability of capabilitiesNeededBy(request, supports)) this.require(capability);
    if (request.op === 'reset') this.commandsSinceReset = [];
    else if (this.commandsSinceReset?.push(request) === MAX_COMMANDS_KEPT) {
      this.commandsSinceReset = undefined;
    }
    const reply = (await this.send(request)) as CustomReply;
    const isSuspect = reply.refusal && SUSPECT_REASONS.includes(reply.refusal.reason);
    // Only a view tells whether the market is lost, and the caller may never ask for one.
    const market = marketOf(request);
    if (isSuspect && market && this.markets.has(market)) await this.view(market);
    return reply;
  }

  async view(market: string): Promise<ViewReply> {
    return (await this.send({ op: 'view', market })) as ViewReply;
  }

  require(capability: Capability): void {
    if (this.fault) throw this.fault;
    if (!this.supports(capability)) throw new Unsupported(capability);
  }

  supports(capability: Capability): boolean {
    return claims(this.implementation?.capabilities ?? [], capability);
  }

  /** The end of what the driver has written to its standard error in this scenario. */
  stderr(): string {
    return printable(this.stderrTail).trimEnd();
  }

  close(): Promise<void> {
    return this.disconnect(CLOSE_GRACE_MS);
  }

  /** Every later request fails in the same way, in case a step swallows the error. */
  private stopIfUntraced(): void {
    if (this.traceFailure) throw new WriteFailure(this.traceFailure);
  }

  private async shakeHands(): Promise<Implementation> {
    const hello = { op: 'hello', protocol: PROTOCOL_VERSION } as const;
    const { source, timeoutMs = DEFAULT_TIMEOUT_MS } = this.options;
    const onStderr = (text: string): void => {
      this.stderrTail = (this.stderrTail + text).slice(-STDERR_TAIL_LENGTH);
    };
    try {
      this.link = await connect(source, { timeoutMs, trace: this.trace, onStderr });
    } catch (error) {
      throw await this.faultAt(hello, `could not be started: ${messageOf(error)}`);
    }
    // The schema loads while the driver starts. The reference's types already hold it to it.
    if (source.kind !== 'reference') this.validation = await import('../../protocol/validation.js');
    return (await this.send(hello)) as Implementation;
  }

  /** Requests go one at a time, even if a step makes several at once. */
  private send(request: Request): Promise<unknown> {
    const exchange = (): Promise<unknown> => this.exchange(request);
    return (this.queue = this.queue.then(exchange, exchange));
  }

  private async exchange(request: Request): Promise<unknown> {
    if (this.fault) throw this.fault;
    if (!this.link) throw new Error('The session has not been started.');
    const invalid = this.validation?.problemWithRequest(request);
    if (invalid) throw new Error(`The protocol cannot carry this ${request.op}: ${invalid}`);

    let reply: unknown;
    try {
      reply = await this.link.exchange(String(++this.requests), request);
    } catch (error) {
      throw await this.faultAt(request, messageOf(error));
    }
    this.stopIfUntraced();
    const problem = this.admit(request, reply);
    if (problem) throw await this.faultAt(request, problem);
    return reply;
  }

  /** Makes the reply fit for use, or says why it is the driver's fault. */
  private admit(request: Request, unchecked: unknown): string | undefined {
    if (!this.validation) return;
    const misfit = this.validation.problemWithReply(request.op, unchecked);
    if (misfit) return `gave a reply of the wrong shape: ${misfit}`;
    const reply = unchecked as Reply;
    if (request.op === 'reset') this.allowance = new Allowance();
    this.allowance.grant(request);
    const loss = this.markets.problemWith(request, reply);
    if (loss) this.lostMarkets++;
    const problem = loss ?? problemWithRestart(request, reply) ?? this.allowance.problemWith(reply);
    if (!problem) this.allowance.cutTexts(reply);
    return problem;
  }

  private async faultAt(request: Request, problem: string): Promise<DriverFault> {
    // Stopping the driver first brings in the last of its standard error.
    await this.disconnect(0);
    const gaveUp =
      ++this.faultsInARow >= MAX_FAULTS_IN_A_ROW
        ? `${MAX_FAULTS_IN_A_ROW} faults in a row`
        : this.lostMarkets >= MAX_LOST_MARKETS && `${MAX_LOST_MARKETS} lost markets`;
    const stderr = this.stderr();
    const lines = [
      `The driver ${problem}`,
      `Request: ${excerpt(JSON.stringify(request), 1000)}`,
      stderr && `Its standard error:\n${stderr.replace(/^/gm, '  ')}`,
      gaveUp && `Gave up after ${gaveUp}.`,
    ];
    this.fault = new DriverFault(lines.filter(Boolean).join('\n'), gaveUp !== false);
    this.trace?.('!', this.fault.message);
    this.stopIfUntraced();
    return this.fault;
  }

  private async disconnect(graceMs: number): Promise<void> {
    const { link } = this;
    this.link = this.implementation = undefined;
    await link?.close(graceMs);
  }
}

/** A venue that could refuse to restart would pass every test of it. */
function problemWithRestart({ op }: Request, reply: Reply): string | undefined {
  if (op !== 'restart' || !('events' in reply)) return undefined;
  if (reply.refusal) return `claims restart, and refused one (${reply.refusal.reason})`;
  if (reply.events[0])
    return `gave an event (${reply.events[0].kind}) for a restart, which has none`;
}
