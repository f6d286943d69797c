// Gathers Cucumber's messages into what happened to each scenario.
import type { Attachment, Envelope, TestCase, TestStepResult } from '@cucumber/messages';
import type { Attached } from './run-result.js';
import { SCENARIO_RECORD_MEDIA_TYPE, type ScenarioRecord } from './scenario-record.js';

export interface Attempt {
  readonly worker: string;
  /** By the id of the pickle's step. */
  readonly steps: Map<string, TestStepResult>;
  readonly hooks: TestStepResult[];
  record?: ScenarioRecord;
  attachments?: Attached[];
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
    const attachedTo = this.running.get(attachment?.testCaseStartedId ?? '')?.attempt;
    if (attachment && attachedTo) attach(attachment, attachedTo);
    if (testCaseFinished) {
      this.running.get(testCaseFinished.testCaseStartedId)!.attempt.finished = true;
    }
    const hookError = envelope.testRunHookFinished?.result.exception;
    if (hookError) this.runHookErrors.add(hookError.message ?? hookError.type);
  }
}

function attach({ mediaType, fileName, body, contentEncoding }: Attachment, to: Attempt): void {
  const isBase64 = `${contentEncoding}` === 'BASE64';
  if (mediaType === SCENARIO_RECORD_MEDIA_TYPE) {
    const json = isBase64 ? Buffer.from(body, 'base64').toString() : body;
    to.record = JSON.parse(json) as ScenarioRecord;
  } else {
    (to.attachments ??= []).push({ mediaType, fileName, body, isBase64 });
  }
}
