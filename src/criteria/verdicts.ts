// From the outcomes of scenarios to the verdict on each criterion and protection.
import type { RuleSet } from '../driver/protocol/terms.js';
import { appliesUnder, catalogue, protections } from './catalogue.js';
import type {
  CriterionResult,
  Judgement,
  Outcome,
  ProtectionResult,
  ScenarioResult,
  Verdict,
} from './results.js';

export function judgeCriteria(
  scenarios: readonly ScenarioResult[],
  rules: RuleSet,
): CriterionResult[] {
  return catalogue.map((criterion) =>
    appliesUnder(rules, criterion.code)
      ? { ...criterion, ...judge(scenarios.filter((s) => s.criteria.includes(criterion.code))) }
      : { ...criterion, verdict: 'not-applicable', scenarios: [] },
  );
}

export function judgeProtections(scenarios: readonly ScenarioResult[]): ProtectionResult[] {
  return Object.entries(protections)
    .map(([name, summary]) => ({
      name,
      summary,
      ...judge(scenarios.filter((scenario) => scenario.protections.includes(name))),
    }))
    .filter((protection) => protection.scenarios.length > 0);
}

/** The two outcomes that speak against the implementation, and that a known failure can excuse. */
export function fellShort({ outcome }: ScenarioResult): boolean {
  return outcome === 'failed' || outcome === 'unsupported';
}

function judge(scenarios: readonly ScenarioResult[]): Judgement {
  const reasons = scenarios.filter(fellShort).map(({ knownFailure }) => knownFailure);
  const excused = reasons.length > 0 && !reasons.includes(undefined);
  const knownFailure = excused ? [...new Set(reasons)].join('; ') : undefined;
  return { verdict: verdictOn(scenarios), knownFailure, scenarios };
}

function verdictOn(scenarios: readonly ScenarioResult[]): Verdict {
  const has = (outcome: Outcome): boolean => scenarios.some((s) => s.outcome === outcome);
  if (has('failed')) return 'failed';
  if (has('driver-fault') || has('not-run')) return 'inconclusive';
  if (has('unsupported')) return 'unsupported';
  return scenarios.some(earnsPass) ? 'passed' : 'uncovered';
}

function earnsPass({ record }: ScenarioResult): boolean {
  return record !== undefined && record.checks > 0 && !record.usedVegaSteps;
}
