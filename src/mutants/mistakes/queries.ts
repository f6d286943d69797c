import { decimalOf, Venue } from '../../engine/index.js';
import type { MarketDefinition, MarketView, Outcome, Trigger } from '../../engine/index.js';
import type { Mistakes } from '../mutant.js';
import { showing } from '../variations.js';

export const queries: Mistakes = {
  '001-one-trigger-per-horizon': {
    requirement: 'triggers-queried',
    summary: 'Of two triggers with one horizon, a query shows only one',
    ...showing(({ triggers }) => ({
      triggers: [...new Map(triggers.map((each) => [each.horizonMs, each])).values()],
    })),
  },
  '001-probability-cut-short': {
    requirement: 'triggers-queried',
    summary: 'A query rounds a probability to six decimals',
    ...showing(({ triggers }) => ({
      triggers: triggers.map((each) =>
        each.kind === 'model-based'
          ? { ...each, probability: decimalOf(each.probability).toDecimalPlaces(6).toFixed() }
          : each,
      ),
    })),
  },
  '001-fired-trigger-hidden': {
    requirement: 'triggers-queried',
    summary: 'In a price auction a query leaves out the triggers that have fired',
    ...showing(({ auction, bounds }) =>
      auction?.cause === 'price' ? { triggers: bounds.map(({ trigger }) => trigger) } : {},
    ),
  },
  '001-bounds-by-position': {
    requirement: 'bounds-published',
    summary: 'The bounds are sorted, and labelled with the triggers in the order they were given',
    ...showing(({ bounds, triggers }) => ({
      bounds: bounds.map((bound, index) => ({ ...bound, trigger: triggers[index]! })),
    })),
  },
  '001-query-misses-update': {
    requirement: 'triggers-queried',
    summary: 'A query shows the triggers that the market was created with',
    Venue: class extends Venue {
      private readonly firstTriggers = new Map<string, readonly Trigger[] | undefined>();

      override createMarket(definition: MarketDefinition): Outcome {
        const refusal = super.createMarket(definition);
        const { name } = definition;
        if (!refusal) this.firstTriggers.set(name, super.view(name)?.triggers);
        return refusal;
      }

      override view(name: string): MarketView | undefined {
        const view = super.view(name);
        return view && { ...view, triggers: this.firstTriggers.get(name)! };
      }
    },
  },
};
