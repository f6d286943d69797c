// The reference's monitor, with a way to take its state out and put it back.
import type { HistoryEntry } from '../price-monitoring/index.js';
import { CountingHistory, QuickMonitor } from './quick-monitor.js';

/** The mark prices of one instant. */
export interface Instant {
  readonly timeMs: number;
  readonly total: bigint;
  readonly count: bigint;
}

export interface MonitorState {
  /** The last may be the present one. */
  readonly history: readonly Instant[];
  /** The first mark price of the present instant. */
  readonly firstNow?: bigint;
  /** The triggers that are off until the auction ends, by their place in the order of checking. */
  readonly inactive: readonly number[];
  readonly hasFiredInThisAuction: boolean;
  readonly awaitsOpeningPrice: boolean;
}

type HistoryState = Pick<MonitorState, 'history' | 'firstNow'>;

class ResumableHistory extends CountingHistory {
  get state(): HistoryState {
    const history: Instant[] = [];
    for (let entry: HistoryEntry | undefined = this.earliest; entry; entry = entry.next) {
      history.push({ timeMs: entry.timeMs, total: entry.numerator, count: entry.denominator });
    }
    const { present, nowMs: timeMs } = this;
    if (present) history.push({ timeMs, total: present.total, count: present.weight });
    return { history, firstNow: present?.first.numerator };
  }

  resume({ history, firstNow }: HistoryState): void {
    const { nowMs } = this;
    for (const { timeMs, total, count } of history) {
      this.advanceTo(timeMs);
      this.present = { first: this.entryOf(firstNow ?? total / count, 1n), total, weight: count };
    }
    this.advanceTo(nowMs);
  }
}

export class ResumableMonitor extends QuickMonitor {
  override readonly history = new ResumableHistory(this.context.clock.nowMs);

  get state(): MonitorState {
    const inactive = this.triggers.flatMap(({ isActive }, place) => (isActive ? [] : place));
    const { hasFiredInThisAuction, awaitsOpeningPrice } = this;
    return { ...this.history.state, inactive, hasFiredInThisAuction, awaitsOpeningPrice };
  }

  /** For a monitor that has only been configured. */
  resume(state: MonitorState): void {
    this.history.resume(state);
    this.hasFiredInThisAuction = state.hasFiredInThisAuction;
    this.awaitsOpeningPrice = state.awaitsOpeningPrice;
    for (const [place, each] of this.triggers.entries())
      each.isActive = !state.inactive.includes(place);
  }
}
