// One flow on both sides, compared after every instruction.
import { DriverFault, type Session } from '../../driver/links/session.js';
import { Exchange } from '../../observe/exchange/exchange.js';
import { Referee } from '../../referee/referee.js';
import { instructionsOf } from '../flows/instructions.js';
import { checksOf, isSameStep, outcomeOf, type Check } from './checks.js';
import type { Supports } from '../flows/choice.js';
import type { Flow } from '../flows/flow.js';
import type { Instruction } from '../flows/step.js';
import type { Activity } from './activity.js';
import { Player } from '../flows/player.js';

export interface Sides {
  readonly reference: Session;
  readonly driver: Session;
  readonly supports: Supports;
}

export interface Turn {
  readonly instruction: Instruction;
  /** The check that expects it, if the reference refused the instruction. */
  readonly refusal: Check | undefined;
}

/** The turns end at the first difference or fault, if there is one. */
export interface Play {
  readonly turns: readonly Turn[];
  /** How the reference stood after the last. */
  readonly checks: () => Check[];
  readonly difference?: { readonly expected: Check; readonly actual: Check | undefined };
  readonly fault?: DriverFault;
}

export async function play(flow: Flow, sides: Sides, activity?: Activity): Promise<Play> {
  const implementation = await sides.reference.start();
  const capabilities = implementation.capabilities.filter((each) => sides.driver.supports(each));
  const exchange =
    activity && new Exchange(new Referee(activity.rulings), { ...implementation, capabilities });
  const reference = new Player(sides.reference, (request, reply) => {
    exchange?.observe(request, reply);
    if ('events' in reply) activity?.count(reply);
  });
  const driver = new Player(sides.driver);
  const turns: Turn[] = [];
  const checks = (): Check[] => checksOf(reference, sides.supports);
  let fault = await faultIn(sides.driver.start());
  if (fault) return { turns, checks, fault };

  for (const instruction of instructionsOf(flow, reference)) {
    // A child process works on its side while this one works on the reference.
    [fault] = await Promise.all([faultIn(driver.play(instruction)), reference.play(instruction)]);
    turns.push({ instruction, refusal: reference.refused && outcomeOf(reference) });
    if (fault) return { turns, checks, fault };
    if (activity) activity.comparisons++;
    // Replies that agree to the letter need not be read, which is most of the work.
    if (JSON.stringify(reference.replies) === JSON.stringify(driver.replies)) continue;
    const difference = firstDifference(checks(), checksOf(driver, sides.supports));
    if (difference) return { turns, checks, difference };
  }
  return { turns, checks };
}

function firstDifference(reference: Check[], driver: Check[]): Play['difference'] {
  for (const expected of reference) {
    const { topic, market } = expected;
    const actual = driver.find((check) => check.topic === topic && check.market === market);
    if (!isSameStep(expected, actual)) return { expected, actual };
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
