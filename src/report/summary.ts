// What several reports say alike about a run.
import type {
  Judgement,
  RequirementResult,
  RunResult,
  ScenarioResult,
} from '../verdict/run-result.js';
import { findingsBehind, lackOf } from '../verdict/judgements.js';
import type { Verdict } from '../verdict/verdict.js';
import { counted, findingsNumbered } from '../text/wording.js';
import { groupBy } from '../text/lists.js';
import { inWords } from './totals.js';

type Made = Pick<RunResult, 'provenance' | 'exploration'>;
export type Judged = Judgement | RequirementResult;

export function headline(result: Verdict): string {
  return result.headline.join('');
}

export function implementationOf({ implementation }: RunResult): string {
  return implementation
    ? `${implementation.name} ${implementation.version}`
    : 'An implementation that did not say hello';
}

export function whatWasTested(result: RunResult): string {
  const { rules, leftOutByRules } = result;
  const leftOut =
    leftOutByRules > 0 ? `, which leave out ${counted(leftOutByRules, 'scenario')}` : '';
  return `${implementationOf(result)}, under the rules ${rules}${leftOut}`;
}

/** What someone needs to make the same report again. */
export function origin({ provenance, exploration }: Made): Record<string, string> {
  if (!provenance) return {};
  const { madeAt, suiteVersion, commit = 'unknown', command, config } = provenance;
  return {
    Made: madeAt,
    Suite: `prim-conformance ${suiteVersion}`,
    Commit: commit,
    Seed: exploration?.flows ? String(exploration.seed) : 'none',
    Command: command,
    ...(config !== undefined && { Config: config }),
  };
}

export function explorationSentence(result: RunResult): string {
  const { exploration, objections, whyUnexplored } = result;
  if (!exploration) return `No flow was generated, since ${whyUnexplored ?? 'none was asked for'}.`;
  const { flows, seed, driverFault } = exploration;
  if (flows === 0 && driverFault === undefined) {
    return exploration.markets
      ? 'Flows were played only on your own markets.'
      : 'Exploration was turned off, so only the scenarios judged.';
  }
  const numbers = findingsBehind(objections);
  const known = objections.length > 0 ? 'only known failures' : 'nothing wrong';
  const cut = driverFault === undefined ? '' : ' Then the driver broke.';
  return `${counted(flows, 'generated flow')} of seed ${seed} showed ${numbers.length > 0 ? findingsNumbered(numbers) : known}.${cut}`;
}

export function coversCriteria({ criteria }: RunResult): boolean {
  return criteria.some(({ scenarios, objections }) => scenarios.length + objections.length > 0);
}

/** A partial run says nothing of the requirements that it did not touch. */
export function requirementsShown({ requirements, partial }: RunResult): RequirementResult[] {
  return requirements.filter(({ scenarios }) => !partial || scenarios.length > 0);
}

export function timesTested({ tested: { byScenarios, byReferee } }: RequirementResult): string {
  return byScenarios + byReferee === 0
    ? 'Never put to the test.'
    : `Put to the test by ${counted(byScenarios, 'scenario')}, and ${counted(byReferee, 'time')} by generated flows.`;
}

export function verdictInWords(judged: Judged): string {
  return inWords(statusOf(judged), judged.knownFailure);
}

/** A criterion that a partial run left out is `uncovered` in criteria.json. */
export function statusOf<One extends Judged>(judged: One): One['verdict'] | 'not-chosen' {
  return 'isUnchosen' in judged && judged.isUnchosen ? 'not-chosen' : judged.verdict;
}

/** To follow a word such as "failed". */
export function becauseOf({ finding }: { readonly finding?: number }): string {
  return finding === undefined ? '' : `, because of finding ${finding}`;
}

/** The scenarios that a reader has to look into, and the driver's faults. */
export function failuresOf({ scenarios }: RunResult): ScenarioResult[] {
  return scenarios.filter(
    ({ outcome, waived, knownFailure }) =>
      outcome === 'driver-fault' || (outcome === 'failed' && !waived && knownFailure === undefined),
  );
}

export function missingCapabilities({ scenarios }: RunResult): string[] {
  return [...groupBy(scenarios, lackOf)].flatMap(([name, stopped]) => {
    if (name === undefined) return [];
    const optional = stopped.every(({ waived }) => waived) ? ', optional' : '';
    return `${name} (${counted(stopped.length, 'scenario')}${optional})`;
  });
}

export const LIMITS = 'It refuses these values, which the spec does not oblige it to take.';

export function limits({ scenarios, exploration }: RunResult): string[] {
  const met = scenarios.flatMap(({ waived, record }) =>
    waived === 'limit' ? [record?.limit] : [],
  );
  const explored = exploration?.limits ?? [];
  return [...new Set([...met, ...explored])].map((limit) => {
    const { length } = met.filter((each) => each === limit);
    const where = [
      length > 0 && counted(length, 'scenario'),
      explored.includes(limit!) && 'exploration',
    ];
    return `${limit} (${where.filter(Boolean).join(' and ')})`;
  });
}

export function notModelled({ scenarios }: RunResult): {
  total: number;
  sentence: string;
  places: { scenario: ScenarioResult; checks: string }[];
} {
  const countIn = ({ record }: ScenarioResult): number => record?.notModelled.length ?? 0;
  const affected = scenarios.filter((scenario) => countIn(scenario) > 0);
  const total = affected.reduce((sum, scenario) => sum + countIn(scenario), 0);
  return {
    total,
    sentence:
      `${counted(total, 'check')} in ${counted(affected.length, 'scenario')} ` +
      `${total === 1 ? 'was' : 'were'} not made (money, or cells that Vega ignores). --strict fails them.`,
    places: affected.map((scenario) => ({
      scenario,
      checks:
        counted(countIn(scenario), 'check') + (scenario.record?.checks ? '' : ', and no other,'),
    })),
  };
}

export function decisionsSentence({ decisions, decisionsGate }: RunResult): string {
  const held = decisions.filter(({ outcome }) => outcome === 'passed').length;
  const otherwise = decisions.filter(({ waived }) => waived === 'decision').length;
  if (otherwise > 0) {
    return `${otherwise} of ${counted(decisions.length, 'scenario')} on open points were decided otherwise than by the reference. That fails nothing.`;
  }
  return (
    `${held} of ${counted(decisions.length, 'scenario')} passed. They count for no criterion` +
    (decisionsGate ? ', but this run needs them.' : ', and gate only with --strict.')
  );
}
