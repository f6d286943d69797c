import { figure } from './wording.js';

const REDRAW_MS = 200;
const ERASE_LINE = '\r\x1b[K';

/** How far a command has got. A terminal gets one line that rewrites itself, unless the work is quick. */
export class Progress {
  private lastMs = Date.now();
  private shown = '';

  /** `logEveryMs` is how often a stream that is no terminal, such as a CI log, gets a line. */
  constructor(
    private readonly logEveryMs = Infinity,
    private readonly stream: { isTTY?: boolean; write(text: string): unknown } = process.stderr,
  ) {}

  /** A milestone is shown at once, and in a log too. */
  show(text: string, isMilestone = false): void {
    const { isTTY } = this.stream;
    const isDue = Date.now() - this.lastMs >= (isTTY ? REDRAW_MS : this.logEveryMs);
    if (text === this.shown || !(isDue || isMilestone)) return;
    // The cursor goes back, so that whatever else is printed starts at the margin.
    this.stream.write(isTTY ? `${ERASE_LINE}${text}\r` : `${text}\n`);
    this.lastMs = Date.now();
    this.shown = text;
  }

  clear(): void {
    if (this.stream.isTTY && this.shown) this.stream.write(ERASE_LINE);
    this.shown = '';
  }
}

/** `line 25,000 (50%)`. A pipe has no known length, and so no share. */
export function placeInFile(line: number, shareRead: number | undefined): string {
  const share = shareRead === undefined ? '' : ` (${Math.floor(shareRead * 100)}%)`;
  return `line ${figure(line)}${share}`;
}
