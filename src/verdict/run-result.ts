// The result of a whole run. Every report is made from this alone.
import type { DriverFlaw } from '../protocol/driver.js';
import type { Implementation } from '../protocol/messages.js';
import type { Capability, RuleSet } from '../protocol/terms.js';
import type { Provenance } from './provenance.js';
import type { Exploration, ExploredObjection } from './exploration.js';
import type { Charge } from './blame.js';
import type { Finding } from './findings/finding.js';
import type { Criterion } from '../spec/criteria.js';
import type { Requirement, RequirementName } from '../spec/requirements.js';
import type { RequirementStanding, Result } from './result.js';
import type { ScenarioRecord } from './scenario-record.js';
import type { Verdict } from './verdict.js';

/** `driver-fault` and `not-run` (the run stopped first) say nothing about the implementation. */
export type Outcome = 'passed' | 'failed' | 'unsupported' | 'driver-fault' | 'not-run';

/** Why a scenario that did not pass counts for nothing: see `waivers.ts`. */
export type Waiver = 'limit' | 'optional' | 'decision';

export const VERDICTS = [
  'passed',
  'failed',
  // Nothing failed, but the implementation lacks a capability that it takes to pass.
  'unsupported',
  // Nothing failed, but the driver broke or the run stopped before all of its scenarios ran.
  'inconclusive',
  // No scenario of this run can earn it a pass.
  'uncovered',
  'not-applicable',
] as const;
export type CriterionVerdict = (typeof VERDICTS)[number];

export interface StepResult {
  /** As written, without the space: `Given`, `And`, `*`. */
  readonly keyword: string;
  readonly text: string;
  readonly line: number;
  readonly table?: readonly (readonly string[])[];
  readonly docString?: string;
  /** An unknown or ambiguous phrase is `failed`. */
  readonly status: 'passed' | 'failed' | 'skipped';
  readonly message?: string;
}

/** What a user's step or hook attached or logged. */
export interface Attached {
  readonly mediaType: string;
  readonly fileName?: string;
  readonly body: string;
  readonly isBase64: boolean;
}

export interface ScenarioResult {
  readonly feature: string;
  readonly featureDescription?: string;
  /** With that of its rule, and of its Examples. */
  readonly description?: string;
  readonly name: string;
  /** For a row of Examples, its cells: `product = spot, price = 1050`. */
  readonly example?: string;
  /** The file, with forward slashes. Shipped features are `features/...` wherever installed. */
  readonly uri: string;
  /** Of the scenario, or of its row of Examples. */
  readonly line: number;
  /** With their `@`. */
  readonly tags: readonly string[];
  /** Codes of the criteria that it counts for or against. */
  readonly criteria: readonly string[];
  readonly decision: boolean;
  readonly protections: readonly string[];
  readonly outcome: Outcome;
  /** Why it did not pass. */
  readonly message?: string;
  /** It failed by a mistake of its author's, which says nothing of the venue. */
  readonly isMistaken?: boolean;
  readonly waived?: Waiver;
  /** The reason that the list of known failures gives, if it excuses this outcome. */
  readonly knownFailure?: string;
  /** The number of the finding because of which it fell short. */
  readonly finding?: number;
  readonly durationSeconds: number;
  /** Background included, so that `Frame.step` is an index into these. */
  readonly steps: readonly StepResult[];
  readonly record?: ScenarioRecord;
  readonly attachments?: readonly Attached[];
}

export interface ObjectionResult extends ExploredObjection {
  /** Codes of the criteria that it fails. */
  readonly criteria: readonly string[];
  /** It only follows from a mistake under another requirement, so it breaks none of its own. */
  readonly follows?: boolean;
  readonly finding?: number;
  readonly knownFailure?: string;
}

/** The scenarios of a run, with their waivers, and the referee's objections. */
export interface Shortfalls {
  readonly scenarios: readonly ScenarioResult[];
  readonly objections: readonly ObjectionResult[];
}

