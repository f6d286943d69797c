// The reference, but it refuses an opening auction under the minimum, and a crowd of parties.
import { referenceDriver } from '../../src/index.js';

const MOST_PARTIES = 10;

export default function choosyVenue() {
  const reference = referenceDriver();
  let [minimum, parties] = [0, new Set()];
  return {
    async send(request) {
      if (request.op === 'reset') [minimum, parties] = [0, new Set()];
      minimum = Number(request.minimumAuction ?? minimum);
      if (request.party) parties.add(request.party);
      const isRefused = Number(request.openingAuction) < minimum || parties.size > MOST_PARTIES;
      return isRefused ? { events: [], refusal: { reason: 'other' } } : reference.send(request);
    },
  };
}
