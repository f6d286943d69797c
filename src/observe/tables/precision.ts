// How finely a table is stamped, as far as its times show.
import { Unreadable } from '../../markets/prices/rows.js';
import { isNumber } from '../../markets/prices/times.js';
import { quoted } from '../../text/printable.js';

const [SECOND_MS, MINUTE_MS] = [1000, 60_000];
const UNITS_MS = [MINUTE_MS, SECOND_MS, 100, 10, 1];
/** So many whole seconds in a row are no chance, though other rows of a joined file are finer. */
const RUN_OF_SECONDS = 5;
/** Real trades do not all come on the minute, several at a time. */
const REPEATS_ON_THE_MINUTE = 10;

export class Precision {
  private place = 0;
  private lastMs = NaN;
  private wholeSeconds = 0;
  private repeats = 0;
  private readonly showsSeconds: boolean;

  /** From how the first times are written. */
  constructor(texts: readonly string[]) {
    const hasClock = (text: string): boolean =>
      isNumber(text) || (/\d:\d\d|\d{6}\D*$/.test(text) && !/^\d{8}$/.test(text));
    if (texts[0] && !texts.some(hasClock)) {
      throw new Unreadable(
        `the time ${quoted(texts[0])} has no time of day: export it, or join its column to the date's as DATE+TIME`,
      );
    }
    this.showsSeconds = texts.some((text) => !text.includes(':') || /:\d\d:\d\d/.test(text));
  }

  /** The step between its times. */
  get ms(): number {
    const unitMs = UNITS_MS[this.place]!;
    if (unitMs < SECOND_MS) return this.wholeSeconds >= RUN_OF_SECONDS ? SECOND_MS : unitMs;
    return this.showsSeconds && this.repeats < REPEATS_ON_THE_MINUTE ? SECOND_MS : unitMs;
  }

  /** `follows` if the row before was of the same market. */
  hear(timeMs: number, follows = true): void {
    if (timeMs === this.lastMs) return void (this.repeats += Number(follows));
    this.lastMs = timeMs;
    while (timeMs % UNITS_MS[this.place]! !== 0) this.place++;
    if (this.wholeSeconds < RUN_OF_SECONDS)
      this.wholeSeconds = timeMs % SECOND_MS === 0 ? this.wholeSeconds + 1 : 0;
  }
}
