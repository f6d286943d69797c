// Everything that is heard of a run, and the results that follow from it.
import type { Envelope } from '@cucumber/messages';
import { MessageLog } from '../verdict/messages.js';
import { scenarioResults, type Advice } from '../verdict/outcomes.js';
import type { ScenarioResult } from '../verdict/run-result.js';
import type { PlannedScenario } from '../verdict/scenarios.js';
import { UsageError } from '../text/usage-error.js';
import type { CucumberSources } from './cucumber-sources.js';
import { FailFast } from './fail-fast.js';
import type { Entry, Journal } from './journal.js';
import { UnmatchedSteps, type UnmatchedStep } from './unmatched-steps.js';

export const ENDED_EARLY =
  'the run ended before its verdicts. Did a step or a hook exit, or never finish?';

export interface Execution {
  readonly scenarios: ScenarioResult[];
  /** Those that belong to no scenario. */
  readonly errors: string[];
  readonly unmatchedSteps: UnmatchedStep[];
}

export class RunLog {
  hasStarted = false;
  finishedScenarios = 0;
  failedRunHooks = 0;
  private readonly log = new MessageLog();
  private readonly unmatched = new UnmatchedSteps();
  private failFast: FailFast | undefined;

  constructor(
    private readonly sources: CucumberSources,
    private readonly advise: Advice,
    private readonly journal: Journal | undefined,
  ) {}

  stopAt(failsTheRun: (scenario: ScenarioResult) => boolean): void {
    this.failFast = new FailFast(this.journal!, this.sources, (scenario) =>
      this.resultsOf([scenario]).some((one) => one.outcome !== 'passed' && failsTheRun(one)),
    );
  }

  add(envelope: Envelope): void {
    this.hasStarted = true;
    for (const part of [this.sources, this.log, this.unmatched, this.failFast]) part?.add(envelope);
    if (envelope.testCaseFinished) this.finishedScenarios++;
    if (envelope.testRunHookFinished?.result.exception) this.failedRunHooks++;
  }

  /** What would end the whole process in a run with no workers makes no verdict with them. */
  refuseIfBroken(workers: number): void {
    const errors = this.hookErrors();
    if (this.log.attempts.size === 0 && errors.length > 0) {
      throw new UsageError(`no scenario ran. ${errors.join(' ')}`);
    }
    const entries = this.journal?.read() ?? [];
    const count = (kind: Entry['kind']): number => entries.filter((e) => e.kind === kind).length;
    if (workers > 1 && Math.min(count('began'), count('ended') + this.failedRunHooks) < workers) {
      throw new UsageError([ENDED_EARLY, ...errors].join(' '));
    }
  }

  scenarios(): ScenarioResult[] {
    for (const id of this.failFast?.passedOver(this.log) ?? []) this.log.attempts.delete(id);
    const planned = this.sources.scenarios();
    const strays = new Map(this.strays().map(({ pickleId, message }) => [pickleId, message]));
    // A check that fails after its scenario has passed still fails that scenario.
    return this.resultsOf(planned).map((result, index) => {
      const message = strays.get(planned[index]!.pickle.id);
      return message && result.outcome === 'passed'
        ? { ...result, outcome: 'failed', message }
        : result;
    });
  }

  execution(): Execution {
    const unowned = this.strays().flatMap(({ pickleId, message }) => (pickleId ? [] : message));
    return {
      scenarios: this.scenarios(),
      errors: [...this.hookErrors(), ...new Set(unowned)],
      unmatchedSteps: this.unmatched.among(this.sources.scenarios(), this.advise),
    };
  }

  private resultsOf(planned: readonly PlannedScenario[]): ScenarioResult[] {
    return scenarioResults(planned, this.log.attempts, this.advise);
  }

  private hookErrors(): string[] {
    return [...this.log.runHookErrors].map((error) => `A hook around the run failed: ${error}`);
  }

  private strays(): Extract<Entry, { kind: 'stray' }>[] {
    return (this.journal?.read() ?? []).filter((entry) => entry.kind === 'stray');
  }
}
