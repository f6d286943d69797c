// The reference, as a venue that claims and tells less. Its argument is JSON.
import { referenceDriver } from '../../src/index.js';

const NEEDS = {
  'significant-price-change': 'market-events',
  'mark-price': 'market-events',
  'auction-started': 'auction-events',
  'auction-extended': 'auction-events',
  'auction-ended': 'auction-events',
};

export default function lesserVenue(argument) {
  const { lacking = [], refusing } = JSON.parse(argument);
  const reference = referenceDriver();
  return {
    async send(request) {
      if (request.op === refusing) return { events: [], refusal: { reason: 'invalid-market' } };
      const reply = await reference.send(request);
      if (reply.capabilities) {
        return { ...reply, capabilities: reply.capabilities.filter((c) => !lacking.includes(c)) };
      }
      if (!reply.events || lacking.length === 0) return reply;
      const events = reply.events.filter(({ kind }) => !lacking.includes(NEEDS[kind]));
      return { events, ...(reply.refusal && { refusal: { reason: 'invalid-order' } }) };
    },
  };
}
