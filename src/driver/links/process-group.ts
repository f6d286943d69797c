// A driver's process and everything that it starts, which all end when this process does.
import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import type { Readable, Writable } from 'node:stream';

export interface Launch {
  readonly file: string;
  readonly args: readonly string[];
  /** `file` is a command line. */
  readonly shell?: boolean;
  readonly cwd?: string;
}

const WINDOWS = process.platform === 'win32';
const TERM_GRACE_MS = 200;

// Its input closes when this process dies, of whatever cause. A signal handler would miss SIGKILL.
const WATCHDOG = `read _; kill -TERM -$1 && sleep ${TERM_GRACE_MS / 1000}; kill -KILL -$1`;

export class ProcessGroup {
  readonly stdin: Writable;
  readonly stdout: Readable;
  readonly stderr: Readable;
  /** Says how the first process ended, such as "exited with code 1". */
  readonly ended: Promise<string>;
  private readonly closed: Promise<unknown>;
  private readonly pid: number | undefined;
  private readonly watchdog: ChildProcess | undefined;
  private hasExited = false;
  private stopped: Promise<void> | undefined;

  constructor({ file, args, shell, cwd }: Launch) {
    const child = spawn(file, args, {
      shell,
      cwd,
      detached: !WINDOWS,
      windowsHide: true,
    });
    ({ stdin: this.stdin, stdout: this.stdout, stderr: this.stderr, pid: this.pid } = child);
    this.ended = new Promise((resolve) => {
      child.on('error', (error) => resolve(`could not be started (${error.message})`));
      child.on('exit', (code, signal) =>
        resolve(signal ? `was killed by ${signal}` : `exited with code ${code}`),
      );
    });
    child.on('exit', () => (this.hasExited = true));
    this.closed = new Promise((resolve) => child.on('close', resolve));
    if (!WINDOWS && this.pid !== undefined) {
      this.watchdog = spawn('/bin/sh', ['-c', WATCHDOG, 'prim-watchdog', String(this.pid)], {
        detached: true,
        stdio: ['pipe', 'ignore', 'ignore'],
      });
      letGo(this.watchdog);
    }
    letGo(child);
  }

  /** Closes the input, gives the process `graceMs` to leave, and then ends the whole group. */
  stop(graceMs: number): Promise<void> {
    return (this.stopped ??= this.escalate(graceMs));
  }

  private async escalate(graceMs: number): Promise<void> {
    this.stdin.end();
    await within(graceMs, this.ended);
    this.signal('SIGTERM');
    await within(TERM_GRACE_MS, this.closed);
    this.signal('SIGKILL');
    await within(TERM_GRACE_MS, this.closed);
    this.watchdog?.kill('SIGKILL');
    for (const stream of [this.stdin, this.stdout, this.stderr]) stream.destroy();
  }

  private signal(signal: NodeJS.Signals): void {
    // Windows has no groups, and may have given the number of an ended process to another.
    if (this.pid === undefined || (WINDOWS && this.hasExited)) return;
    try {
      if (WINDOWS) spawnSync('taskkill', ['/pid', String(this.pid), '/t', '/f']);
      else process.kill(-this.pid, signal);
    } catch {
      // The group is already empty.
    }
  }
}

/** An idle child must not keep this process alive, nor a broken pipe crash it. */
function letGo(child: ChildProcess): void {
  child.unref();
  child.on('error', () => {});
  for (const pipe of child.stdio) (pipe as Socket | null)?.unref().on('error', () => {});
}

/** The promise's value, or nothing if it takes longer than this. */
export async function within<T>(ms: number, promise: Promise<T>): Promise<T | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), Math.min(ms, 2 ** 31 - 1));
  });
  try {
    return await Promise.race([promise, late]);
  } finally {
    clearTimeout(timer);
  }
}
