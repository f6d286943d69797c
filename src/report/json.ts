// criteria.json. Each key is spelt out here, so that the stored format changes only on purpose.
import type { Judgement, RunResult, ScenarioResult } from '../criteria/results.js';
import { failedStep } from '../criteria/scenarios.js';
import { placeOf, totals } from './summary.js';

const VERSION = 1;

export function jsonReport(result: RunResult): string {
  const report = {
    version: VERSION,
    implementation: result.implementation ?? null,
    rules: result.rules,
    partial: result.partial,
    leftOutByRules: result.leftOutByRules,
    conclusion: result.conclusion,
    problems: result.problems,
    totals: totals(result),
    criteria: result.criteria.map(({ code, summary, product, twin, ...judgement }) => ({
      code,
      summary,
      product,
      twin,
      ...judgementJson(judgement),
    })),
    protections: result.protections.map(({ name, summary, ...judgement }) => ({
      name,
      summary,
      ...judgementJson(judgement),
    })),
    decisions: { gate: result.decisionsGate, scenarios: result.decisions.map(placeOf) },
    scenarios: result.scenarios.map(scenarioJson),
  };
  return `${JSON.stringify(report, null, 2)}\n`;
}

function judgementJson({ verdict, knownFailure, scenarios }: Judgement): object {
  return { verdict, knownFailure, scenarios: scenarios.map(placeOf) };
}

function scenarioJson(scenario: ScenarioResult): object {
  const { feature, name, example, tags, outcome, message, knownFailure, record } = scenario;
  const step = failedStep(scenario);
  return {
    id: placeOf(scenario),
    feature,
    name,
    example,
    tags,
    outcome,
    message,
    failedStep: step && { line: step.line, text: `${step.keyword} ${step.text}` },
    mismatch: record?.mismatch,
    missingCapability: record?.unsupported,
    knownFailure,
    checks: record?.checks ?? 0,
    notModelled: record?.notModelled ?? [],
  };
}
