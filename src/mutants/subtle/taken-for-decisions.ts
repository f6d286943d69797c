// Choices that look like a venue's own to make, but that the spec has made.
import {
  PriceMonitor,
  roundDown,
  roundUp,
  setMarkPriceAndResetBounds,
  whole,
} from '../../engine/index.js';
import type { Trigger } from '../../engine/index.js';
import type { Mistakes } from '../mutant.js';
import { blindTo } from '../mistakes/updates.js';
import { claimingOnlyBreaches, keepingEvents } from '../replies.js';
import {
  afterAuctions,
  earliestPrice,
  lasting,
  lookingBack,
  processing,
  projecting,
  replying,
  showing,
  updatingWith,
} from '../variations.js';

export const takenForDecisions: Mistakes = {
  'choice-reference-strictly-older': {
    requirement: 'reference-price',
    summary: 'A price that is exactly one horizon old is not yet the reference',
    ...lookingBack((ms) => ms + 1),
  },
  'choice-reference-frozen-in-auction': {
    requirement: 'reference-price',
    summary: 'References stay as they were when the price auction began',
    PriceMonitor: class extends PriceMonitor {
      override beginBlock(): void {
        if (!this.hasFiredInThisAuction) super.beginBlock();
      }

      override rearm(): void {
        super.rearm();
        this.beginBlock();
      }
    },
  },
  'choice-stale-by-own-extension': {
    requirement: 'stale-trigger',
    summary: 'A trigger is ignored if its own extension would take the auction past its horizon',
    PriceMonitor: class extends PriceMonitor {
      protected override isStale({ horizonMs, extensionMs }: Trigger): boolean {
        return (
          this.hasFiredInThisAuction &&
          this.auction.cumulativeExtensionsMs + extensionMs > horizonMs
        );
      }
    },
  },
  'choice-minimum-for-each-extension': {
    requirement: 'auction-extension',
    summary: 'Each extension is stretched to the minimum length of an auction',
    ...lasting((extensionMs, minimumMs) => Math.max(extensionMs, minimumMs)),
  },
  'choice-gfn-is-persistent': {
    requirement: 'non-persistent-order',
    summary: 'A GFN order out of bounds starts an auction, and takes part in it',
    ...processing(({ order }) => (order.timeInForce === 'GFN' ? { isValidInAuction: true } : {})),
  },
  'choice-no-bounds-at-opening': {
    requirement: 'bounds-at-opening',
    summary: 'A market has no bounds until its first mark price after the opening',
    ...afterAuctions((market, ended) => {
      setMarkPriceAndResetBounds(market, ended);
      if (ended.cause === 'opening') market.priceMonitor.history.restartFrom(undefined);
    }),
  },
  'choice-opens-at-first-indicative': {
    requirement: 'bounds-at-opening',
    summary: "The bounds stay around the opening auction's first indicative price",
    ...afterAuctions((market, ended) => {
      const first = earliestPrice(market.priceMonitor);
      setMarkPriceAndResetBounds(market, ended);
      if (ended.cause === 'opening') market.priceMonitor.history.restartFrom(first);
    }),
  },
  'choice-reset-from-mark-price': {
    requirement: 'reset-after-auction',
    summary: 'A price auction that trades nothing restarts the history from the mark price',
    ...afterAuctions((market, ended) => {
      setMarkPriceAndResetBounds(market, ended);
      if (ended.cause !== 'price') return;
      market.priceMonitor.history.restartFrom(market.markPrices.current);
    }),
  },
  'choice-bound-a-tick-wider': {
    requirement: 'model-based-bounds',
    summary: 'A model-based bound is rounded outwards, and then moved out by one more tick',
    ...projecting((exact, { trigger, context: { tick } }) => (reference) => {
      const { min, max } = exact.rangeAround(reference);
      if (trigger.kind === 'model-free') return { min, max };
      return { min: whole(roundDown(min, tick) - tick), max: whole(roundUp(max, tick) + tick) };
    }),
  },
  'choice-uncrossing-mark-waits': {
    requirement: 'uncrossing-mark-price',
    summary: "A price auction's trade is a mark price candidate like any other, and waits its turn",
    ...afterAuctions((market, ended) =>
      setMarkPriceAndResetBounds(market, ended.cause === 'price' ? { cause: 'price' } : ended),
    ),
  },
  'choice-announces-nothing': {
    requirement: 'significant-change-event',
    summary: 'It claims significant price changes as its only event, and announces none',
    ...replying(
      claimingOnlyBreaches,
      keepingEvents(({ kind }) => kind === 'trade'),
    ),
  },
  'choice-extension-not-compared': {
    requirement: 'reset-on-update',
    summary: 'A change to an extension alone resets nothing',
    ...blindTo(({ triggers }) => ({
      triggers: triggers.map((each) => ({ ...each, extensionMs: 1 })),
    })),
  },
  'choice-update-takes-default': {
    requirement: 'default-triggers',
    summary: "An update that names no triggers gives the market the network's default",
    ...updatingWith((own, fallback) => own ?? (fallback.length > 0 ? fallback : undefined)),
  },
  'choice-one-bound-per-horizon': {
    requirement: 'bounds-published',
    summary: 'Of the triggers of one horizon, market data gives the bounds of the last',
    ...showing(({ bounds }) => ({
      bounds: [...new Map(bounds.map((each) => [each.trigger.horizonMs, each])).values()],
    })),
  },
};
