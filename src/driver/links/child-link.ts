// A driver in a child process, spoken to over its standard input and output.
import { excerpt } from '../../text/printable.js';
import { LineReader, type Line } from '../../protocol/lines.js';
import { problemWithAnswer, replyIn, type Link, type LinkOptions } from './link.js';
import { ProcessGroup, within, type Launch } from './process-group.js';
import type { Request } from '../../protocol/messages.js';

/** How long an exit and the end of the output may lie apart and still be one event. */
const EXIT_GAP_MS = 500;

interface Exchange {
  readonly id: string;
  readonly resolve: (reply: unknown) => void;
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
    private readonly options: LinkOptions,
  ) {
    this.group = new ProcessGroup(launch);
    // A reply that came while this process was busy is read before the time is called.
    this.timer = setTimeout(() => setImmediate(() => this.timeOut()), options.timeoutMs).unref();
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
    });
  }

  close(graceMs: number): Promise<void> {
    clearTimeout(this.timer);
    return this.group.stop(graceMs);
  }

  private receive(chunk: Buffer): void {
    if (this.failure) return;
    const lines = [...this.reader.read(chunk)];
    if (lines.length === 0) this.giveWay();
    for (const line of lines) {
      this.options.trace?.('<', line.text);
      const problem = problemWithAnswer(line, this.waiting?.id, 'a line');
      if (problem) return this.fail(problem);
      this.answerWith(line);
    }
  }

  /** Output that never comes to a reply, such as endless blank lines, must not hold up the timer. */
  private giveWay(): void {
    this.group.stdout.pause();
    setImmediate(() => this.group.stdout.resume());
  }

  private answerWith(line: Line): void {
    // The delay lets in what the driver wrote to its standard error before it answered.
    if (this.waiting) setImmediate(this.waiting.resolve, replyIn(line));
    this.stopWaiting();
  }

  private timeOut(): void {
    if (!this.waiting) return;
    const hint = this.unfinishedLine() || ' (does it flush its output after each reply?)';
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
