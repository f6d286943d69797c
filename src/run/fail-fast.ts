// Cucumber's own way would stop at a known failure, or at a capability that is optional.
import type { Envelope } from '@cucumber/messages';
import type { MessageLog } from '../verdict/messages.js';
import type { PlannedScenario } from '../verdict/scenarios.js';
import type { CucumberSources } from './cucumber-sources.js';
import type { Journal } from './journal.js';

export class FailFast {
  private scenarios: Map<string, PlannedScenario> | undefined;
  /** By the id of a test case, and of each attempt at it. */
  private readonly pickleIds = new Map<string, string>();
  private finishedSinceStop: string[] | undefined;

  constructor(
    private readonly journal: Journal,
    private readonly sources: CucumberSources,
    private readonly stopsAt: (scenario: PlannedScenario) => boolean,
  ) {}

  add({ testCase, testCaseStarted: started, testCaseFinished: finished }: Envelope): void {
    if (testCase) this.pickleIds.set(testCase.id, testCase.pickleId);
    if (started) this.pickleIds.set(started.id, this.pickleIds.get(started.testCaseId)!);
    if (!finished) return;
    const pickleId = this.pickleIds.get(finished.testCaseStartedId)!;
    this.scenarios ??= new Map(this.sources.scenarios().map((s) => [s.pickle.id, s]));
    const scenario = this.scenarios.get(pickleId);
    if (this.finishedSinceStop) this.finishedSinceStop.push(pickleId);
    else if (scenario && this.stopsAt(scenario)) {
      this.finishedSinceStop = [];
      this.journal.askToStop();
    }
  }

  /** Other workers finish the scenarios that they had begun, and those count. */
  passedOver({ attempts }: MessageLog): string[] {
    return (this.finishedSinceStop ?? []).filter((pickleId) =>
      [...(attempts.get(pickleId)?.steps.values() ?? [])].every(({ status }) =>
        ['SKIPPED', 'UNDEFINED', 'AMBIGUOUS'].includes(status),
      ),
    );
  }
}
