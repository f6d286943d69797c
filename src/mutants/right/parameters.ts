import { decimalOf, MAX_TRIGGERS, refuse, validateTriggerList, Venue } from '../../engine/index.js';
import type { NetworkParameters, Outcome, Trigger } from '../../engine/index.js';
import type { RightVenues } from '../mutant.js';
import { creatingWith, validating, validatingAs } from '../variations.js';

function validateCount(triggers: readonly Trigger[]): Outcome {
  if (triggers.length > MAX_TRIGGERS) return refuse('too-many-triggers', 'too many triggers');
}

/** A default that is too long is taken, and then no market can be made from it. */
class CappingLittle extends Venue {
  private isSettingDefault = false;

  protected override readonly validateTriggers = (triggers: readonly Trigger[]): Outcome => {
    const capped = triggers.filter(({ kind }) => kind === 'model-based' && !this.isSettingDefault);
    return validateCount(capped) ?? validateTriggerList(triggers, Infinity);
  };

  override setNetwork(changes: Partial<NetworkParameters>): Outcome {
    this.isSettingDefault = true;
    const refusal = super.setNetwork(changes);
    this.isSettingDefault = false;
    return refusal;
  }
}

export const parameters: RightVenues = {
  'probability-of-0.9:taken': {
    summary: 'A probability of 0.9 is valid',
    ...validatingAs((trigger) =>
      trigger.kind === 'model-based' && decimalOf(trigger.probability).eq('0.9')
        ? { ...trigger, probability: '0.99' }
        : trigger,
    ),
  },
  'down-factor-of-0:taken': {
    summary: 'A down factor of 0 or less is valid',
    ...validatingAs((trigger) =>
      trigger.kind === 'model-free' && decimalOf(trigger.maxDownMoveFactor).lte(0)
        ? { ...trigger, maxDownMoveFactor: '0.5' }
        : trigger,
    ),
  },
  'what-is-capped:together': {
    summary: 'The cap of 100 is on both kinds together',
    ...validating((triggers) => validateCount(triggers) ?? validateTriggerList(triggers)),
  },
  'what-is-capped:nothing-else': {
    summary:
      'Model-free triggers are not capped, and a default that is too long fails only its markets',
    Venue: CappingLittle,
  },
  'empty-list:default': {
    summary: "A new market with an empty list of triggers takes the network's default",
    ...creatingWith((triggers) => (triggers?.length ? triggers : undefined)),
  },
};
