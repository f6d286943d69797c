// `prim-conformance/monitor`: the reference's price monitor, for any order book.
import type { Breach as EngineBreach } from '../engine/price-monitoring/index.js';
import type { Bound, Breach, Trigger } from '../protocol/messages.js';
import {
  CHANGEABLE,
  expectKeys,
  InvalidTerms,
  priceReader,
  readTerms,
  timeOf,
} from './arguments.js';
import type { Decimal, MonitorTerms, TermChanges } from './arguments.js';
import { MarketMonitor } from './market-monitor.js';
import { readState, SAVED_VERSION, writeState, type SavedMonitor } from './saved.js';
import { writeBound, writeBreach } from './terms.js';
import { writeSeconds, type Units } from './units.js';

export { InvalidTerms };
export { WrongCallOrder } from './market-monitor.js';
export type { Bound, Breach, Decimal, MonitorTerms, SavedMonitor, TermChanges, Trigger };
export type { PriceModel } from './terms.js';

export type Refusal = InvalidTerms['refusal'] & { readonly breach?: Breach };

export interface GoOn {
  readonly action: 'go-on';
}
export interface Refuse {
  readonly action: 'refuse';
  /** It can stand in a driver's reply. */
  readonly refusal: Refusal;
}
export interface Halt<Action extends 'start-auction' | 'extend-auction'> {
  readonly action: Action;
  /** In seconds. */
  readonly until: string;
  readonly breach: Breach;
}

const GO_ON: GoOn = Object.freeze({ action: 'go-on' });
/** Any model will do, where only triggers are in question. */
const SOME_TERMS = {
  tick: 1,
  riskModel: { kind: 'simple', maxMoveUp: '1', maxMoveDown: '1' },
} as const;

/** For triggers that no market has yet, such as the network's default. */
export function checkTriggers(triggers: readonly Trigger[]): GoOn | Refuse {
  return unlessInvalid(() => readTerms({ ...SOME_TERMS, triggers }));
}

/** One market's monitor. It has no clock: times are seconds on the venue's own. */
export class PriceMonitor {
  private written: MonitorTerms;
  private core: MarketMonitor;
  private readonly units: Units;
  private readonly priceOf: (price: Decimal) => bigint;

  /** Throws InvalidTerms, whose `refusal` says why. */
  constructor(given: MonitorTerms) {
    expectKeys(given, [...CHANGEABLE, 'tick', 'decimals'], 'terms');
    const { written, terms, units } = readTerms(given);
    this.written = written;
    this.units = units;
    this.priceOf = priceReader(units);
    this.core = new MarketMonitor(terms, 0);
  }

  static load(saved: SavedMonitor): PriceMonitor {
    const version: unknown = saved?.version;
    if (version !== SAVED_VERSION) {
      throw new TypeError(
        `saved monitor: this release reads version ${SAVED_VERSION}, not ${String(version)}`,
      );
    }
    try {
      const monitor = new PriceMonitor(saved.terms);
      monitor.core = MarketMonitor.resume(monitor.core.terms, readState(saved, monitor.units));
      return monitor;
    } catch (error) {
      throw new TypeError(`saved monitor: ${(error as Error).message}`, { cause: error });
    }
  }

  save(): SavedMonitor {
    return writeState(this.core.state, this.written, this.units);
  }

  /** As they were last given. */
  get triggers(): Trigger[] {
    return this.written.triggers.map((trigger) => ({ ...trigger }));
  }

  /** The running price auction, with its extensions so far. */
  get auction(): { readonly start: string; readonly end: string } | undefined {
    const { auction } = this.core;
    return auction && { start: writeSeconds(auction.startMs), end: writeSeconds(auction.endMs) };
  }

  /** Rounded inwards to the tick. A trigger that has fired has none until the auction ends. */
  bounds(): Bound[] {
    return this.core.bounds().map((bound) => writeBound(bound, this.units));
  }

  /** Call it before anything else happens at a new time. After `period-over`, call `periodOver`. */
  timePasses(time: Decimal): GoOn | { readonly action: 'period-over' } {
    return this.core.timePasses(timeOf(time)) ? { action: 'period-over' } : GO_ON;
  }

  /** The opening auction has ended, and this is the first mark price. */
  open(price: Decimal): GoOn {
    this.core.open(this.priceOf(price));
    return GO_ON;
  }

  /** Ask before any of them trades. A persistent order is one that may rest in an auction. */
  checkFills(
    prices: readonly Decimal[],
    { persistent }: { readonly persistent: boolean },
  ): GoOn | Refuse | Halt<'start-auction'> {
    if (typeof persistent !== 'boolean') throw new TypeError('persistent: expected true or false');
    const breach = this.core.checkFills(prices.map(this.priceOf), persistent);
    if (!breach) return GO_ON;
    if (persistent) return this.halt('start-auction', breach);
    const detail = 'a non-persistent order would trade out of bounds';
    return {
      action: 'refuse',
      refusal: { reason: 'price-out-of-bounds', detail, breach: writeBreach(breach, this.units) },
    };
  }

  /** Only after `go-on` is it the mark price, and a part of the history. */
  checkMarkPrice(price: Decimal): GoOn | Refuse | Halt<'start-auction'> {
    const breach = this.core.checkMarkPrice(this.priceOf(price));
    if (breach !== 'discarded') return breach ? this.halt('start-auction', breach) : GO_ON;
    return {
      action: 'refuse',
      refusal: { reason: 'continuous-only', detail: 'a price auction is running' },
    };
  }

  /** With no price, the book does not cross. After `end-auction`, uncross it and call `auctionEnded`. */
  periodOver(
    indicativePrice: Decimal | undefined,
  ): Halt<'extend-auction'> | { readonly action: 'end-auction' } {
    const breach = this.core.periodOver(
      indicativePrice === undefined ? undefined : this.priceOf(indicativePrice),
    );
    return breach ? this.halt('extend-auction', breach) : { action: 'end-auction' };
  }

  /** The price is that of the uncrossing, if there was one. It is then the mark price, unchecked. */
  auctionEnded(lastTradedPrice: Decimal): GoOn {
    this.core.auctionEnded(this.priceOf(lastTradedPrice));
    return GO_ON;
  }

  /** What is left out keeps its value. After `refuse`, nothing has changed. */
  update(changes: TermChanges): GoOn | Refuse {
    expectKeys(changes, CHANGEABLE, 'changes');
    const given = Object.entries(changes).filter(([, value]) => value !== undefined);
    return unlessInvalid(() => {
      const { written, terms } = readTerms({ ...this.written, ...Object.fromEntries(given) });
      this.core.update(terms);
      this.written = written;
    });
  }

  private halt<Action extends 'start-auction' | 'extend-auction'>(
    action: Action,
    breach: EngineBreach,
  ): Halt<Action> {
    return { action, until: this.auction!.end, breach: writeBreach(breach, this.units) };
  }
}

function unlessInvalid(work: () => unknown): GoOn | Refuse {
  try {
    work();
    return GO_ON;
  } catch (error) {
    if (error instanceof InvalidTerms) return { action: 'refuse', refusal: error.refusal };
    throw error;
  }
}
