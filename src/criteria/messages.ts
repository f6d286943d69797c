// Gathers Cucumber's messages into what happened to each scenario.
import type { Attachment, Envelope, TestCase, TestStepResult } from '@cucumber/messages';
import { SCENARIO_RECORD_MEDIA_TYPE, type ScenarioRecord } from './scenario-record.js';

export interface Attempt {
  readonly worker: string;
  /** By the id of the pickle's step. */
  readonly steps: Map<string, TestStepResult>;
  readonly hooks: TestStepResult[];
  record?: ScenarioRecord;
  finished: boolean;
}

export class MessageLog {
  /** By the id of the pickle. */
  readonly attempts = new Map<string, Attempt>();
  /** Of BeforeAll and AfterAll hooks, which belong to no scenario. */
  readonly runHookErrors = new Set<string>();
  private readonly testCases = new Map<string, TestCase>();
  private readonly running = new Map<string, { testCase: TestCase; attempt: Attempt }>();

  add(envelope: Envelope): void {
    const { testCase, testCaseStarted, testStepFinished, attachment, testCaseFinished } = envelope;
    if (testCase) this.testCases.set(testCase.id, testCase);
    if (testCaseStarted) {
      const { id, testCaseId, workerId = '' } = testCaseStarted;
      const started = this.testCases.get(testCaseId)!;
      const attempt = { worker: workerId, steps: new Map(), hooks: [], finished: false };
      this.running.set(id, { testCase: started, attempt });
      this.attempts.set(started.pickleId, attempt);
    }
    if (testStepFinished) {
      const { testCaseStartedId, testStepId, testStepResult } = testStepFinished;
      const { testCase: owner, attempt } = this.running.get(testCaseStartedId)!;
      const { pickleStepId } = owner.testSteps.find(({ id }) => id === testStepId)!;
      if (pickleStepId === undefined) attempt.hooks.push(testStepResult);
      else attempt.steps.set(pickleStepId, testStepResult);
    }
    if (attachment?.mediaType === SCENARIO_RECORD_MEDIA_TYPE) {
      this.running.get(attachment.testCaseStartedId ?? '')!.attempt.record = recordIn(attachment);
    }
    if (testCaseFinished) {
      this.running.get(testCaseFinished.testCaseStartedId)!.attempt.finished = true;
    }
    const hookError = envelope.testRunHookFinished?.result.exception;
    if (hookError) this.runHookErrors.add(hookError.message ?? hookError.type);
  }
}

function recordIn({ body, contentEncoding }: Attachment): ScenarioRecord {
  const json = `${contentEncoding}` === 'BASE64' ? Buffer.from(body, 'base64').toString() : body;
  return JSON.parse(json) as ScenarioRecord;
}
