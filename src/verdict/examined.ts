import type { Capability, RuleSet } from '../protocol/terms.js';
import type { Exploration } from './exploration.js';
import type { Provenance } from './provenance.js';
import type { ScenarioResult } from './run-result.js';

/** As much of a scenario as an entry in a list can name. */
export type Nameable = Pick<ScenarioResult, 'uri' | 'name' | 'example' | 'criteria'>;

/** What a run found, before anything is excused or judged. */
export interface Examined {
  readonly provenance?: Provenance;
  readonly rules: RuleSet;
  readonly partial: boolean;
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
  readonly decisionsGate: boolean;
  /** Scenarios in the run's files that the rules would run, but tags or lines left out. */
  readonly unchosen: readonly Nameable[];
  /** All that a file holds, whether or not it is in the run. */
  readonly scenariosIn: (uri: string) => readonly Nameable[];
}
