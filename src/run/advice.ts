// What a run says of an unknown step.
import { adviceOn } from '../../support/hints/index.js';
import type { Advice } from '../verdict/outcomes.js';
import type { DefinedStep } from './definitions.js';
import { fileOf, type FeatureFile } from './feature-file.js';

/** A hint takes some milliseconds, and a generated file may have thousands of unknown steps. */
const MAX_HINTS = 200;
const MAX_NEIGHBOURS = 200;

export function adviser(steps: readonly DefinedStep[]): Advice {
  const given = new Map<string, string>();
  const neighbours = new Map<FeatureFile, string[]>();
  return (scenario, index) => {
    const file = fileOf(scenario);
    const step = scenario.pickle.steps[index]!;
    if (!neighbours.has(file)) neighbours.set(file, stepsOf(file));
    const key = JSON.stringify([file.path, step.text, step.argument]);
    if (!given.has(key) && given.size < MAX_HINTS) {
      given.set(key, adviceOn(step, neighbours.get(file)!, steps));
    }
    return given.get(key) ?? 'Unknown step.';
  };
}

function stepsOf({ scenarios }: FeatureFile): string[] {
  const texts = scenarios.flatMap(({ steps }) => steps.map(({ text }) => text));
  return [...new Set(texts)].slice(0, MAX_NEIGHBOURS);
}
