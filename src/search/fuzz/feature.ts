// A play as a feature file, which passes on the reference.
import { BROKEN_DRIVER, draw, featureText, linesOf, type FeatureParts } from '../flows/gherkin.js';
import type { Check } from './checks.js';
import type { FuzzOptions } from './fuzz.js';
import type { Play } from './play.js';

export function featureOf(
  play: Play,
  { rules, seed }: Pick<FuzzOptions, 'rules' | 'seed'>,
): string {
  const { difference, fault } = play;
  const scenario = difference
    ? `The reference and the driver differ on ${difference.expected.topic}`
    : fault
      ? BROKEN_DRIVER
      : 'A flow on which both sides agree';
  const comment = difference && [
    'The driver shows instead:',
    ...draw(difference.actual ?? { text: 'nothing of the kind' }, ' '),
  ];
  const title = `Found by prim fuzz with the seed ${seed}`;
  return featureText({
    tags: [`@rules:${rules}`],
    title,
    scenario,
    script: scriptOf(play),
    comment,
  });
}

export function stepCount(play: Play): number {
  return linesOf(scriptOf(play)).length;
}

function scriptOf(play: Play): FeatureParts['script'] {
  const script = play.turns.flatMap(({ instruction, refusal }) =>
    refusal ? [instruction, refusal] : [instruction],
  );
  const last = lastCheck(play);
  return last ? [...script, { ...last, otherRows: play.difference?.actual?.rows }] : script;
}

/** None is needed if the flow ends in a refusal, which is checked in any case. */
function lastCheck({ turns, difference, checks }: Play): Check | undefined {
  if (difference && difference.expected.topic !== 'the outcome') return difference.expected;
  const { instruction, refusal } = turns.at(-1)!;
  if (refusal) return undefined;
  // A step that lets time pass fails by itself if it is refused, and leaves no outcome to check.
  const wanted = instruction.commands[0]?.op === 'endBlock' ? 'the mode' : 'the outcome';
  return checks().find(({ topic }) => topic === wanted);
}
