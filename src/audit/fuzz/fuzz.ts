// Searches for a flow on which a driver and the reference differ, and shrinks it.
import fc from 'fast-check';
import type { DriverOptions } from '../../driver/driver.js';
import { Session } from '../../driver/session.js';
import type { RuleSet } from '../../driver/terms.js';
import { ruleSets } from '../../engine/rules/rule-sets.js';
import { UsageError } from '../../usage-error.js';
import type { Supports } from './choice.js';
import type { Flow } from './flow.js';
import { faultIn, play, type Play, type Sides } from './play.js';
import { randomFlow } from './random-flows.js';
import { productsOf } from './random-markets.js';

export interface FuzzOptions {
  readonly driver: DriverOptions;
  readonly rules: RuleSet;
  readonly seed: number;
  readonly runs: number;
  /** Only whether there is a difference matters. */
  readonly skipsShrinking?: boolean;
  readonly onProgress?: (progress: FuzzResult) => void;
}

export interface FuzzResult {
  /** Flows played, up to and including the first that differed. */
  runs: number;
  /** Acts after which the two sides were compared, in those flows. */
  comparisons: number;
  /** The shortest so far. */
  differing?: Play;
  /** Whether a driver that was started afresh showed that difference too. */
  recurs?: boolean;
  /** It is not shrunk, since each try could cost a timeout. */
  breaking?: Play;
}

export async function fuzz(options: FuzzOptions): Promise<FuzzResult> {
  const reference = new Session({ source: { kind: 'reference', rules: options.rules } });
  const driver = new Session(options.driver);
  try {
    const fault = await faultIn(driver.start());
    if (fault) return { runs: 0, comparisons: 0, breaking: { turns: [], fault } };
    const supports = await capabilitiesInPlay(driver, options.rules);
    return await search({ reference, driver, supports }, options);
  } finally {
    await driver.close();
  }
}

async function capabilitiesInPlay(driver: Session, rules: RuleSet): Promise<Supports> {
  const claimed = new Set((await driver.start()).capabilities);
  if (!ruleSets[rules].hasModelFreeTriggers) claimed.delete('model-free-triggers');
  const supports: Supports = (capability) => claimed.has(capability);
  const hasRiskModel = supports('log-normal-risk-model') || supports('simple-risk-model');
  if (hasRiskModel && productsOf(supports).length > 0) return supports;
  throw new UsageError(
    'the driver claims too little to make a market: it needs a product, a risk model and a ' +
      `mark price method, and claims ${[...claimed].join(', ') || 'no capability'}`,
  );
}

async function search(sides: Sides, options: FuzzOptions): Promise<FuzzResult> {
  const { seed, runs: numRuns, skipsShrinking: endOnFailure, onProgress } = options;
  const result: FuzzResult = { runs: 0, comparisons: 0 };
  let ownError: Error | undefined;

  async function agree(flow: Flow): Promise<boolean> {
    // fast-check cannot be stopped from inside, so after a fault all that is left passes unplayed.
    if (result.breaking ?? ownError) return true;
    try {
      const played = await play(flow, sides);
      if (!result.differing) {
        result.runs++;
        result.comparisons += played.turns.length;
      }
      if (played.fault) result.breaking = played;
      if (played.difference) result.differing = played;
      onProgress?.(result);
      return !played.fault && !played.difference;
    } catch (error) {
      // A fault of the fuzzer's own must not be shrunk and shown as the driver's.
      ownError = error as Error;
      return false;
    }
  }

  const property = fc.asyncProperty(randomFlow(sides.supports), agree);
  const details = await fc.check(property, { seed, numRuns, endOnFailure, unbiased: true });
  if (ownError) throw ownError;
  const [shortest] = details.counterexample ?? [];
  if (!shortest || result.breaking) return result;

  await sides.driver.close();
  const again = await play(shortest, sides);
  if (again.fault) return { ...result, breaking: again };
  return { ...result, recurs: again.difference !== undefined };
}
