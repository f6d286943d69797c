import { PriceMonitor, Venue } from '../../engine/index.js';
import type {
  MarketChanges,
  MarketDefinition,
  NetworkParameters,
  Outcome,
  RefusalReason,
  Trigger,
} from '../../engine/index.js';
import type { RequirementName } from '../../spec/requirements.js';
import type { Mistake, Mistakes, Variation } from '../mutant.js';

type Place = 'creation' | 'update' | 'default';
type Excuse = (place: Place, triggers: readonly Trigger[]) => boolean;

/** Triggers that deserve this refusal are taken all the same, where the excuse holds. */
function overlooking(reason: RefusalReason, isExcused: Excuse): Variation {
  const overlooks = (refusal: Outcome, place: Place, triggers?: readonly Trigger[]): boolean =>
    refusal?.reason === reason && (!triggers || isExcused(place, triggers));

  class Lax extends Venue {
    override createMarket(definition: MarketDefinition): Outcome {
      const refusal = super.createMarket(definition);
      if (!overlooks(refusal, 'creation', definition.triggers)) return refusal;
      return super.createMarket({ ...definition, uncheckedTriggers: true });
    }

    override updateMarket(name: string, changes: MarketChanges): Outcome {
      const refusal = super.updateMarket(name, changes);
      if (!overlooks(refusal, 'update', changes.triggers)) return refusal;
      return super.updateMarket(name, { ...changes, uncheckedTriggers: true });
    }

    override setNetwork(changes: Partial<NetworkParameters>): Outcome {
      const { defaultTriggers } = changes;
      const refusal = super.setNetwork(changes);
      if (!defaultTriggers || !overlooks(refusal, 'default', defaultTriggers)) return refusal;
      Object.assign(this.network, { defaultTriggers });
    }
  }
  return { Venue: Lax };
}

/** A limit that holds in two of the three places where triggers are given. */
function gapsIn(
  criterion: string,
  limit: string,
  reason: RefusalReason,
  requirement: RequirementName,
): Mistakes {
  const gapIn = (gap: Place, words: string): Mistake => ({
    requirement,
    summary: `The ${limit} is not checked in ${words}`,
    isInNetwork: gap === 'default',
    ...overlooking(reason, (place) => place === gap),
  });
  return {
    [`${criterion}-${limit}-unchecked-in-creation`]: gapIn('creation', 'a new market'),
    [`${criterion}-${limit}-unchecked-in-update`]: gapIn('update', 'an update'),
    [`${criterion}-${limit}-unchecked-in-default`]: gapIn('default', "the network's default"),
  };
}

const probabilityIn = (trigger: Trigger): number =>
  trigger.kind === 'model-based' ? Number(trigger.probability) : 0.99;

export const limits: Mistakes = {
  ...gapsIn('007', 'cap', 'too-many-triggers', 'most-triggers'),
  ...gapsIn('015', 'horizon', 'invalid-horizon', 'positive-horizon'),
  ...gapsIn('016', 'probability', 'invalid-probability', 'probability-range'),
  ...gapsIn('017', 'extension', 'invalid-extension', 'positive-extension'),
  '007-cap-of-99': {
    requirement: 'triggers-accepted',
    summary: 'The cap is 99',
    rules: { maxTriggers: 99 },
  },
  '007-cap-of-101': {
    requirement: 'most-triggers',
    summary: 'The cap is 101',
    rules: { maxTriggers: 101 },
  },
  '007-refused-default-kept': {
    requirement: 'most-triggers',
    summary: 'A default with too many triggers is refused, and new markets get it all the same',
    isInNetwork: true,
    Venue: class extends overlooking('too-many-triggers', (place) => place === 'default').Venue! {
      override setNetwork(changes: Partial<NetworkParameters>): Outcome {
        return super.setNetwork(changes) ?? this.validateTriggers(changes.defaultTriggers ?? []);
      }
    },
  },
  '007-five-are-monitored': {
    requirement: 'transaction-checked',
    summary: 'A market takes 100 triggers, and monitors the first five',
    PriceMonitor: class extends PriceMonitor {
      private ignored: Trigger[] = [];

      protected override inOrder(triggers: readonly Trigger[]): Trigger[] {
        this.ignored = triggers.slice(5);
        return super.inOrder(triggers);
      }

      protected override isStale(trigger: Trigger): boolean {
        return this.ignored.includes(trigger) || super.isStale(trigger);
      }
    },
  },
  '015-zero-horizon': {
    requirement: 'positive-horizon',
    summary: 'A horizon of zero is accepted',
    ...overlooking('invalid-horizon', (_, all) => all.every(({ horizonMs }) => horizonMs >= 0)),
  },
  '015-only-ends-checked': {
    requirement: 'positive-horizon',
    summary: "A horizon is checked only in a list's first and last triggers",
    ...overlooking(
      'invalid-horizon',
      (_, all) => all[0]!.horizonMs > 0 && all.at(-1)!.horizonMs > 0,
    ),
  },
  '016-zero-probability': {
    requirement: 'probability-range',
    summary: 'A probability of zero is accepted, as if it had been left out',
    ...overlooking('invalid-probability', (_, all) => all.map(probabilityIn).includes(0)),
  },
  '017-negative-extension': {
    requirement: 'positive-extension',
    summary: 'An extension is refused only if it is zero',
    ...overlooking('invalid-extension', (_, all) => all.every((each) => each.extensionMs !== 0)),
  },
};
