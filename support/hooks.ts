import {
  After,
  AfterAll,
  AfterStep,
  Before,
  setDefaultTimeout,
  setWorldConstructor,
  Status,
} from '@cucumber/cucumber';
import { Mistake, SCENARIO_RECORD_MEDIA_TYPE } from '../src/verdict/scenario-record.js';
import type { DriverOptions } from '../src/protocol/driver.js';
import { closeRunSession, runSession } from '../src/driver/links/run-session.js';
import { explain } from './failure.js';
import { secondLook } from './second-look.js';
import { World } from './world.js';

const REFERENCE: DriverOptions = { source: { kind: 'reference', rules: 'spec' } };

setWorldConstructor(World);
// The session times each request, and knows which one went unanswered.
setDefaultTimeout(-1);

Before(async function (this: World, { pickle }) {
  this.scenarioTags = pickle.tags.map(({ name }) => name);
  this.featureUri = pickle.uri;
  this.session = runSession(this.parameters.driver ?? REFERENCE);
  try {
    this.record.implementation = await this.session.start();
  } catch (error) {
    throw await explain(this, error);
  }
});

AfterStep(function (this: World, { pickleStep, result }) {
  // A step defined with Cucumber's own functions is a check where the scenario says Then.
  const isOutcome = String(pickleStep.type) === 'Outcome';
  if (!this.isOwnStep && isOutcome && result.status === Status.PASSED) this.record.checks++;
  this.isOwnStep = false;
  this.stepIndex++;
});

After(async function (this: World, { result }) {
  let hasFailed = result?.status === Status.FAILED && result.exception?.type !== Mistake.name;
  try {
    await this.finishCharting();
    if (result?.status !== Status.PASSED) return;
    this.expectNoRefusal();
    if (this.nextMarket)
      throw new Mistake('Settings for "the next market" came after the last one.');
    if (this.record.checks === 0 && this.record.notModelled.length === 0) {
      throw new Mistake('The scenario checks nothing: it needs a Then step.');
    }
  } catch (error) {
    hasFailed ||= !(error instanceof Mistake);
    throw await explain(this, error);
  } finally {
    if (hasFailed && needsCause(this)) this.record.evidence = await secondLook(this.session);
    this.attach(JSON.stringify(this.record), SCENARIO_RECORD_MEDIA_TYPE);
  }
});

AfterAll(closeRunSession);

function needsCause({ record, parameters }: World): boolean {
  const wasStopped = record.driverFault ?? record.unsupported ?? record.limit;
  return parameters.findsCauses === true && !wasStopped;
}
