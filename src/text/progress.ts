const INTERVAL_MS = 200;
const ERASE_LINE = '\r\x1b[K';

/** One line that rewrites itself, on a terminal only. A quick run shows nothing. */
export class Progress {
  private dueMs: number;
  private isShown = false;

  constructor(
    private readonly terminal: { isTTY?: boolean; write(text: string): unknown },
    private readonly nowMs: () => number = Date.now,
    private readonly verb = 'Replaying',
  ) {
    this.dueMs = nowMs() + INTERVAL_MS;
  }

  show(line: number, shareRead: number | undefined): void {
    if (!this.terminal.isTTY || this.nowMs() < this.dueMs) return;
    const share = shareRead === undefined ? '' : ` (${Math.floor(shareRead * 100)}%)`;
    this.terminal.write(`${ERASE_LINE}${this.verb} line ${line.toLocaleString('en-US')}${share}`);
    this.dueMs = this.nowMs() + INTERVAL_MS;
    this.isShown = true;
  }

  clear(): void {
    if (this.isShown) this.terminal.write(ERASE_LINE);
  }
}
