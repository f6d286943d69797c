// A flow as a feature file whose one check is the referee, so that it passes on every right venue.
import { extremesIn } from '../../spec/extreme-values.js';
import { requirements } from '../../spec/requirements.js';
import { BROKEN_DRIVER, featureText, type FeatureParts } from '../flows/gherkin.js';
import type { Instruction } from '../flows/step.js';
import type { Counterexample } from './watch.js';

const COMMENT_WIDTH = 94;

export function objectionFeature(
  { instructions, objection }: Counterexample,
  seed: number,
  note = '',
): string {
  const { requirement, message, timeMs } = objection;
  return featureText({
    ...refereed(instructions, seed, `the referee has no objection to ${requirement}`),
    scenario: requirements[requirement].wording.replace(/\.$/, ''),
    comment: [`At ${timeMs / 1000}s: ${message}`, note].flatMap(wrapped),
  });
}

export function faultFeature(instructions: readonly Instruction[], seed: number): string {
  const parts = refereed(instructions, seed, 'the referee has no objection');
  return featureText({ ...parts, scenario: BROKEN_DRIVER });
}

function refereed(
  instructions: readonly Instruction[],
  seed: number,
  check: string,
): Omit<FeatureParts, 'scenario'> {
  const sent = instructions.flatMap(({ commands }) => commands);
  const isExtreme = sent.some((command) => extremesIn(command).length > 0);
  return {
    tags: ['@rules:spec', ...(isExtreme ? ['@extreme'] : [])],
    title: `Found by exploring with the seed ${seed}`,
    script: [
      { keyword: 'Given', text: 'the referee is watching' },
      ...instructions,
      { keyword: 'Then', text: check },
    ],
  };
}

function wrapped(text: string): string[] {
  return text.match(new RegExp(`\\S.{0,${COMMENT_WIDTH - 1}}(?=\\s|$)|\\S+`, 'g')) ?? [];
}
