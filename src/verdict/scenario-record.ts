// What the World tells the verdicts about a scenario. It travels in Cucumber's messages, as an
// attachment of the After hook.
import type { DriverFlaw, DriverOptions } from '../protocol/driver.js';
import type { Implementation, MarketView } from '../protocol/messages.js';
import type { Capability } from '../protocol/terms.js';
import type { Charge } from './blame.js';

export const SCENARIO_RECORD_MEDIA_TYPE = 'application/vnd.prim.scenario+json';

/** A scenario cannot run as it is written. Cucumber's messages give the name of an error's class. */
export class Mistake extends Error {}

/** Cucumber's world parameters. Without them a run uses the reference engine under `spec`. */
export interface WorldParameters {
  readonly driver?: DriverOptions;
  /** A failed scenario is played again with the referee watching, which judges only under `spec`. */
  readonly findsCauses?: boolean;
  /** A check that is not modelled fails. */
  readonly strict?: boolean;
}

/** A market as it stood after a step that acted on it. */
export interface Frame extends Pick<MarketView, 'mode' | 'auction' | 'markPrice' | 'bounds'> {
  /** Index into the pickle's steps. */
  readonly step: number;
  readonly market: string;
  readonly timeSeconds: number;
  /** Since the frame before, each at the time of its block. */
  readonly trades: readonly { timeSeconds: number; price: string; size: string }[];
}

export interface StoryLine {
  /** Index into the pickle's steps. */
  readonly step: number;
  readonly market: string;
  readonly timeSeconds: number;
  /** A `turn` is a breach, or an auction's start, extension or end. `detail` is for `--explain`. */
  readonly weight: 'turn' | 'detail';
  readonly text: string;
}

export interface ScenarioRecord {
  /** Absent if the handshake failed. */
  implementation?: Implementation;
  /** Steps that compared something with the implementation and found it so. */
  checks: number;
  /** A scenario in Vega's steps earns no criterion a pass. */
  usedVegaSteps: boolean;
  /** One entry for each check that was passed over: on money, or a cell that Vega ignores. */
  notModelled: string[];
  /** The scenario stopped because the implementation lacks this. */
  unsupported?: Capability;
  /** The scenario is tagged `@extreme`, and stopped because the implementation refused this. */
  limit?: string;
  /** The scenario stopped because the driver broke, which is no verdict on the implementation. */
  driverFault?: { message: string; gaveUp: boolean };
  /** The scenario stopped at a check that failed. */
  mismatch?: { expected: string; actual: string };
  /** What the referee first objected to when a failed scenario was played again. */
  evidence?: { charge?: Charge; driverFlaw?: DriverFlaw };
  frames: Frame[];
  /** What happened and why, in order. Every report tells it from here. */
  story?: StoryLine[];
}
