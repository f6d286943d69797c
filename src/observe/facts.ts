// What a venue said and did. No fact rests on a bound, and one that is in doubt lists its alternatives.
import type { Bound, MarketView, Refusal, Trigger } from '../protocol/messages.js';
import type { Price } from './prices.js';
import type { MarketTerms, TermChanges } from './terms.js';

/** A price that was to be checked: `none` for a book that does not cross, and `unseen` for any. */
export type CheckedPrice = Price | 'none' | 'unseen';

export interface AuctionStart {
  readonly cause: 'opening' | 'price' | 'other';
  readonly startMs: number;
  /** Absent if it has none, or the source does not give it. */
  readonly endMs: number | undefined;
  /** The network's minimum length for an auction. */
  readonly minimumMs: number;
}

/** What came just before a price auction. */
export interface Prelude {
  /** One of these started it. The likeliest comes first. */
  readonly prices: readonly CheckedPrice[];
  /** Where the first of those came from, if the source shows it. */
  readonly path?: OrderTraits['path'];
  /** Absent if the venue does not tell of significant price changes. */
  readonly wasAnnounced?: boolean;
  readonly after?: { readonly kind: 'settlement' | 'network-order'; readonly price: Price };
}

export interface OrderTraits {
  readonly path: 'order' | 'amendment' | 'mark-price';
  readonly side: 'buy' | 'sell';
  readonly timeInForce: string;
  readonly type: 'limit' | 'market' | 'iceberg' | 'pegged';
}

export type BookChange =
  'order' | 'order-behind-best' | 'iceberg' | 'pegged' | 'amendment' | 'cancellation' | 'expiry';

/** How the book stood when a price auction's period was over. */
export interface BookInAuction {
  /** Since the auction began. */
  readonly lastChange?: BookChange;
  /** A party's own bid and ask crossed. */
  readonly isSelfCrossed: boolean;
  readonly orders: number;
  /** The indicative price that was shown, and whether the book could not have uncrossed there. */
  readonly shown: CheckedPrice;
  readonly isMisstated: boolean;
}

interface Facts {
  /** Triggers were asked for. It is the one fact that may have no market. */
  proposal: {
    readonly triggers: readonly Trigger[];
    readonly given: 'at-creation' | 'in-update' | 'as-default';
    readonly hasExtremeValues: boolean;
    readonly refusal: Refusal | undefined;
    readonly timeMs: number;
    readonly terms?: Pick<MarketTerms, 'market' | 'product'>;
  };
  /** The market was made, or changed. `tookDefault` if its triggers are the network's default. */
  created: { readonly triggers: readonly Trigger[]; readonly tookDefault: boolean };
  updated: { readonly changes: TermChanges; readonly tookDefault: boolean };
  /** A query of the market's data gave these. */
  'triggers-shown': {
    readonly triggers: readonly Trigger[];
    readonly bounds: readonly Bound[];
    readonly networkDefault: readonly Trigger[];
    /** The market has just been made from the default, or the default has just changed. */
    readonly restsOnDefault: boolean;
  };
  'bounds-shown': { readonly bounds: readonly Bound[] };
  /** The venue saved its state and loaded it again. `bounds` is absent unless both views were seen. */
  restarted: { readonly bounds?: Readonly<Record<'before' | 'after', readonly Bound[]>> };

