// The result of a whole run. Every report is made from this alone.
import type { Implementation } from '../driver/protocol/messages.js';
import type { RuleSet } from '../driver/protocol/terms.js';
import type { ScenarioRecord } from './scenario-record.js';

/** `driver-fault` and `not-run` (the run stopped first) say nothing about the implementation. */
export type Outcome = 'passed' | 'failed' | 'unsupported' | 'driver-fault' | 'not-run';

export type Verdict =
  | 'passed'
  | 'failed'
  /** Nothing failed, but a scenario needs a capability that the implementation lacks. */
  | 'unsupported'
  /** Nothing failed, but the driver broke or the run stopped before all of its scenarios ran. */
  | 'inconclusive'
  /** No scenario of this run can earn it a pass. */
  | 'uncovered'
  | 'not-applicable';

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

export interface ScenarioResult {
  readonly feature: string;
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
  /** The reason that the list of known failures gives, if it excuses this outcome. */
  readonly knownFailure?: string;
  readonly durationSeconds: number;
  /** Background included, so that `Frame.step` is an index into these. */
  readonly steps: readonly StepResult[];
  readonly record?: ScenarioRecord;
}

export interface Criterion {
  /** `0032-PRIM-006`. */
  readonly code: string;
  readonly summary: string;
  readonly product: 'future' | 'spot';
  /** The code of the same criterion for the other product. */
  readonly twin?: string;
}

/** A criterion or a protection, as its scenarios leave it. */
export interface Judgement {
  readonly verdict: Verdict;
  /** The reason that the list of known failures gives, if it excuses all that went wrong. */
  readonly knownFailure?: string;
  /** The same objects as in `RunResult.scenarios`. */
  readonly scenarios: readonly ScenarioResult[];
}

export interface CriterionResult extends Criterion, Judgement {}

export interface ProtectionResult extends Judgement {
  /** As in the tag `@protection:NAME`. */
  readonly name: string;
  readonly summary: string;
}

export interface RunResult {
  /** Absent if no handshake succeeded. */
  readonly implementation?: Implementation;
  readonly rules: RuleSet;
  /** Not all of the shipped suite was chosen, so a criterion with no scenario does not count against the run. */
  readonly partial: boolean;
  /** How many of the chosen scenarios belong to other rules, and are in no count. */
  readonly leftOutByRules: number;
  /** Exit codes 0, 1 and 3. */
  readonly conclusion: 'conforms' | 'does-not-conform' | 'driver-fault';
  /** One sentence for each thing that keeps the run from conforming. */
  readonly problems: readonly string[];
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
