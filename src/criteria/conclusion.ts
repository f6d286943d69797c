// Whether a run conforms, and if not, why.
import type { Capability, RuleSet } from '../driver/protocol/terms.js';
import type { Exploration } from '../referee/findings.js';
import { shortCode } from './catalogue.js';
import { excuse, problemsWithList, type Gate } from './known-failures/gate.js';
import type { KnownFailures } from './known-failures/list.js';
import type { Outcome, RunResult, ScenarioResult } from './results.js';
import { fellShort, judgeCriteria, judgeProtections } from './verdicts.js';
import { counted } from '../wording.js';

/** What a run found, before anything is excused or judged. */
export interface Findings extends Gate {
  readonly rules: RuleSet;
  readonly partial: boolean;
  readonly leftOutByRules: number;
  readonly scenarios: readonly ScenarioResult[];
  /** What went wrong outside any scenario. */
  readonly errors: readonly string[];
  /** Only a full run under `spec` has one. */
  readonly exploration?: Exploration;
  /** Capabilities that the run insists on, from `--require`. `--strict` insists on all. */
  readonly required?: readonly Capability[];
  readonly strict?: boolean;
}

export function conclude(findings: Findings, list?: KnownFailures): RunResult {
  const { rules, partial, leftOutByRules, decisionsGate } = findings;
  const scenarios = list ? excuse(findings.scenarios, list, rules) : findings.scenarios;
  const criteria = judgeCriteria(scenarios, rules);

  const unexcused = scenarios.filter(
    (s) => !fellShort(s) || (s.knownFailure === undefined && (decisionsGate || !s.decision)),
  );
  const count = (outcome: Outcome): number => unexcused.filter((s) => s.outcome === outcome).length;
  const sentence = (outcome: Outcome, what: string): string[] =>
    count(outcome) > 0 ? [`${counted(count(outcome), 'scenario')} ${what}.`] : [];
  const unlisted = list ? `, with no entry in ${list.file}` : '';
  const free = scenarios.filter((s) => s.outcome === 'failed' && s.decision && !decisionsGate);
  const besides = free.length > 0 ? ` (not counting ${counted(free.length, 'decision')})` : '';
  const uncovered = criteria.filter(({ verdict }) => !partial && verdict === 'uncovered');
  const problems = [
    ...sentence('driver-fault', 'met a fault of the driver'),
    ...sentence('not-run', 'did not run'),
    ...sentence('failed', `failed${unlisted}${besides}`),
    ...sentence('unsupported', `needed a capability that the implementation lacks${unlisted}`),
    ...(uncovered.length > 0
      ? [`No scenario covers ${uncovered.map(({ code }) => shortCode(code)).join(', ')}.`]
      : []),
    ...(list ? problemsWithList(list, scenarios, findings) : []),
    ...findings.errors,
  ];
  const judged = problems.length > 0 ? 'does-not-conform' : 'conforms';

  return {
    implementation: scenarios.find(({ record }) => record?.implementation)?.record?.implementation,
    rules,
    partial,
    leftOutByRules,
    conclusion: count('driver-fault') > 0 ? 'driver-fault' : judged,
    problems,
    criteria,
    protections: judgeProtections(scenarios),
    decisions: scenarios.filter(({ decision }) => decision),
    decisionsGate,
    scenarios,
  };
}
