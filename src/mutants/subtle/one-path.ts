// A rule that holds on every path but one.
import { Market, setMarkPriceAndResetBounds } from '../../engine/index.js';
import type { MarketEvent, Trigger } from '../../engine/index.js';
import type { Mistakes, Variation } from '../mutant.js';
import {
  afterAuctions,
  excusingCandidates,
  exempting,
  heeding,
  onRejection,
  processing,
  replying,
  validatingAs,
} from '../variations.js';

const modelFreeAs = (valid: Partial<Trigger>): Variation =>
  validatingAs((each) => (each.kind === 'model-free' ? ({ ...each, ...valid } as Trigger) : each));

export const onePath: Mistakes = {
  'path-iceberg-unchecked': {
    requirement: 'transaction-checked',
    summary: 'An incoming iceberg is not checked',
    ...exempting(({ order }) => order.iceberg !== undefined),
  },
  'path-spot-fok-buy-unchecked': {
    requirement: 'transaction-checked',
    summary: 'On spot, an FOK buy is not checked',
    product: 'spot',
    ...exempting(({ order }) => order.timeInForce === 'FOK' && order.side === 'buy'),
  },
  'path-sell-amend-refused': {
    requirement: 'persistent-order',
    summary: 'A sell that is amended out of bounds is refused, and starts no auction',
    ...processing(({ order, book }) =>
      book.open.has(order.id) && order.side === 'sell' ? { isValidInAuction: false } : {},
    ),
  },
  'path-refused-amend-cancels': {
    requirement: 'atomic-check',
    summary: 'When an amendment is refused for a breach, the order leaves the book',
    ...onRejection((_breach, { order, book }) => {
      const resting = book.open.get(order.id);
      if (resting) book.close(resting, 'cancelled');
    }),
  },
  'path-falling-candidate-unchecked': {
    requirement: 'mark-price-checked',
    summary: 'A mark price candidate is checked only against upper bounds',
    ...excusingCandidates(({ bound, price }) => price < bound.min),
  },
  'path-candidate-meets-one-trigger': {
    requirement: 'mark-price-checked',
    summary: 'A mark price candidate is checked only against the first trigger',
    ...excusingCandidates(({ bound }, { bounds }) => bound.trigger !== bounds[0]?.trigger),
  },
  'path-candidate-unannounced': {
    requirement: 'significant-change-event',
    summary: 'A mark price candidate starts an auction with no significant price change',
    ...replying((reply, { op }) => {
      if (op !== 'endBlock' || !('events' in reply)) return reply;
      return { events: reply.events.filter(({ kind }) => kind !== 'significant-price-change') };
    }),
  },
  'path-candidate-no-minimum': {
    requirement: 'minimum-auction-length',
    summary: 'An auction that a mark price candidate starts does not get the minimum length',
    Market: class extends Market {
      private extensionMs = 0;

      override endBlock(): void {
        const wasTrading = !this.auction.current;
        super.endBlock();
        const started = wasTrading ? this.auction.current : undefined;
        if (started?.cause === 'price') started.endMs = started.startMs + this.extensionMs;
      }

      protected override observe(event: MarketEvent): void {
        if ('bound' in event) this.extensionMs = event.bound.trigger.extensionMs;
        super.observe(event);
      }
    },
  },
  'path-composite-ignores-uncrossing': {
    requirement: 'uncrossing-mark-price',
    summary: "Under a composite method, a price auction's uncrossing leaves the mark price alone",
    ...afterAuctions((market, ended) => {
      const isComposite = market.terms.markPriceMethod.kind !== 'last-trade';
      const isIgnored = isComposite && ended.cause === 'price';
      setMarkPriceAndResetBounds(market, isIgnored ? { cause: 'price' } : ended);
    }),
  },
  'path-model-free-never-extends': {
    requirement: 'auction-extension',
    summary: 'A model-free trigger starts auctions, and extends none',
    ...heeding(
      ({ bound }, { auction }) => auction?.cause !== 'price' || bound.trigger.kind !== 'model-free',
    ),
  },
  'path-suspension-unchecked': {
    requirement: 'any-trading-mode',
    summary: 'A suspension uncrosses outside the bounds',
    ...heeding((_breach, { auction }) => auction?.cause !== 'governance'),
  },
  'path-model-free-extension-unchecked': {
    requirement: 'positive-extension',
    summary: "A model-free trigger's extension is not checked",
    ...modelFreeAs({ extensionMs: 1 }),
  },
  'path-down-factor-unchecked': {
    requirement: 'factor-range',
    summary: 'Of the two factors, only the up factor is checked',
    ...modelFreeAs({ maxDownMoveFactor: '0.5' }),
  },
};
