// The hooks that keep a run's verdicts true to what happened in it. Cucumber runs After hooks in
// reverse, so those defined on import come after all others.
import { setImmediate, setTimeout } from 'node:timers/promises';
import { After, AfterAll, Before, BeforeAll, world } from '@cucumber/cucumber';
import { messageOf } from '../text/printable.js';
import { Journal } from './journal.js';

/** How long work that nothing awaited may go on after the last scenario. */
const LINGER_MS = 1000;
const PENDING_WORK = /Timeout|Immediate|Req|Connect|TCPSocket|Process/;
const ERROR_EVENTS = ['unhandledRejection', 'uncaughtException'] as const;
const SCENARIO = Symbol('scenario');

export interface HookParameters {
  /** The journal's folder. A run in one process, with our steps alone, may have none. */
  readonly journal?: string;
  readonly hasOwnSteps?: boolean;
}

interface Marked {
  [SCENARIO]?: { readonly pickleId: string; stray?: Error };
}

let journal: Journal | undefined;
let hasOwnSteps = false;
let lastTask: (() => Promise<void>) | undefined;

BeforeAll(function () {
  const parameters = this.parameters as HookParameters;
  journal = parameters.journal === undefined ? undefined : new Journal(parameters.journal);
  hasOwnSteps = parameters.hasOwnSteps ?? false;
  if (hasOwnSteps) for (const event of ERROR_EVENTS) process.on(event, noteStray);
});

Before(function (this: Marked, { pickle }) {
  this[SCENARIO] = { pickleId: pickle.id };
});

After(async function (this: Marked) {
  if (!hasOwnSteps) return;
  // Node reports a rejection only once the event loop turns.
  await setImmediate();
  const stray = this[SCENARIO]?.stray;
  if (stray) throw stray;
});

AfterAll({ timeout: -1 }, async () => {
  if (hasOwnSteps) await lingerForPendingWork();
  stopNotingStrays();
  journal?.add({ kind: 'ended' });
});

/** Defines the hooks that are nearest to the scenarios. */
export function closeHooks(): void {
  BeforeAll(() => journal?.add({ kind: 'began' }));
  Before(() => (journal?.isAskedToStop ? 'skipped' : undefined));
  AfterAll({ timeout: -1 }, () => lastTask?.().catch(() => {}));
}

/** The task's failure is for its owner to handle: it is no hook's failure. */
export function beforeAfterAll(task: typeof lastTask): void {
  lastTask = task;
}

export function stopNotingStrays(): void {
  for (const event of ERROR_EVENTS) process.off(event, noteStray);
}

function noteStray(error: unknown): void {
  const message = `A check failed without being awaited: ${messageOf(error)}`;
  const scenario = scenarioThatStartedThis();
  const { stack } = (error ?? {}) as Partial<Error>;
  if (scenario) scenario.stray ??= Object.assign(new Error(message), stack && { stack });
  journal?.add({ kind: 'stray', message, pickleId: scenario?.pickleId });
}

/** Cucumber's `world` follows asynchronous work, even once its scenario is over. */
function scenarioThatStartedThis(): Marked[typeof SCENARIO] {
  try {
    return (world as Marked)[SCENARIO];
  } catch {
    return undefined;
  }
}

async function lingerForPendingWork(): Promise<void> {
  const deadline = performance.now() + LINGER_MS;
  await setImmediate();
  while (performance.now() < deadline && pendingWork() > 0) await setTimeout(20);
}

function pendingWork(): number {
  return process.getActiveResourcesInfo().filter((kind) => PENDING_WORK.test(kind)).length;
}
