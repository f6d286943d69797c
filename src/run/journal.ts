// What the processes of a run tell each other, where Cucumber has no message for it. It is a
// folder, since a worker that is ending may have no time to send anything.
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { WriteFailure } from '../driver/links/errors.js';
import { messageOf } from '../text/printable.js';

export type Entry =
  /** A worker got through its BeforeAll hooks, or through its AfterAll hooks. */
  | { readonly kind: 'began' | 'ended' }
  /** An error that nothing awaited, and the scenario whose step set it off. */
  | { readonly kind: 'stray'; readonly message: string; readonly pickleId?: string };

export class Journal {
  private readonly entries: string;
  private readonly stop: string;

  constructor(readonly folder: string) {
    this.entries = join(folder, 'journal');
    this.stop = join(folder, 'stop');
  }

  add(entry: Entry): void {
    try {
      appendFileSync(this.entries, `${JSON.stringify(entry)}\n`);
    } catch (error) {
      throw new WriteFailure(`cannot write to ${this.entries}: ${messageOf(error)}`);
    }
  }

  read(): Entry[] {
    const lines = existsSync(this.entries) ? readFileSync(this.entries, 'utf8').split('\n') : [];
    return lines.slice(0, -1).map((line) => JSON.parse(line) as Entry);
  }

  askToStop(): void {
    writeFileSync(this.stop, '');
  }

  get isAskedToStop(): boolean {
    return existsSync(this.stop);
  }
}
