import { Venue } from '../../engine/index.js';
import type { MarketDefinition, NetworkParameters, Outcome } from '../../engine/index.js';
import type { Mistakes } from '../mutant.js';
import { creatingWith } from '../variations.js';

export const defaults: Mistakes = {
  '010-default-set-once': {
    requirement: 'default-triggers',
    summary: 'Once the network has default triggers, a change to them is lost',
    Venue: class extends Venue {
      override setNetwork(changes: Partial<NetworkParameters>): Outcome {
        const { defaultTriggers } = this.network;
        return super.setNetwork(
          defaultTriggers.length > 0 ? { ...changes, defaultTriggers } : changes,
        );
      }
    },
  },
  '010-default-added-to-own': {
    requirement: 'default-triggers',
    summary: 'A market with triggers of its own gets the default ones too',
    ...creatingWith((own = [], networkDefault) => [...own, ...networkDefault]),
  },
  '010-default-reaches-back': {
    requirement: 'default-triggers',
    summary: 'A changed default also applies to markets that are already trading on the old one',
    Venue: class extends Venue {
      private readonly onDefault: string[] = [];

      override createMarket(definition: MarketDefinition): Outcome {
        const refusal = super.createMarket(definition);
        if (!refusal && !definition.triggers) this.onDefault.push(definition.name);
        return refusal;
      }

      override setNetwork(changes: Partial<NetworkParameters>): Outcome {
        const refusal = super.setNetwork(changes);
        if (refusal) return refusal;
        for (const name of this.onDefault) {
          const isTrading = this.markets.get(name)!.mode === 'continuous';
          if (isTrading) this.updateMarket(name, { triggers: changes.defaultTriggers });
        }
      }
    },
  },
};
