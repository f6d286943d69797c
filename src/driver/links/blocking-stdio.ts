// Standard input and output by plain system calls. For one short line at a time, Node's streams
// and event loop cost as much as the engine's own work.
import { readSync, writeSync } from 'node:fs';

const CHUNK_BYTES = 64 * 1024;

/**
 * Nothing else in the process runs while this waits for input. The streams take over for good at
 * the first call that falls short, such as a read that may not block or a write to a full pipe.
 */
export class BlockingStdio {
  private usesStreams = false;

  async *read(): AsyncGenerator<Buffer> {
    const buffer = Buffer.alloc(CHUNK_BYTES);
    while (!this.usesStreams) {
      const length = this.attempt(() => readSync(0, buffer, 0, CHUNK_BYTES, null));
      if (length > 0) yield Buffer.from(buffer.subarray(0, length));
      else if (!this.usesStreams) return;
    }
    yield* process.stdin;
  }

  write(text: string): void {
    const written = this.usesStreams ? 0 : this.attempt(() => writeSync(1, text));
    if (written === Buffer.byteLength(text)) return;
    this.usesStreams = true;
    process.stdout.write(Buffer.from(text).subarray(written));
  }

  /** The number of bytes moved. An error that lasts is met again, and reported, by the stream. */
  private attempt(call: () => number): number {
    try {
      return call();
    } catch {
      this.usesStreams = true;
      return 0;
    }
  }
}
