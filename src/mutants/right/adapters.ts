// Venues that differ in what they say and claim.
import { marketOf } from '../../protocol/needs.js';
import type { Driver } from '../../protocol/driver.js';
import type { Command, Event, Reply } from '../../protocol/messages.js';
import type { Capability } from '../../protocol/terms.js';
import { extremesIn } from '../../spec/extreme-values.js';
import type { RightVenues } from '../mutant.js';
import { claiming, keepingEvents, sendingOnlyBreaches } from '../replies.js';
import { replying, showing } from '../variations.js';
import { holdingTheNetwork } from './orders.js';

const BARE_MINIMUM: readonly Capability[] = [
  'future',
  'spot',
  'log-normal-risk-model',
  'mark-price-last-trade',
  'model-free-triggers',
  'settlement',
  'network-orders',
];

const withGenericRefusal = (reply: Reply): Reply =>
  'refusal' in reply ? { ...reply, refusal: { reason: 'other' } } : reply;

const withListsBackwards = (reply: Reply): Reply => {
  if (!('view' in reply)) return reply;
  const { triggers, bounds, book } = reply.view;
  const lists = {
    triggers: triggers.toReversed(),
    bounds: bounds.toReversed(),
    book: book.toReversed(),
  };
  return { view: { ...reply.view, ...lists } };
};

function refusingExtremes(engine: Driver): Driver {
  const decimals = new Map<string, string>();
  let minimumAuction = 0;
  const isExtreme = (command: Command): boolean =>
    (command.op === 'createMarket' && +command.openingAuction < minimumAuction) ||
    extremesIn(command, decimals.get(marketOf(command) ?? '')).length > 0;
  return {
    async send(request) {
      if (request.op === 'hello' || request.op === 'view') return engine.send(request);
      if (isExtreme(request)) return { events: [], refusal: { reason: 'other' } };
      const reply = await engine.send(request);
      if ('refusal' in reply && reply.refusal) return reply;
      if (request.op === 'reset') minimumAuction = 0;
      if (request.op === 'setNetwork') minimumAuction = +(request.minimumAuction ?? minimumAuction);
      if (request.op === 'createMarket') decimals.set(request.market, request.decimals);
      return reply;
    },
  };
}

const asCoreReplies = replying(
  claiming((capability) => capability !== 'market-events'),
  keepingEvents(({ kind }) => kind !== 'significant-price-change' && kind !== 'mark-price'),
  withGenericRefusal,
  withListsBackwards,
);

export const adapters: RightVenues = {
  'bare-minimum': {
    summary: 'It claims only what the criteria need, and sends no event but trades',
    ...replying(
      claiming((capability) => BARE_MINIMUM.includes(capability)),
      keepingEvents(({ kind }) => kind === 'trade'),
    ),
  },
  'only-breach-events': {
    summary: 'Besides trades, it claims and sends significant price changes alone',
    ...sendingOnlyBreaches,
  },
  'like-core': {
    summary: 'As like an adapter for Vega core as the spec allows, in what it says and refuses',
    ...holdingTheNetwork,
    adapter: (engine) => asCoreReplies.adapter!(refusingExtremes(engine)),
  },
  'refusal-reason:generic': {
    formerName: 'refusal-names-no-bound',
    summary: 'Every refusal has the reason "other", and nothing more',
    ...replying(withGenericRefusal),
  },
  'extreme-values:refused': {
    summary: 'Every value that a venue may refuse is refused',
    adapter: refusingExtremes,
  },
  'listing-order:any': {
    summary: 'Triggers, bounds and the book are listed backwards',
    ...replying(withListsBackwards),
  },
  'bounds-in-auction:any-none': {
    summary: 'Market data has no bounds during an auction',
    ...showing(({ auction }) => (auction && auction.cause !== 'batch' ? { bounds: [] } : {})),
  },
  'rejected-status:cancelled': {
    summary: 'An order that is rejected for a breach is reported as cancelled',
    ...replying((reply) => {
      if (!('events' in reply) || !reply.refusal?.breach) return reply;
      const cancelled = (event: Event): Event =>
        event.kind === 'order' ? { ...event, status: 'cancelled' } : event;
      return { ...reply, events: reply.events.map(cancelled) };
    }),
  },
  'other-events:rejections': {
    summary: 'A rejection for a breach is announced as a significant price change too',
    ...replying((reply, request) => {
      const market = marketOf(request);
      if (!('events' in reply) || !reply.refusal?.breach || !market) return reply;
      const event: Event = { kind: 'significant-price-change', market, ...reply.refusal.breach };
      return { ...reply, events: [event, ...reply.events] };
    }),
  },
  'other-events:rejections-neither': {
    summary: 'Neither an extension nor a rejection is announced as a significant price change',
    ...replying(
      keepingEvents(
        ({ kind }, next) =>
          kind !== 'significant-price-change' || next?.kind !== 'auction-extended',
      ),
    ),
  },
};
