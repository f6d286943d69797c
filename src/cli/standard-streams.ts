// Standard output and standard error: what is said when a command fails, and when they do.
import { fstatSync, writeFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { systemCause } from '../inputs/text.js';
import { messageOf, printable } from '../printable.js';
import { UsageError } from '../usage-error.js';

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
  if (!fstatSync(1).isFile()) return;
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
    printable(error instanceof UsageError ? `error: ${error.message}` : inspect(error)),
  );
}