export interface RunFinding extends Finding, Shortfalls {
  /** From 1, in the order in which to mend them. */
  readonly number: number;
  /** Codes of those that it fails. */
  readonly criteria: readonly string[];
  /** The shortest case that shows it. */
  readonly example: ScenarioResult | ObjectionResult;
  /** What the referee saw in that case, if it is a scenario. */
  readonly charge?: Charge;
  /** If this is the cause, it tells more than the case does. */
  readonly driverFlaw?: DriverFlaw;
  /** It runs that case again. */
  readonly command?: string;
}

/** A criterion or a protection, as its scenarios leave it. */
export interface Judgement {
  readonly verdict: CriterionVerdict;
  /** The reason that the list of known failures gives, if it excuses all that went wrong. */
  readonly knownFailure?: string;
  /** The same objects as in `RunResult.scenarios`. */
  readonly scenarios: readonly ScenarioResult[];
}

export interface CriterionResult extends Criterion, Judgement {
  readonly requirements: readonly RequirementName[];
  readonly objections: readonly ObjectionResult[];
  /** The numbers of those because of which it did not pass. */
  readonly findings: readonly number[];
  /** The run is partial, and has none of its scenarios. */
  readonly isUnchosen?: boolean;
}

export interface RequirementResult extends Requirement, RequirementStanding {
  /** Those that show it. */
  readonly scenarios: readonly ScenarioResult[];
  readonly tested: { readonly byScenarios: number; readonly byReferee: number };
  readonly objection?: ObjectionResult;
  /** It is `untested` only because another requirement's breach stood in the way. */
  readonly isObscured?: boolean;
}

/** Its name is as in the tag `@protection:NAME`. */
export type ProtectionResult = Judgement & { readonly name: string; readonly summary: string };

/** As much of a scenario as an entry in a list can name. */
export type Nameable = Pick<ScenarioResult, 'uri' | 'name' | 'example' | 'criteria'>;

/** What a run found, before anything is excused or judged. */
export interface Examined {
  readonly provenance?: Provenance;
  readonly rules: RuleSet;
  /** Not all of the shipped suite was chosen, so a criterion may have no scenario. */
  readonly partial: boolean;
  /** How many of the chosen scenarios belong to other rules, and are in no count. */
  readonly leftOutByRules: number;
  readonly scenarios: readonly ScenarioResult[];
  /** What went wrong outside any scenario. */
  readonly errors: readonly string[];
  /** Only a full run under `spec` has one. */
  readonly exploration?: Exploration;
  /** To follow "since". */
  readonly whyUnexplored?: string;
  /** No driver was given. */
  readonly isReference?: boolean;
  readonly warnings?: readonly string[];
  /** Capabilities that the run insists on, from `--require`. `--strict` insists on all. */
  readonly required?: readonly Capability[];
  readonly strict?: boolean;
  /** Whether a decision that fails, fails the run. */
  readonly decisionsGate: boolean;
  /** Scenarios in the run's files that the rules would run, but tags or lines left out. */
  readonly unchosen: readonly Nameable[];
  /** The command that runs one scenario or file as this run did. */
  readonly repeat?: (place: string) => string;
  /** All that a file holds, whether or not it is in the run. */
  readonly scenariosIn: (uri: string) => readonly Nameable[];
}

type Frame = Pick<
  Examined,
  'rules' | 'partial' | 'leftOutByRules' | 'whyUnexplored' | 'decisionsGate'
>;

export interface RunResult extends Result<RequirementResult>, Verdict, Frame {
  /** Those that no list accepts. */
  readonly findings: readonly RunFinding[];
  /** They do not change the conclusion. */
  readonly warnings: readonly string[];
  /** Absent if no handshake succeeded. */
  readonly implementation?: Implementation;
  /** Absent if the run was not one that explores. */
  readonly exploration?: Omit<Exploration, 'objections'>;
  readonly objections: readonly ObjectionResult[];
  /** All 41, by code. */
  readonly criteria: readonly CriterionResult[];
  /** Those that a scenario of this run is tagged with. */
  readonly protections: readonly ProtectionResult[];
  /** The scenarios tagged `@decision`. */
  readonly decisions: readonly ScenarioResult[];
  /** Every scenario of the run, in the order of the files. Some belong to none of the above. */
  readonly scenarios: readonly ScenarioResult[];
}
