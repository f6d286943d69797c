import type { RuleSet } from '../../driver/protocol/terms.js';
import { appliesUnder } from '../catalogue.js';
import type { Findings } from '../conclusion.js';
import type { ScenarioResult } from '../results.js';
import { titleOf } from '../scenarios.js';
import { fellShort } from '../verdicts.js';
import { excuse, whyStale } from './gate.js';
import { formatSubject, VERSION_LINE, type KnownFailures, type Subject } from './list.js';

const HEADING = [
  '# Known failures for `prim run --known-failures`. Each line is one of:',
  '#   CRITERION | reason',
  '#   capability:NAME | reason',
  '#   FILE | scenario | reason',
  VERSION_LINE,
  '',
];

export interface Update {
  readonly text: string;
  readonly added: number;
  readonly removed: number;
}

/** Drops the stale entries and adds one for each new failure. Every other line stays as it is. */
export function updateKnownFailures(list: KnownFailures, findings: Findings): Update {
  const { rules, scenarios, decisionsGate } = findings;
  const stale = list.entries.filter((entry) => whyStale(entry, scenarios, findings));
  const staleLines = new Set(stale.map(({ line }) => line));
  const kept = list.lines.filter((_, index) => !staleLines.has(index + 1));
  const listed = new Set(list.entries.map(({ subject }) => formatSubject(subject)));

  const added = new Map<string, string>();
  for (const scenario of excuse(scenarios, list, rules).filter(fellShort)) {
    if (scenario.knownFailure !== undefined || (scenario.decision && !decisionsGate)) continue;
    for (const name of subjectsFor(scenario, rules).map(formatSubject)) {
      if (!listed.has(name) && !added.has(name)) added.set(name, firstReason(scenario));
    }
  }

  const lines = [
    ...(list.lines.join('') === '' ? HEADING : kept),
    ...Array.from(added, ([name, reason]) => `${name} | ${reason}`).sort(),
  ];
  return { text: `${lines.join('\n')}\n`, added: added.size, removed: stale.length };
}

function subjectsFor(scenario: ScenarioResult, rules: RuleSet): Subject[] {
  const codes = scenario.criteria.filter((code) => appliesUnder(rules, code));
  if (codes.length > 0) return codes.map((code) => ({ kind: 'criterion', code }));
  const name = scenario.outcome === 'unsupported' && scenario.record?.unsupported;
  if (name) return [{ kind: 'capability', name }];
  return [{ kind: 'scenario', uri: scenario.uri, title: titleOf(scenario) }];
}

function firstReason({ outcome, record, steps }: ScenarioResult): string {
  if (outcome === 'unsupported') return `lacks the capability ${record?.unsupported}`;
  const step = steps.find(({ status }) => status === 'failed');
  return `not yet explained${step ? `: fails at "${step.text.replace(/\s+/g, ' ')}"` : ''}`;
}
