import { Spool } from '../spool.js';

/** Sorts by time in flat memory: sorted runs wait in temporary files, and are merged. Ties keep their order. */
export class Sorter<T extends { readonly timeMs: number }> {
  private run: T[] = [];
  private readonly runs: Spool<T>[] = [];

  constructor(private readonly runLength = 250_000) {}

  push(item: T): void {
    if (this.run.push(item) >= this.runLength) this.endRun();
  }

  *[Symbol.iterator](): Generator<T, void> {
    this.endRun();
    const sources = this.runs.map((run) => run[Symbol.iterator]());
    const heads = sources.map((source) => source.next().value);
    const timeAt = (index: number): number => heads[index]?.timeMs ?? Infinity;
    for (;;) {
      const next = heads.reduce(
        (best, _, index) => (timeAt(index) < timeAt(best) ? index : best),
        0,
      );
      const item = heads[next];
      if (!item) return;
      yield item;
      heads[next] = sources[next]!.next().value;
    }
  }

  close(): void {
    for (const run of this.runs) run.close();
  }

  private endRun(): void {
    const spool = new Spool<T>();
    this.runs.push(spool);
    for (const item of this.run.sort((a, b) => a.timeMs - b.timeMs)) spool.push(item);
    this.run = [];
  }
}
