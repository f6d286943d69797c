// Decides each scenario's outcome. A pass has to be earned: whatever is missing counts against it.
import type { TestStepResult } from '@cucumber/messages';
import { isShipped } from './known-failures/released.js';
import type { Attempt } from './messages.js';
import type { ScenarioResult, StepResult } from './run-result.js';
import { Mistake, type ScenarioRecord } from './scenario-record.js';
import type { PlannedScenario } from './scenarios.js';

/** The message for a scenario's unknown step. */
export type Advice = (scenario: PlannedScenario, stepIndex: number) => string;

type Ending = Pick<ScenarioResult, 'outcome' | 'message' | 'isMistaken'>;

/** No answer of a venue makes a step throw these. One can well cause a TypeError. */
const MISTAKES: readonly unknown[] = [Mistake.name, ReferenceError.name, SyntaxError.name];

export function scenarioResults(
  planned: readonly PlannedScenario[],
  attempts: ReadonlyMap<string, Attempt>,
  advise: Advice,
): ScenarioResult[] {
  const workersThatGaveUp = new Set<string>();
  return planned.map((scenario): ScenarioResult => {
    const { about, pickle, steps: plannedSteps } = scenario;
    const attempt = attempts.get(pickle.id);
    const abandoned = attempt !== undefined && workersThatGaveUp.has(attempt.worker);
    if (!attempt || abandoned || wasPassedOver(attempt)) {
      return {
        ...about,
        outcome: 'not-run',
        message: 'The run stopped before this scenario.',
        durationSeconds: 0,
        steps: plannedSteps.map((step) => ({ ...step, status: 'skipped' })),
      };
    }
    if (attempt.record?.driverFault?.gaveUp) workersThatGaveUp.add(attempt.worker);

    const steps = plannedSteps.map((step, index) => ({
      ...step,
      ...stepEnding(attempt.steps.get(pickle.steps[index]!.id), () => advise(scenario, index)),
    }));
    const durationSeconds = [...attempt.steps.values(), ...attempt.hooks].reduce(
      (sum, { duration }) => sum + duration.seconds + duration.nanos / 1e9,
      0,
    );
    const { record, attachments } = attempt;
    const ended = ending(attempt, steps, isShipped(about.uri));
    return { ...about, ...ended, durationSeconds, steps, record, attachments };
  });
}

const statusOf = ({ status }: TestStepResult): `${TestStepResult['status']}` => status;

/** When it fails fast, Cucumber goes through the remaining scenarios and skips even their hooks. */
function wasPassedOver({ finished, hooks }: Attempt): boolean {
  return finished && hooks.length > 0 && hooks.every((hook) => statusOf(hook) === 'SKIPPED');
}

function stepEnding(
  result: TestStepResult | undefined,
  advice: () => string,
): Pick<StepResult, 'status' | 'message'> {
  if (!result) return { status: 'skipped' };
  switch (statusOf(result)) {
    case 'PASSED':
      return { status: 'passed' };
    case 'SKIPPED':
      return { status: 'skipped' };
    case 'UNDEFINED':
      return { status: 'failed', message: advice() };
    case 'PENDING':
      return { status: 'failed', message: 'The step is pending.' };
    default:
      return { status: 'failed', message: errorIn(result) };
  }
}

function errorIn({ exception, message }: TestStepResult): string {
  return exception?.message || message || 'The step failed.';
}

function lackIn({ unsupported, limit }: ScenarioRecord): string | undefined {
  if (limit !== undefined) return `The implementation does not take ${limit}.`;
  return unsupported && `Needs the capability ${unsupported}.`;
}

function ending(attempt: Attempt, steps: StepResult[], isOurs: boolean): Ending {
  const { record, hooks, finished } = attempt;
  const failed = (message: string | undefined, isMistaken: boolean): Ending => ({
    outcome: 'failed',
    message,
    ...(isMistaken && { isMistaken }),
  });
  if (!finished) {
    return { outcome: 'not-run', message: 'The process that was running this scenario ended.' };
  }
  if (record?.driverFault) return { outcome: 'driver-fault', message: record.driverFault.message };

  // Our own scenarios run on the reference, so whatever stops one of their steps came from the venue.
  const isMistake = (result: TestStepResult | undefined): boolean =>
    result !== undefined &&
    (statusOf(result) !== 'FAILED' || (!isOurs && MISTAKES.includes(result.exception?.type)));
  const results = [...attempt.steps.values()];
  // A phrase that nobody could run is the scenario's mistake, whatever the implementation lacks.
  const unrunnable = results.findIndex((one) => ['UNDEFINED', 'AMBIGUOUS'].includes(statusOf(one)));
  const lack = record && lackIn(record);
  const failedStep = steps.findIndex(({ status }) => status === 'failed');
  const failedHook = hooks.find((hook) => statusOf(hook) === 'FAILED');
  if (lack && unrunnable >= 0) return failed(steps[unrunnable]?.message, true);
  // A lack may be waived, so it must not hide a hook that failed after it.
  if (lack && failedStep >= 0 && failedHook) return failed(errorIn(failedHook), false);
  if (lack) return { outcome: 'unsupported', message: lack };

  if (failedStep >= 0) return failed(steps[failedStep]!.message, isMistake(results[failedStep]));
  const skipped = steps.find(({ status }) => status === 'skipped');
  if (failedHook)
    return failed(errorIn(failedHook), isMistake(failedHook) || skipped !== undefined);
  if (skipped) return failed(`The scenario was skipped from line ${skipped.line} on.`, true);
  if (!record) {
    return failed('The scenario left no record of its checks: was the World replaced?', true);
  }
  if (record.checks === 0 && record.notModelled.length === 0) {
    return failed('The scenario checks nothing: it needs a Then step.', true);
  }
  return { outcome: 'passed' };
}
