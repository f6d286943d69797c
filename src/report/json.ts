// criteria.json. Each key is spelt out here, so that the stored format changes only on purpose.
import { criteriaServedBy, linkTo } from '../spec/criteria.js';
import type {
  ObjectionResult,
  RequirementResult,
  RunResult,
  ScenarioResult,
} from '../verdict/run-result.js';
import { failedStep, placeOf } from '../verdict/scenarios.js';
import { specLink } from '../spec/requirements.js';
import { narrator, storyOf, textOf } from './explanation.js';
import { findingJson, told } from './findings.js';
import { headline, type Judged } from './summary.js';
import { totals } from './totals.js';

export const JSON_VERSION = 1;
const MAX_ATTACHED_TEXT = 10_000;

export function jsonReport(result: RunResult): string {
  const { provenance, exploration } = result;
  const report = {
    version: JSON_VERSION,
    provenance: provenance && {
      madeAt: provenance.madeAt,
      suiteVersion: provenance.suiteVersion,
      commit: provenance.commit ?? null,
      command: provenance.command,
      config: provenance.config,
      seed: exploration?.flows ? exploration.seed : null,
    },
    implementation: result.implementation ?? null,
    rules: result.rules,
    partial: result.partial,
    leftOutByRules: result.leftOutByRules,
    conclusion: result.conclusion,
    headline: headline(result),
    findings: result.findings.map((finding) => ({
      ...findingJson(told(finding)),
      criteria: finding.criteria,
      scenarios: finding.scenarios.map(placeOf),
    })),
    problems: result.problems,
    untested: result.untested,
    warnings: result.warnings,
    totals: totals(result),
    criteria: result.criteria.map((criterion) => ({
      code: criterion.code,
      summary: criterion.summary,
      product: criterion.product,
      twin: criterion.twin,
      spec: linkTo(criterion.code),
      requirements: criterion.requirements,
      objections: criterion.objections.map(({ requirement }) => requirement),
      findings: criterion.findings,
      ...judgementJson(criterion),
    })),
    requirements: result.requirements.map(requirementJson),
    exploration: exploration
      ? {
          seed: exploration.seed,
          flows: exploration.flows,
          refusedFlows: exploration.refusedFlows,
          limits: exploration.limits,
          driverFault: exploration.driverFault,
          objections: result.objections.map(objectionJson),
        }
      : null,
    markets: exploration?.markets,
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

function judgementJson({ verdict, knownFailure, scenarios }: Judged): object {
  return { verdict, knownFailure, scenarios: scenarios.map(placeOf) };
}

function requirementJson(requirement: RequirementResult): object {
  const { name, wording, section, tested, whyUntested } = requirement;
  return {
    name,
    wording,
    spec: specLink(section),
    criteria: criteriaServedBy(name).map(({ code }) => code),
    tested: { byScenarios: tested.byScenarios, byReferee: tested.byReferee },
    whyUntested,
    ...judgementJson(requirement),
  };
}

function objectionJson(objection: ObjectionResult): object {
  const { requirement, message, timeMs, market, products, criteria, knownFailure } = objection;
  const { trigger, reference, min, max, price, feature, featureFile, finding } = objection;
  return {
    ...{ requirement, message, timeMs, market, products, criteria, knownFailure },
    ...{ trigger, reference, min, max, price, feature, featureFile, finding },
  };
}

function scenarioJson(scenario: ScenarioResult): object {
  const { feature, name, example, tags, outcome, waived, message, knownFailure, record } = scenario;
  const step = failedStep(scenario);
  return {
    id: placeOf(scenario),
    feature,
    name,
    example,
    tags,
    outcome,
    finding: scenario.finding,
    mistaken: scenario.isMistaken,
    waived,
    message,
    failedStep: step && { line: step.line, text: `${step.keyword} ${step.text}` },
    mismatch: record?.mismatch,
    missingCapability: record?.unsupported,
    limit: record?.limit,
    knownFailure,
    checks: record?.checks ?? 0,
    notModelled: record?.notModelled ?? [],
    story: outcome === 'failed' ? storyOf(scenario).map(narrator(scenario)) : undefined,
    attachments: scenario.attachments?.map((attached) => ({
      mediaType: attached.mediaType,
      fileName: attached.fileName,
      text: textOf(attached)?.slice(0, MAX_ATTACHED_TEXT),
    })),
  };
}
