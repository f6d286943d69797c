// One flow on both sides, compared after every act.
import { DriverFault, type Session } from '../../driver/session.js';
import { actsOf } from './acts.js';
import { checksOf, isSameStep, type Checks } from './checks.js';
import type { Supports } from './choice.js';
import type { Flow } from './flow.js';
import type { Act, Step } from './step.js';
import type { Tally } from './tally.js';
import { VenueLog } from './venue-log.js';

export interface Sides {
  readonly reference: Session;
  readonly driver: Session;
  readonly supports: Supports;
}

/** An act, and how the reference stood after it. */
export interface Turn {
  readonly act: Act;
  readonly isRefused: boolean;
  readonly checks: Checks;
}

export interface Difference {
  readonly topic: string;
  readonly expected: Step;
  readonly actual: Step | undefined;
}

/** The turns end at the first difference or fault, if there is one. */
export interface Play {
  readonly turns: readonly Turn[];
  readonly difference?: Difference;
  readonly fault?: DriverFault;
}

export async function play(flow: Flow, sides: Sides, tally?: Tally): Promise<Play> {
  const reference = new VenueLog(sides.reference, tally);
  const driver = new VenueLog(sides.driver);
  const turns: Turn[] = [];
  await sides.reference.start();
  let fault = await faultIn(sides.driver.start());
  if (fault) return { turns, fault };

  for (const act of actsOf(flow, reference)) {
    // A child process works on its side while this one works on the reference.
    [fault] = await Promise.all([faultIn(driver.play(act)), reference.play(act)]);
    const checks = checksOf(reference, sides.supports);
    turns.push({ act, checks, isRefused: reference.refused !== undefined });
    if (fault) return { turns, fault };
    if (tally) tally.comparisons++;
    const difference = firstDifference(checks, checksOf(driver, sides.supports));
    if (difference) return { turns, difference };
  }
  return { turns };
}

function firstDifference(reference: Checks, driver: Checks): Difference | undefined {
  for (const [topic, expected] of reference) {
    const actual = driver.get(topic);
    if (!isSameStep(expected, actual)) return { topic, expected, actual };
  }
}

export async function faultIn(work: Promise<unknown>): Promise<DriverFault | undefined> {
  try {
    await work;
  } catch (error) {
    if (error instanceof DriverFault) return error;
    throw error;
  }
}
