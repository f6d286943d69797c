// Searches for a flow on which a driver and the reference differ, and shrinks it.
import fc from 'fast-check';
import type { DriverOptions } from '../../driver/protocol/driver.js';
import { Session } from '../../driver/links/session.js';
import { CAPABILITIES, type Capability, type RuleSet } from '../../driver/protocol/terms.js';
import { ruleSets } from '../../engine/index.js';
import { UsageError } from '../../usage-error.js';
import type { Supports } from './choice.js';
import type { Flow } from './flow.js';
import { faultIn, play, type Play, type Sides } from './play.js';
import { randomFlow } from './random-flows.js';
import { productsOf } from './random-markets.js';
import { Tally } from './tally.js';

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
  /** What the reference did in those flows. */
  readonly tally: Tally;
  /** Capabilities that the flows would have used, had the driver claimed them. */
  unclaimed?: Capability[];
  /** The shortest so far. */
  differing?: Play;
  /** Whether a driver that was started afresh showed that difference too. */
  recurs?: boolean;
  /** What that driver wrote to its standard error. */
  stderr?: string;
  /** It is not shrunk, since each try could cost a timeout. */
  breaking?: Play;
}

export async function fuzz(options: FuzzOptions): Promise<FuzzResult> {
  const reference = new Session({ source: { kind: 'reference', rules: options.rules } });
  const driver = new Session(options.driver);
  try {
    const fault = await faultIn(driver.start());
    if (fault)
      return { runs: 0, tally: new Tally(), breaking: { turns: [], checks: () => [], fault } };
    const claimed = CAPABILITIES.filter((capability) => driver.supports(capability));
    const missed = new Set<Capability>();
    const supports: Supports = (capability) => {
      if (!isUnder(options.rules, capability)) return false;
      if (!claimed.includes(capability)) missed.add(capability);
      return claimed.includes(capability);
    };
    demandMarket(supports, claimed);
    for (const compared of ['market-events', 'order-events'] as const) supports(compared);
    const result = await search({ reference, driver, supports }, options);
    return { ...result, unclaimed: CAPABILITIES.filter((capability) => missed.has(capability)) };
  } finally {
    await driver.close();
  }
}

function isUnder(rules: RuleSet, capability: Capability): boolean {
  return capability !== 'model-free-triggers' || ruleSets[rules].hasModelFreeTriggers;
}

function demandMarket(supports: Supports, claimed: readonly Capability[]): void {
  const hasRiskModel = supports('log-normal-risk-model') || supports('simple-risk-model');
  if (hasRiskModel && productsOf(supports).length > 0) return;
  throw new UsageError(
    'the driver claims too little to make a market: it needs a product, a risk model and a ' +
      `mark price method, and claims ${claimed.join(', ') || 'no capability'}`,
  );
}

async function search(sides: Sides, options: FuzzOptions): Promise<FuzzResult> {
  const { seed, runs: numRuns, skipsShrinking: endOnFailure, onProgress } = options;
  const result: FuzzResult = { runs: 0, tally: new Tally() };
  let ownError: Error | undefined;

  async function agree(flow: Flow): Promise<boolean> {
    // fast-check cannot be stopped from inside, so after a fault all that is left passes unplayed.
    if (result.breaking ?? ownError) return true;
    try {
      const isShrinking = result.differing !== undefined;
      const played = await play(flow, sides, isShrinking ? undefined : result.tally);
      if (!isShrinking) result.runs++;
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
  return { ...result, recurs: again.difference !== undefined, stderr: sides.driver.stderr() };
}
