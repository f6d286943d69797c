// Unpacks gzip to the end of the input. Left alone, zlib stops in silence at a zero after a member.
import { finished } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { messageOf } from '../text/printable.js';
import { UsageError } from '../text/usage-error.js';

/** All that a piece unpacks to is held at once, and it may be a thousand times as much. */
const PIECE_BYTES = 32 * 1024;

export async function* gunzipped(
  name: string,
  bytes: AsyncIterable<Buffer>,
): AsyncGenerator<Buffer> {
  const gunzip = createGunzip({ chunkSize: 2 * PIECE_BYTES });
  const unpacked: Buffer[] = [];
  let wake = (): void => {};
  gunzip.on('data', (chunk: Buffer) => unpacked.push(chunk)).on('error', () => wake());
  const requireSound = (): void => {
    if (!gunzip.errored) return;
    throw new UsageError(
      `${name}: the gzip data is damaged or cut short (${messageOf(gunzip.errored)}): copy the file again`,
    );
  };

  let given = 0;
  try {
    for await (const chunk of bytes) {
      for (let at = 0; at < chunk.length; at += PIECE_BYTES) {
        const piece = chunk.subarray(at, at + PIECE_BYTES);
        if (gunzip.bytesWritten === given) {
          const ready = unpacked.splice(0);
          const written = new Promise<void>((resolve) => {
            wake = resolve;
            gunzip.write(piece, () => resolve());
          });
          // zlib works on the next piece while the last is read.
          yield* ready;
          await written;
          requireSound();
        }
        const unread = piece.subarray(Math.max(gunzip.bytesWritten - given, 0));
        given += piece.length;
        if (unread.every((byte) => byte === 0)) continue;
        throw new UsageError(
          `${name}: more data follows the zero bytes after the gzip data, at byte ${gunzip.bytesWritten}: unpack each part, and join the text`,
        );
      }
    }
    await finished(gunzip.end()).catch(() => {});
    requireSound();
    yield* unpacked;
  } finally {
    gunzip.destroy();
  }
}
