// Each thing that a restart can lose.
import { Venue } from '../../engine/index.js';
import type { MarketChanges, MarketTerms, Outcome } from '../../engine/index.js';
import type { ResumableMarket, SavedMonitoring } from '../../engine/index.js';
import type { Mistakes, Variation } from '../mutant.js';

interface Past {
  readonly nowMs: number;
  /** The terms that the last update replaced. */
  readonly earlier: MarketTerms;
  /** That update came in the running price auction. */
  readonly isPending: boolean;
}

/** What is loaded differs in this from what should have been saved. */
function saving(
  change: (saved: SavedMonitoring, past: Past) => Partial<SavedMonitoring> | false,
): Variation {
  class Forgetful extends Venue {
    private readonly updates = new Map<string, { earlier: MarketTerms; startMs?: number }>();

    override updateMarket(name: string, changes: MarketChanges): Outcome {
      const { terms: earlier, auction } = this.markets.get(name) ?? {};
      const refusal = super.updateMarket(name, changes);
      if (!refusal)
        this.updates.set(name, { earlier: earlier!, startMs: auction!.current?.startMs });
      return refusal;
    }

    protected override saved(market: ResumableMarket): SavedMonitoring {
      const saved = super.saved(market);
      const { earlier = market.terms, startMs } = this.updates.get(market.terms.name) ?? {};
      const isPending = saved.auction?.cause === 'price' && saved.auction.startMs === startMs;
      const { nowMs } = market.context.clock;
      return { ...saved, ...change(saved, { nowMs, earlier, isPending }) };
    }
  }
  return { Venue: Forgetful };
}

export const restarts: Mistakes = {
  'restart-loses-history': {
    requirement: 'price-history',
    summary: 'Only the latest mark price survives a restart',
    ...saving(({ history }) => ({ history: history.slice(-1) })),
  },
  'restart-loses-first-price': {
    requirement: 'price-history',
    summary: 'After a restart, another price of the first instant is the reference',
    ...saving(() => ({ firstNow: undefined })),
  },
  'restart-loses-fired-triggers': {
    requirement: 'auction-extension',
    summary: 'After a restart, a trigger that has fired may fire again',
    ...saving((_saved, { isPending }) => !isPending && { inactive: [] }),
  },
  'restart-loses-periods': {
    requirement: 'stale-trigger',
    summary: "After a restart, the auction's earlier periods make no trigger stale",
    ...saving(() => ({ cumulativeExtensionsMs: 0 })),
  },
  'restart-loses-auction-end': {
    requirement: 'auction-length',
    summary: "After a restart, a price auction's periods start again",
    ...saving(
      ({ auction, cumulativeExtensionsMs }, { nowMs }) =>
        auction?.cause === 'price' && {
          auction: { ...auction, endMs: nowMs + cumulativeExtensionsMs },
        },
    ),
  },
  'restart-loses-pending-update': {
    requirement: 'update-in-auction',
    summary: 'A restart undoes an update that was waiting for the auction to end',
    ...saving(
      (_saved, { isPending, earlier: { triggers, riskModel } }) =>
        isPending && { triggers, riskModel },
    ),
  },
  'restart-hastens-pending-update': {
    requirement: 'update-in-auction',
    summary: 'After a restart, the triggers of an update may extend the auction that it came in',
    ...saving((_saved, { isPending }) => isPending && { inactive: [] }),
  },
  'restart-loads-old-factors': {
    requirement: 'model-based-bounds',
    summary: 'After a restart, the factors are those of the risk model before the last update',
    ...saving((_saved, { isPending, earlier: { riskModel } }) => !isPending && { riskModel }),
  },
};
