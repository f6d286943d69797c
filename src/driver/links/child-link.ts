// A driver in a child process, spoken to over its standard input and output.
import { availableParallelism } from 'node:os';
import { excerpt } from '../../printable.js';
import { LineReader, type Line } from '../protocol/lines.js';
import type { Link } from './link.js';
import { ProcessGroup, within, type Launch } from './process-group.js';
import type { Request } from '../protocol/messages.js';
import type { Trace } from './trace.js';

export interface ChildOptions {
  readonly timeoutMs: number;
  readonly trace: Trace | undefined;
  readonly onStderr: (text: string) => void;
}

/** How long an exit and the end of the output may lie apart and still be one event. */
const EXIT_GAP_MS = 500;
const AWAKE_MS = 0.5;
const HAS_SPARE_CORE = availableParallelism() > 1 && process.env.CUCUMBER_PARALLEL !== 'true';

interface Exchange {
  readonly id: string;
  readonly resolve: (reply: object) => void;
  readonly reject: (error: Error) => void;
}

export class ChildLink implements Link {
  private readonly group: ProcessGroup;
  private readonly reader = new LineReader();
  /** One for all requests. It keeps this process alive only while a reply is awaited. */
  private readonly timer: NodeJS.Timeout;
  private waiting: Exchange | undefined;
  private failure: Error | undefined;

  constructor(
    launch: Launch,
    private readonly options: ChildOptions,
  ) {
    this.group = new ProcessGroup(launch);
    this.timer = setTimeout(() => this.timeOut(), options.timeoutMs).unref();
    const { stdout, stderr, ended } = this.group;
    stderr.setEncoding('utf8').on('data', options.onStderr);
    stdout.on('data', (chunk: Buffer) => this.receive(chunk));
    const drained = new Promise((resolve) => stdout.on('close', resolve));
    void Promise.race([drained, ended]).then(async () => {
      await within(EXIT_GAP_MS, drained);
      const how = (await within(EXIT_GAP_MS, ended)) ?? 'closed its standard output';
      this.fail(`${how} without answering${this.unfinishedLine()}`);
    });
  }

  exchange(id: string, request: Request): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const line = JSON.stringify({ id, ...request });
      this.options.trace?.('>', line);
      if (this.failure) throw this.failure;
      this.group.stdin.write(`${line}\n`);
      this.waiting = { id, resolve, reject };
      this.timer.refresh().ref();
      if (HAS_SPARE_CORE) this.stayAwake(id, performance.now() + AWAKE_MS);
    });
  }

  close(graceMs: number): Promise<void> {
    clearTimeout(this.timer);
    return this.group.stop(graceMs);
  }

  /** Waking a process that has gone to sleep can take longer than a driver's whole answer. */
  private stayAwake(id: string, untilMs: number): void {
    if (this.waiting?.id !== id || performance.now() > untilMs) return;
    setImmediate(() => this.stayAwake(id, untilMs));
  }

  private receive(chunk: Buffer): void {
    if (this.failure) return;
    for (const line of this.reader.read(chunk)) {
      this.options.trace?.('<', line.text);
      const problem = this.answerWith(line);
      if (problem) return this.fail(problem);
    }
  }

  /** Says what is wrong, if the line is not the answer that is awaited. */
  private answerWith(line: Line): string | undefined {
    if ('problem' in line) return `wrote ${line.problem}: ${excerpt(line.text)}`;
    const { id, ...reply } = line.message;
    if (typeof reply.error === 'string')
      return `answered with an error: ${excerpt(reply.error, 2000)}`;
    if (!this.waiting) return `wrote a line that answers no request: ${excerpt(line.text)}`;
    if (id !== this.waiting.id) {
      return `wrote a line without the request's id "${this.waiting.id}": ${excerpt(line.text)}`;
    }
    // The delay lets in what the driver wrote to its standard error before it answered.
    setImmediate(this.waiting.resolve, reply);
    this.stopWaiting();
    return undefined;
  }

  private timeOut(): void {
    if (!this.waiting) return;
    const hint = this.unfinishedLine() || ' (does it flush its output after each line?)';
    this.fail(`gave no answer within ${this.options.timeoutMs / 1000}s${hint}`);
  }

  private fail(problem: string): void {
    this.failure ??= new Error(problem);
    this.waiting?.reject(this.failure);
    this.stopWaiting();
  }

  private stopWaiting(): void {
    this.waiting = undefined;
    this.timer.unref();
  }

  private unfinishedLine(): string {
    const text = this.reader.unfinished().trim();
    return text && ` (it wrote this, with no line feed: ${excerpt(text)})`;
  }
}
