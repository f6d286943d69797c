// Searches for a flow on which a driver and the reference differ, and shrinks it.
import type { DriverOptions } from '../../protocol/driver.js';
import { Session } from '../../driver/links/session.js';
import { CAPABILITIES, type Capability, type RuleSet } from '../../protocol/terms.js';
import { ruleSets } from '../../engine/index.js';
import type { Supports } from '../flows/choice.js';
import type { Flow } from '../flows/flow.js';
import { faultIn, play, type Play, type Sides } from './play.js';
import { canMakeMarket, flowsOf } from '../flows/generator.js';
import { lacksFor, ownFlows } from '../flows/own-flows.js';
import type { OwnMarket } from '../../protocol/own-market.js';
import { allOf } from '../../text/lists.js';
import { quoted } from '../../text/printable.js';
import { shrink } from '../flows/shrink.js';
import type { Charge } from '../../verdict/blame.js';
import { watch } from '../explore/watch.js';
import { Activity } from './activity.js';

const SHRINKING_MS = 60_000;

export interface FuzzOptions {
  readonly driver: DriverOptions;
  readonly rules: RuleSet;
  readonly seed: number;
  readonly runs: number;
  /** With these, every flow is on one of them. */
  readonly markets?: readonly OwnMarket[];
  readonly onProgress?: (progress: FuzzResult) => void;
}

export interface FuzzResult {
  /** Flows played, up to and including the first that differed. */
  runs: number;
  /** What the reference did in those flows. */
  readonly activity: Activity;
  /** Capabilities that the flows would have used, had the driver claimed them. */
  unclaimed?: Capability[];
  readonly capabilities?: readonly Capability[];
  /** Why no flow could be played. */
  readonly shortfall?: string;
  /** The shortest so far. */
  differing?: Play;
  /** How that flow breaks the spec, if it does. */
  charge?: Charge;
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
    const unplayed = { runs: 0, activity: new Activity() };
    const fault = await faultIn(driver.start());
    if (fault) return { ...unplayed, breaking: { turns: [], checks: () => [], fault } };
    const claimed = CAPABILITIES.filter((capability) => driver.supports(capability));
    const missed = new Set<Capability>();
    const supports: Supports = (feature) => {
      const capability = CAPABILITIES.find((each) => each === feature);
      // At 18 decimals, the last digits of a model's bound tell only how its floats were rounded.
      if (!capability) return feature !== 'decimals';
      if (!isUnder(options.rules, capability)) return false;
      if (!claimed.includes(capability)) missed.add(capability);
      return claimed.includes(capability);
    };
    if (!canMakeMarket(supports)) {
      return { ...unplayed, capabilities: claimed, shortfall: claimsTooLittle(claimed) };
    }
    for (const market of options.markets ?? []) {
      const lacks = lacksFor(market, supports);
      const shortfall = `the market ${quoted(market.name)} needs ${allOf(lacks)}`;
      if (lacks.length > 0) return { ...unplayed, capabilities: claimed, shortfall };
    }
    for (const compared of ['market-events', 'order-events'] as const) supports(compared);
    const result = await search({ reference, driver, supports }, options);
    const unclaimed = CAPABILITIES.filter((capability) => missed.has(capability));
    return { ...result, capabilities: claimed, unclaimed };
  } finally {
    await driver.close();
  }
}

function isUnder(rules: RuleSet, capability: Capability): boolean {
  if (capability === 'restart') return rules === 'spec';
  return capability !== 'model-free-triggers' || ruleSets[rules].hasModelFreeTriggers;
}

function claimsTooLittle(claimed: readonly Capability[]): string {
  return (
    'the driver claims too little to make a market: it needs a product, a risk model or model-free triggers, and a ' +
    `mark price method, and claims ${claimed.join(', ') || 'no capability'}`
  );
}

async function search(sides: Sides, options: FuzzOptions): Promise<FuzzResult> {
  const result: FuzzResult = { runs: 0, activity: new Activity() };

  async function differs(flow: Flow, activity?: Activity): Promise<boolean> {
    if (result.breaking) return false;
    const played = await play(flow, sides, activity);
    if (played.fault) result.breaking = played;
    if (played.difference) result.differing = played;
    options.onProgress?.(result);
    return played.difference !== undefined;
  }

  const sources = options.markets?.map((market, place) =>
    ownFlows(market, options.seed + place, sides.supports),
  ) ?? [flowsOf(options.seed, sides.supports)];
  while (result.runs < options.runs && !result.breaking) {
    const flow = sources[result.runs % sources.length]!.next().value;
    result.runs++;
    if (!(await differs(flow, result.activity))) continue;
    const shortest = await shrink(flow, differs, SHRINKING_MS);
    if (result.breaking) break;

    await sides.driver.close();
    const again = await play(shortest, sides);
    if (again.fault) return { ...result, breaking: again };
    const found = {
      ...result,
      recurs: again.difference !== undefined,
      stderr: sides.driver.stderr(),
    };
    const watched = options.rules === 'spec' ? await watch(shortest, sides.driver) : undefined;
    return { ...found, charge: watched?.examples[0]?.objection };
  }
  return result;
}
