// A driver in a child process, spoken to over its standard input and output.
import { availableParallelism } from 'node:os';
import { excerpt } from './errors.js';
import { LineReader, type Line } from './lines.js';
import type { Link } from './link.js';
import { ProcessGroup, within, type Launch } from './process-group.js';
import type { Request } from './protocol.js';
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

export class ChildLink implements Link {
  private readonly group: ProcessGroup;
  private readonly reader = new LineReader();
  private waiting: { id: string; settle(outcome: object | Error): void } | undefined;
  private failure: Error | undefined;

  constructor(
    launch: Launch,
    private readonly options: ChildOptions,
  ) {
    this.group = new ProcessGroup(launch);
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

  async exchange(id: string, request: Request): Promise<unknown> {
    const { timeoutMs, trace } = this.options;
    const line = JSON.stringify({ id, ...request });
    trace?.('>', line);
    if (this.failure) throw this.failure;

    const answered = new Promise<object | Error>((settle) => (this.waiting = { id, settle }));
    this.group.stdin.write(`${line}\n`);
    if (HAS_SPARE_CORE) this.stayAwake(id, performance.now() + AWAKE_MS);
    const outcome = await within(timeoutMs, answered);
    if (!outcome) {
      const hint = this.unfinishedLine() || ' (does it flush its output after each line?)';
      throw new Error(`gave no answer within ${timeoutMs / 1000}s${hint}`);
    }
    if (outcome instanceof Error) throw outcome;
    // Lets in what the driver wrote to its standard error before it answered.
    await new Promise(setImmediate);
    return outcome;
  }

  close(graceMs: number): Promise<void> {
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
    this.waiting.settle(reply);
    this.waiting = undefined;
    return undefined;
  }

  private fail(problem: string): void {
    this.failure ??= new Error(problem);
    this.waiting?.settle(this.failure);
    this.waiting = undefined;
  }

  private unfinishedLine(): string {
    const text = this.reader.unfinished().trim();
    return text && ` (it wrote this, with no line feed: ${excerpt(text)})`;
  }
}
