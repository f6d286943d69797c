// Tells that a venue has lost its state. Only `reset` may make it forget a market.
import { quoted } from '../../text/printable.js';
import type { Action, MarketView, Reply, Request } from '../../protocol/messages.js';

const LIKELY_CAUSE = 'Did the venue restart, or did another client reset it?';

interface Known {
  hasShownTrade: boolean;
  readonly actions: Set<Action['kind']>;
}

/** The markets that a venue has created since its last reset. */
export class KnownMarkets {
  private readonly markets = new Map<string, Known>();

  /** Give it every request with its reply. An answer completes "The driver …". */
  problemWith(request: Request, reply: Reply): string | undefined {
    if (request.op === 'hello' || request.op === 'reset') this.markets.clear();
    // It may remove a market, or start one afresh.
    if (request.op === 'custom') {
      if (!request.readOnly) this.forget(request.market);
      return;
    }
    if (!('market' in request)) return;
    const { market } = request;
    const isDone = !('refusal' in reply && reply.refusal);
    if (request.op === 'createMarket' && isDone) {
      this.markets.set(market, { hasShownTrade: false, actions: new Set() });
    }
    const known = this.markets.get(market);
    if (request.op === 'apply' && isDone) known?.actions.add(request.action.kind);
    // A refused command proves nothing, since any reason will do.
    if (request.op !== 'view' || !known || isOver(known)) return;

    const forgot = `forgot the market ${quoted(market)}`;
    if (!('view' in reply))
      return `${forgot}, which it created after the last reset. ${LIKELY_CAUSE}`;
    if (known.hasShownTrade && !known.actions.has('terminate') && isAsNew(reply.view)) {
      return `${forgot}: it has traded, and now shows as new. ${LIKELY_CAUSE}`;
    }
    known.hasShownTrade ||= reply.view.lastTradedPrice !== undefined;
  }

  private forget(market: string | undefined): void {
    if (market === undefined) this.markets.clear();
    else this.markets.delete(market);
  }

  has(market: string): boolean {
    return this.markets.has(market);
  }
}

/** A venue may drop such a market. Whether it did so too soon is for a scenario to say. */
function isOver({ actions }: Known): boolean {
  return actions.has('close') || (actions.has('terminate') && actions.has('settlement-price'));
}

function isAsNew({ lastTradedPrice, markPrice, auction, triggers, book }: MarketView): boolean {
  if (lastTradedPrice !== undefined || markPrice !== undefined) return false;
  return auction ? auction.cause === 'opening' : triggers.length + book.length === 0;
}
