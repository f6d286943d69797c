// Standard output and standard error: what is said when a command fails, and when they do.
import { fstatSync, writeFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { ANY_FILE, systemCause } from '../text/inputs.js';
import { messageOf, printable } from '../text/printable.js';
import { UsageError } from '../text/usage-error.js';

const KEPT_AT_EACH_END = 1000;

let failure: unknown;

/** Output that was lost makes any command exit 2. */
export function watchStandardStreams(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      // The reader may stop early, as `head` does. The command still finishes and sets its exit code.
      if (error.code === 'EPIPE' || failure) return;
      failure = error;
      process.on('exit', () => (process.exitCode = 2));
      if (stream === process.stderr) return;
      console.error(`error: standard output: ${systemCause(error) ?? messageOf(error)}`);
    });
  }
  if (!fstatSync(1, ANY_FILE).isFile()) return;
  // Node takes it for success when a full disk accepts only the start of a text.
  process.stdout._write = (chunk: Buffer, _encoding, done) => {
    try {
      writeFileSync(1, chunk);
    } catch (error) {
      return done(error as Error);
    }
    done();
  };
}

/** Waits until all that was printed has gone out, and answers whether it did. */
export async function allWritten(): Promise<boolean> {
  for (const stream of [process.stdout, process.stderr]) {
    // Even an empty write fails on a full device, so there is none unless something is waiting.
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write('', resolve));
  }
  await new Promise(setImmediate);
  return failure === undefined;
}

/** Only a fault of our own keeps its stack. */
export function reportError(error: unknown): void {
  if (failure !== undefined && error === failure) return;
  console.error(
    printable(error instanceof UsageError ? `error: ${shortened(error.message)}` : inspect(error)),
  );
}

/** A message may quote a whole line of the input, between its place and its cause. */
function shortened(message: string): string {
  const cut = (line: string): string =>
    line.length > 2 * KEPT_AT_EACH_END
      ? `${line.slice(0, KEPT_AT_EACH_END)}…${line.slice(-KEPT_AT_EACH_END)}`
      : line;
  return message.split('\n').map(cut).join('\n');
}
