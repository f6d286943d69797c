// An update that changes one thing and keeps the rest, which a venue may take for no change.
import type { RiskModel, Trigger } from '../../protocol/messages.js';
import { pick } from './aim.js';
import type { RiskModelEdit, TriggerEdit } from './flow.js';
import { hasWords } from './risk-words.js';

export function editedTriggers(triggers: readonly Trigger[], move: TriggerEdit): Trigger[] {
  const { edit, index, field, donor } = move;
  const place = index % Math.max(triggers.length, 1);
  switch (edit) {
    case 'repeat':
      return [...triggers];
    case 'reverse':
      return triggers.toReversed();
    case 'remove':
      return triggers.toSpliced(place, 1);
    case 'add':
      return triggers.toSpliced(index % (triggers.length + 1), 0, donor);
    case 'change':
      return triggers.map((each, at) => (at === place ? withFieldOf(donor, field, each) : each));
  }
}

export function editedRiskModel(model: RiskModel, { field, donor }: RiskModelEdit): RiskModel {
  if (!donor) return model;
  const edited = withFieldOf(donor, field, model);
  return hasWords(edited) ? edited : donor;
}

/** Takes one of the donor's values that differ, of those that both have. */
function withFieldOf<Terms extends Trigger | RiskModel>(
  donor: Terms,
  field: number,
  terms: Terms,
): Terms {
  const differing = Object.entries(donor).filter(
    ([name, value]) => name !== 'kind' && name in terms && terms[name as keyof Terms] !== value,
  );
  const [name, value] = pick<[string, unknown]>(differing, field) ?? [];
  return name ? { ...terms, [name]: value } : terms;
}
