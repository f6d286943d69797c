// Holds a run against a list of known failures, in both directions.
import { resolve } from 'node:path';
import { CAPABILITIES, type RuleSet } from '../../driver/protocol/terms.js';
import { appliesUnder, isCriterion } from '../catalogue.js';
import type { ScenarioResult } from '../results.js';
import { titleOf, type ScenarioName } from '../scenarios.js';
import { fellShort } from '../verdicts.js';
import { formatSubject, type Entry, type KnownFailures, type Subject } from './list.js';

type Nameable = ScenarioName & Pick<ScenarioResult, 'criteria'>;

export interface Gate {
  readonly decisionsGate: boolean;
  /** Scenarios in the run's files that the rules would run, but tags or lines left out. */
  readonly unchosen: readonly Nameable[];
  /** All that a file holds, whether or not it is in the run. */
  readonly scenariosIn: (uri: string) => readonly Nameable[];
}

const folded = (text: string): string => text.normalize().replace(/\s+/g, ' ').trim().toLowerCase();

function matcher(
  subject: Exclude<Subject, { kind: 'capability' }>,
): (scenario: Nameable) => boolean {
  if (subject.kind === 'criterion') return ({ criteria }) => criteria.includes(subject.code);
  const title = folded(subject.title);
  const path = folded(resolve(subject.uri));
  return (scenario) =>
    (folded(scenario.name) === title || folded(titleOf(scenario)) === title) &&
    folded(resolve(scenario.uri)) === path;
}

/** Gives its reason to each scenario that fell short and is listed: by name, criterion or capability. */
export function excuse(
  scenarios: readonly ScenarioResult[],
  { entries }: KnownFailures,
  rules: RuleSet,
): ScenarioResult[] {
  const byName = entries.flatMap(({ subject, reason }) =>
    subject.kind === 'scenario' ? { matches: matcher(subject), reason } : [],
  );
  const reasonFor = (code: string): string | undefined =>
    entries.find(({ subject }) => subject.kind === 'criterion' && subject.code === code)?.reason;
  const reasonToLack = (name: string | undefined): string | undefined =>
    entries.find(({ subject }) => subject.kind === 'capability' && subject.name === name)?.reason;

  return scenarios.map((scenario) => {
    if (!fellShort(scenario)) return scenario;
    // Listing one criterion must not excuse another that shares the scenario.
    const reasons = scenario.criteria.filter((code) => appliesUnder(rules, code)).map(reasonFor);
    const byCriterion = reasons.includes(undefined) ? undefined : reasons[0];
    const named = byName.find(({ matches }) => matches(scenario));
    const byCapability =
      scenario.outcome === 'unsupported' ? reasonToLack(scenario.record?.unsupported) : undefined;
    return { ...scenario, knownFailure: named?.reason ?? byCriterion ?? byCapability };
  });
}

/** Why an entry should no longer be in the list, if it should not. */
export function whyStale(
  { subject }: Entry,
  scenarios: readonly ScenarioResult[],
  gate: Gate,
): 'now passes' | 'is now supported' | 'matches nothing' | undefined {
  if (subject.kind === 'capability') {
    const capability = CAPABILITIES.find((name) => name === subject.name);
    if (!capability) return 'matches nothing';
    const claimed = scenarios.some((s) =>
      s.record?.implementation?.capabilities.includes(capability),
    );
    return claimed ? 'is now supported' : undefined;
  }
  const matches = matcher(subject);
  const ran = scenarios.filter(matches);
  if (ran.length === 0) {
    const exists =
      subject.kind === 'criterion'
        ? isCriterion(subject.code)
        : gate.scenariosIn(subject.uri).some(matches);
    return exists ? undefined : 'matches nothing';
  }
  const passes = ran.every((s) => s.outcome === 'passed' && (gate.decisionsGate || !s.decision));
  return passes && !gate.unchosen.some(matches) ? 'now passes' : undefined;
}

export function problemsWithList(
  { file, entries }: KnownFailures,
  scenarios: readonly ScenarioResult[],
  gate: Gate,
): string[] {
  return entries.flatMap((entry) => {
    const why = whyStale(entry, scenarios, gate);
    return why ? [`${file}:${entry.line}: the entry ${why}: ${formatSubject(entry.subject)}`] : [];
  });
}
