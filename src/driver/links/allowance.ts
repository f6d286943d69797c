// Keeps replies in proportion to what was asked, so that no run or report grows with a driver's whim.
import { excerpt } from '../../text/printable.js';
import type { Reply, Request } from '../../protocol/messages.js';

const MAX_TEXT_LENGTH = 300;
const SPARE_ENTRIES = 500;
const ENTRIES_PER_COMMAND = 10;

/** What the requests since the last reset can account for. */
export class Allowance {
  private entries = SPARE_ENTRIES;
  private triggers = SPARE_ENTRIES;
  private readonly longNames = new Set<string>();

  grant(request: Request): void {
    if (request.op === 'view') return;
    this.entries += ENTRIES_PER_COMMAND;
    for (const value of Object.values(request)) {
      if (isLong(value)) this.longNames.add(value);
      if (!Array.isArray(value)) continue;
      this.triggers += value.length;
      this.entries += value.length;
    }
    // A venue may trade and refill an iceberg peak by peak.
    if ('iceberg' in request && request.iceberg) {
      this.entries += ENTRIES_PER_COMMAND * Math.abs(+request.size / +request.iceberg.peak || 0);
    }
  }

  /** An answer completes "The driver …". */
  problemWith(reply: Reply): string | undefined {
    const { entries, triggers } = this;
    const view = 'view' in reply ? reply.view : undefined;
    const lists = [
      ['capabilities', 'capabilities' in reply ? reply.capabilities : [], entries],
      ['events', 'events' in reply ? reply.events : [], entries],
      ['orders', view?.book, entries],
      ['accounts', view?.money?.accounts, entries],
      ['triggers', view?.triggers, triggers],
      ['bounds', view?.bounds, triggers],
    ] as const;
    for (const [what, { length } = [], most] of lists) {
      if (length <= most) continue;
      return `listed ${length} ${what}, far more than the requests since the last reset can account for`;
    }
  }

  /** Cuts, in place, each long text of a sound reply that is not a name of ours. */
  cutTexts(reply: object): void {
    const fields = reply as Record<string, unknown>;
    for (const key in fields) {
      // A step asked for this, and gets it whole.
      const value = key === 'data' ? undefined : fields[key];
      if (typeof value === 'object' && value) this.cutTexts(value);
      else if (isLong(value) && !this.longNames.has(value)) {
        // A copy, since a slice would keep the whole text alive.
        fields[key] = Buffer.from(excerpt(value, MAX_TEXT_LENGTH)).toString();
      }
    }
  }
}

function isLong(value: unknown): value is string {
  return typeof value === 'string' && value.length > MAX_TEXT_LENGTH;
}
