// A play as a feature file, which passes on the reference.
import type { RuleSet } from '../../protocol/terms.js';
import { draw, Script } from '../flows/gherkin.js';
import type { Check } from './checks.js';
import type { Play } from './play.js';

export interface Origin {
  readonly rules: RuleSet;
  readonly seed: number;
}

export function featureOf(play: Play, { rules, seed }: Origin): string {
  const { difference, fault } = play;
  const scenario = difference
    ? `The reference and the driver differ on ${difference.expected.topic}`
    : fault
      ? 'The driver breaks at the last of these requests'
      : 'A flow on which both sides agree';
  const instead = difference && [
    'The driver shows instead:',
    ...draw(difference.actual ?? { text: 'nothing of the kind' }, ' '),
  ];
  const title = `Found by prim fuzz with the seed ${seed}`;
  return scriptOf(play).feature([`@rules:${rules}`], title, scenario, instead ?? []);
}

export function stepCount(play: Play): number {
  return scriptOf(play).lines.length;
}

function scriptOf(play: Play): Script {
  const script = new Script();
  for (const { act, refusal } of play.turns) {
    script.act(act);
    if (refusal) script.lines.push({ ...refusal, keyword: 'Then' });
  }
  const last = lastCheck(play);
  script.turnTo(last?.market);
  if (last)
    script.lines.push({ ...last, keyword: 'Then', otherRows: play.difference?.actual?.rows });
  return script;
}

/** None is needed if the flow ends in a refusal, which is checked in any case. */
function lastCheck({ turns, difference, checks }: Play): Check | undefined {
  if (difference && difference.expected.topic !== 'the outcome') return difference.expected;
  const { act, refusal } = turns.at(-1)!;
  if (refusal) return undefined;
  // A step that lets time pass fails by itself if it is refused, and leaves no outcome to check.
  const wanted = act.commands[0]?.op === 'endBlock' ? 'the mode' : 'the outcome';
  return checks().find(({ topic }) => topic === wanted);
}
