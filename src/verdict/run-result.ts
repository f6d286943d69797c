// The result of a whole run. Every report is made from this alone.
import type { Implementation } from '../protocol/messages.js';
import type { RuleSet } from '../protocol/terms.js';
import type { Exploration, ExploredObjection } from './exploration.js';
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
  readonly durationSeconds: number;
  /** Background included, so that `Frame.step` is an index into these. */
  readonly steps: readonly StepResult[];
  readonly record?: ScenarioRecord;
  readonly attachments?: readonly Attached[];
}

export interface ObjectionResult extends ExploredObjection {
  /** Codes of the criteria that it fails. */
  readonly criteria: readonly string[];
  readonly knownFailure?: string;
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
}

export interface RequirementResult extends Requirement, RequirementStanding {
  /** Those that show it. */
  readonly scenarios: readonly ScenarioResult[];
  readonly tested: { readonly byScenarios: number; readonly byReferee: number };
  readonly objection?: ObjectionResult;
}

export interface ProtectionResult extends Judgement {
  /** As in the tag `@protection:NAME`. */
  readonly name: string;
  readonly summary: string;
}

export interface RunResult extends Result<RequirementResult>, Verdict {
  /** Absent if no handshake succeeded. */
  readonly implementation?: Implementation;
  readonly rules: RuleSet;
  /** Not all of the shipped suite was chosen, so a criterion with no scenario does not count against the run. */
  readonly partial: boolean;
  /** How many of the chosen scenarios belong to other rules, and are in no count. */
  readonly leftOutByRules: number;
  /** Absent if the run was not one that explores. */
  readonly exploration?: Omit<Exploration, 'objections'>;
  readonly whyUnexplored?: string;
  readonly objections: readonly ObjectionResult[];
  /** All 41, by code. */
  readonly criteria: readonly CriterionResult[];
  /** Those that a scenario of this run is tagged with. */
  readonly protections: readonly ProtectionResult[];
  /** The scenarios tagged `@decision`. */
  readonly decisions: readonly ScenarioResult[];
  /** Whether a decision that fails, fails the run. */
  readonly decisionsGate: boolean;
  /** Every scenario of the run, in the order of the files. Some belong to none of the above. */
  readonly scenarios: readonly ScenarioResult[];
}
