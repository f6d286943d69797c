import { refuse, Venue, type NetworkParameters, type Outcome } from '../../../engine/index.js';
import type { RightVenue } from '../fault.js';
import { checking, processing } from '../variations.js';

export const rightVenues: readonly RightVenue[] = [
  {
    name: 'fills-checked:last',
    formerName: 'last-fill-only',
    summary: "Only a sweep's last fill is checked",
    ...checking((fills) => fills.slice(-1)),
  },
  {
    name: 'refusal-reason:generic',
    formerName: 'refusal-names-no-bound',
    summary: 'An out-of-bounds refusal leaves out the bound and the price',
    ...processing(() => ({ reject: () => refuse('price-out-of-bounds', 'out of bounds') })),
  },
  {
    name: 'what-is-capped:nothing-else',
    formerName: '007-cap-unchecked-in-default',
    summary: "The cap is not checked in the network's default",
    Venue: class extends Venue {
      override setNetwork(changes: Partial<NetworkParameters>): Outcome {
        const refusal = super.setNetwork(changes);
        if (refusal?.reason !== 'too-many-triggers') return refusal;
        Object.assign(this.network, { defaultTriggers: changes.defaultTriggers });
      }
    },
  },
];
