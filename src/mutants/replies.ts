// Changes to what a venue claims and tells, for `replying`.
import type { Event, Reply } from '../protocol/messages.js';
import type { Capability } from '../protocol/terms.js';
import { replying } from './variations.js';

export const claiming =
  (isClaimed: (capability: Capability) => boolean, ...more: Capability[]) =>
  (reply: Reply): Reply =>
    'capabilities' in reply
      ? { ...reply, capabilities: [...reply.capabilities.filter(isClaimed), ...more] }
      : reply;

export const claimingOnlyBreaches = claiming(
  (capability) => !capability.endsWith('-events'),
  'significant-change-events',
);

export const keepingEvents =
  (isKept: (event: Event, next?: Event) => boolean) =>
  (reply: Reply): Reply =>
    'events' in reply
      ? { ...reply, events: reply.events.filter((event, i, all) => isKept(event, all[i + 1])) }
      : reply;

export const sendingOnlyBreaches = replying(
  claimingOnlyBreaches,
  keepingEvents(({ kind }) => kind === 'trade' || kind === 'significant-price-change'),
);