  /** An order or an amendment came in continuous trading. */
  transaction: {
    readonly order: OrderTraits;
    /** Whether it is valid in an auction. */
    readonly isPersistent: boolean;
    /** Each price at which the book might have filled it, if the book was seen. */
    readonly reach?: readonly Price[];
    /** The last of them, if it would surely have traded so far. */
    readonly arrival?: Price;
    /** One of the orders within its reach is its own party's. */
    readonly meetsOwn?: boolean;
    readonly fills: readonly Price[];
    /** For its price. */
    readonly wasRefused: boolean;
    /** A price auction followed. One of the `markCandidates` may have been the cause. */
    readonly wasHalted: boolean;
    readonly markCandidates: readonly CheckedPrice[];
    /** These two are absent if the book was not seen. */
    readonly isOnBook?: boolean;
    readonly leftBookAlone?: boolean;
  };
  /** A trade in continuous trading, where no more is known of its order. */
  trade: {
    readonly price: Price;
    /** Whether its order went on to trade again. */
    readonly isEarlierFill: boolean | 'maybe';
    /** The source does not say which order it came of. */
    readonly isUnnamed?: boolean;
    /** The source has given no mark price so far. */
    readonly isBeforeMarks?: boolean;
  };
  'network-order': { readonly price: Price; readonly startedAuction: boolean };
  /** A persistent order was accepted in a price auction. */
  'order-in-auction': { readonly price: string | undefined; readonly isOnBook: boolean };

  /** `isNew` unless it was set to what it was. Nothing checks one that another kind of auction sets. */
  'mark-price': { readonly price: Price; readonly isNew: boolean; readonly isExempt: boolean };
  /** A candidate was due, and neither became the mark price nor started an auction. */
  'candidate-dropped': { readonly price: Price };
  'block-ended': object;

  /** With no `prelude`, what led to it was not seen. `isUnderWay` if its start was not seen either. */
  'auction-started': AuctionStart & { readonly prelude?: Prelude; readonly isUnderWay?: boolean };
  /** The running auction has ended, or its end has moved, or it goes on past its end. */
  'auction-reviewed': {
    /** The indicative price was one of these. */
    readonly prices: readonly CheckedPrice[];
    readonly hasEnded: boolean;
    /** If it has not. */
    readonly endMs?: number;
    /** If it has ended with trades. */
    readonly uncrossing?: Price;
    /** The source gives no `uncrossing`. It is one of these, unless nothing traded. */
    readonly firstPricesAfter?: readonly Price[];
    /** It has ended, and left orders that would have traded at this price. */
    readonly leftCrossedAt?: Price;
    readonly book?: BookInAuction;
    /** The mark price with which an opening auction left the market. */
    readonly openingMark?: Price;
    /** The source never said when it was due to end. */
    readonly wasEndUntold?: boolean;
  };
  /** A trigger has kept an auction of another kind from uncrossing at this price. */
  'auction-held': { readonly price: CheckedPrice };
  /** Its end is no longer shown, or something but a trigger has moved it. */
  'auction-obscured': { readonly endMs: number | undefined };
  /** A trade, or a new mark price, after a price auction's start and before any end. */
  'price-in-auction': {
    readonly of: 'trade' | 'mark-price';
    readonly price: Price;
    readonly timeMs: number;
    /** The source may have lost the auction's end, which would have come by this time. */
    readonly mayHaveEndedByMs?: number;
  };
  /** A line of a log shows the venue running at `signMs`, well after a price auction was due. */
  'auction-overran': {
    readonly dueMs: number;
    readonly signMs: number;
    readonly signLine: number;
    readonly signFile?: string;
    readonly timeMs: number;
    /** What became of it, such as `never ended`. */
    readonly outcome: string;
  };

  /** The market has terminated, and been given its settlement price. */
  settlement: {
    readonly price: Price | undefined;
    /** Its data after that, if it was seen. */
    readonly view?: MarketView;
    readonly wasHaltedAfter?: boolean;
  };
  /** Something may have happened unseen. */
  gap: object;
  /** The source holds something that it says too little of. */
  unclear: {
    readonly what: string;
    readonly price?: Price;
    /** For a price that the spec holds to bounds: the line that is missing or wrong. */
    readonly needs?: 'auction' | 'settlement';
  };
}

export type FactKind = keyof Facts;
export type Fact<Kind extends FactKind = FactKind> = {
  [Each in Kind]: { readonly kind: Each } & Facts[Each];
}[Kind];
export type MarketFact = Exclude<Fact, { kind: 'proposal' }>;
