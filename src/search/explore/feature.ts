// A flow as a feature file whose one check is the referee, so that it passes on every right venue.
import { extremesIn } from '../../spec/extreme-values.js';
import { requirements } from '../../spec/requirements.js';
import { Script } from '../flows/gherkin.js';
import type { Act } from '../flows/step.js';
import type { Sighting } from './watch.js';

const COMMENT_WIDTH = 94;

export function objectionFeature({ acts, objection }: Sighting, seed: number, note = ''): string {
  const { requirement, message, timeMs } = objection;
  const check = `the referee has no objection to ${requirement}`;
  const comment = [`At ${timeMs / 1000}s: ${message}`, note].flatMap(wrapped);
  return featureOf(
    acts,
    seed,
    requirements[requirement].wording.replace(/\.$/, ''),
    check,
    comment,
  );
}

export function faultFeature(acts: readonly Act[], seed: number): string {
  const title = 'The driver breaks at the last of these requests';
  return featureOf(acts, seed, title, 'the referee has no objection', []);
}

function featureOf(
  acts: readonly Act[],
  seed: number,
  scenario: string,
  check: string,
  comment: readonly string[],
): string {
  const script = new Script();
  script.lines.push({ keyword: 'Given', text: 'the referee is watching' });
  for (const act of acts) script.act(act);
  script.lines.push({ keyword: 'Then', text: check });
  const isExtreme = acts.some(({ commands }) =>
    commands.some((each) => extremesIn(each).length > 0),
  );
  const tags = ['@rules:spec', ...(isExtreme ? ['@extreme'] : [])];
  return script.feature(tags, `Found by exploring with the seed ${seed}`, scenario, comment);
}

function wrapped(text: string): string[] {
  return text.match(new RegExp(`\\S.{0,${COMMENT_WIDTH - 1}}(?=\\s|$)|\\S+`, 'g')) ?? [];
}
