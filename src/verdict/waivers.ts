// What a run lets pass with no entry in a list: the spec does not ask for it.
import type { Capability } from '../protocol/terms.js';
import { appliesUnder, catalogue, needs, type Criterion } from '../spec/criteria.js';
import type { Examined, ScenarioResult, Waiver } from './run-result.js';
import { earnsPass, isFreeDecision, lackOf } from './judgements.js';
import { isShipped } from './known-failures/released.js';

export function waive(examined: Examined): ScenarioResult[] {
  const { scenarios, rules, strict = false, required = [] } = examined;
  const criteria = catalogue.filter(({ code }) => appliesUnder(rules, code));
  const countsFor = (scenario: ScenarioResult, { code }: Criterion): boolean =>
    scenario.criteria.includes(code);

  // A criterion's optional scenarios are all that it has, if no other can decide it.
  const unearned = criteria.filter(
    (criterion) => !scenarios.some((s) => countsFor(s, criterion) && decides(s, criterion)),
  );
  const inRun = criteria.filter((criterion) => scenarios.some((s) => countsFor(s, criterion)));
  const isNeeded = (scenario: ScenarioResult, capability: Capability): boolean => {
    // A driver that passed --strict before there was `restart` still does.
    const isNew = capability === 'restart' && isShipped(scenario.uri);
    if ((strict && !isNew) || required.includes(capability)) return true;
    if (scenario.criteria.length === 0) {
      // A criterion of this run that needs it answers for it, so that one entry accepts the lack.
      const needing = criteria.filter((criterion) => needs(criterion, capability));
      return needing.length > 0 && !needing.some((criterion) => inRun.includes(criterion));
    }
    return criteria.some(
      (c) => countsFor(scenario, c) && (needs(c, capability) || unearned.includes(c)),
    );
  };
  const waiverOf = (scenario: ScenarioResult): Waiver | undefined => {
    const isFree = isFreeDecision(scenario, examined);
    if (scenario.outcome === 'failed') return isFree ? 'decision' : undefined;
    if (scenario.outcome !== 'unsupported') return undefined;
    const capability = lackOf(scenario);
    if (capability === undefined) return 'limit';
    return isFree || !isNeeded(scenario, capability) ? 'optional' : undefined;
  };

  return scenarios.map((scenario) => {
    const waived = waiverOf(scenario);
    return waived ? { ...scenario, waived } : scenario;
  });
}

function decides(scenario: ScenarioResult, criterion: Criterion): boolean {
  if (scenario.outcome === 'passed') return earnsPass(scenario);
  if (scenario.outcome !== 'unsupported') return true;
  const capability = lackOf(scenario);
  return capability !== undefined && needs(criterion, capability);
}
