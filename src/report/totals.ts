// The counts of a run. Each scenario has one standing, so that they add up.
import type { Outcome, RunResult, ScenarioResult, Waiver } from '../verdict/run-result.js';

export type Standing = Outcome | Waiver;

export interface Totals {
  readonly passed: number;
  readonly failed: number;
  /** Whatever was neither shown to pass nor shown to fail. */
  readonly skipped: number;
}

const STANDINGS: Readonly<Record<Standing, string>> = {
  passed: 'passed',
  failed: 'failed',
  'driver-fault': 'driver fault',
  unsupported: 'unsupported',
  'not-run': 'not run',
  decision: 'decided otherwise',
  optional: 'optional',
  limit: 'beyond a limit',
};

export function standingOf({ waived, outcome }: ScenarioResult): Standing {
  return waived ?? outcome;
}

/** For a scenario's standing, or a verdict on anything else. */
export function inWords(status: string, knownFailure?: string): string {
  const word = STANDINGS[status as Standing] ?? status.replace('-', ' ');
  return word + (knownFailure === undefined ? '' : ' (known)');
}

export function standingInWords(scenario: ScenarioResult): string {
  return inWords(standingOf(scenario), scenario.knownFailure);
}

/** `513 passed, 2 failed, 49 failed (known), 20 decided otherwise`. */
export function standings(scenarios: readonly ScenarioResult[]): string {
  const words = scenarios.map(standingInWords);
  const parts = Object.values(STANDINGS)
    .flatMap((word) => [word, `${word} (known)`])
    .map((word) => ({ word, count: words.filter((each) => each === word).length }))
    .filter(({ count }) => count > 0);
  return parts.map(({ word, count }) => `${count} ${word}`).join(', ') || 'none';
}

export function totals({ scenarios, criteria, partial }: RunResult): {
  scenarios: Totals;
  criteria: Totals;
} {
  // A full run needs every criterion, so there "0 failed" must not hide an uncovered one.
  const verdicts = criteria.map(({ verdict }) =>
    verdict === 'uncovered' && !partial ? 'failed' : verdict,
  );
  return { scenarios: tally(scenarios.map(standingOf)), criteria: tally(verdicts) };
}

function tally(states: readonly string[]): Totals {
  const passed = states.filter((state) => state === 'passed').length;
  const failed = states.filter((state) => state === 'failed').length;
  return { passed, failed, skipped: states.length - passed - failed };
}

/** The last two are read by programs. The first is there if they leave something unsaid. */
export function totalsLines(result: RunResult): string[] {
  const { scenarios, criteria } = totals(result);
  const line = (what: string, { passed, failed, skipped }: Totals): string =>
    `${what}: ${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`;
  const among = (what: string, those: readonly ScenarioResult[]): string[] =>
    those.length > 0 ? [`${what}: ${standings(those)}.`] : [];
  const failed = result.scenarios.filter((scenario) => standingOf(scenario) === 'failed');
  const skipped = result.scenarios.filter((s) => !['passed', 'failed'].includes(standingOf(s)));
  const known = failed.filter(({ knownFailure }) => knownFailure !== undefined).length;
  const asides = [
    ...(known > 0 ? [`Known failures are ${known} of the ${failed.length} failed.`] : []),
    ...among('Skipped', skipped),
  ];
  return [
    ...(asides.length > 0 ? [asides.join(' ')] : []),
    line('scenarios', scenarios),
    line('criteria', criteria),
  ];
}
