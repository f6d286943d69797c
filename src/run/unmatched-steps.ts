// The steps that Cucumber finds no definition for, or several, whether or not a run gets to them.
import type { Envelope } from '@cucumber/messages';
import type { Advice } from '../verdict/outcomes.js';
import type { PlannedScenario } from '../verdict/scenarios.js';

export interface UnmatchedStep {
  /** `FILE:LINE`. */
  readonly place: string;
  readonly text: string;
  readonly advice: string;
}

export class UnmatchedSteps {
  /** By the id of the pickle's step. */
  private readonly matches = new Map<string, number>();

  add({ testCase }: Envelope): void {
    for (const { pickleStepId, stepDefinitionIds = [] } of testCase?.testSteps ?? []) {
      if (pickleStepId === undefined || stepDefinitionIds.length === 1) continue;
      this.matches.set(pickleStepId, stepDefinitionIds.length);
    }
  }

  /** A step of a background or an outline comes once. */
  among(scenarios: readonly PlannedScenario[], advise: Advice): UnmatchedStep[] {
    const found = new Map<string, UnmatchedStep>();
    for (const scenario of scenarios) {
      const { about, pickle, steps } = scenario;
      steps.forEach(({ text, line }, index) => {
        const matches = this.matches.get(pickle.steps[index]!.id);
        const place = `${about.uri}:${line}`;
        if (matches === undefined || found.has(place)) return;
        const advice =
          matches === 0 ? advise(scenario, index) : `It matches ${matches} definitions.`;
        found.set(place, { place, text, advice });
      });
    }
    return [...found.values()];
  }
}
