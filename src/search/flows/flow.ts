// A flow names its prices and times by where they lie on the market in play, such as "one tick
// past the second bound". So a move stays on its edge when shrinking removes the moves before it.
// Every `index` counts round whatever there is to choose from.
import type { MarkPriceMethod, RequestOf, RiskModel, Trigger } from '../../protocol/messages.js';

type Submit = RequestOf<'submit'>;
export type Side = Submit['side'];

export type PriceAim =
  /** From the last traded price. */
  | { readonly at: 'last'; readonly permille: number }
  /** From the lowest price that all bounds allow (0) to the highest (100). */
  | { readonly at: 'inside'; readonly percent: number }
  | {
      readonly at: 'min' | 'max';
      /** `of` is the key of one trigger. */
      readonly index: number | 'nearest' | 'farthest' | { readonly of: string };
      /** 0 is the last price that is surely valid, and 1 the first that surely is not. */
      readonly ticksPast: number;
    }
  | { readonly at: 'order'; readonly index: number; readonly ticks: number };

export type TimeAim =
  | { readonly to: 'later'; readonly ms: number }
  /** `horizon` is when a past price grows as old as a trigger's horizon. */
  | {
      readonly to: 'auction-end' | 'horizon' | 'deadline';
      readonly index: number;
      readonly ms: number;
    };

/** A list, or how many triggers of one kind where only their number matters. */
export type Triggers =
  readonly Trigger[] | { readonly count: number; readonly kind: Trigger['kind'] };

/** All that an order has besides its side, size and limit. */
export interface OrderStyle {
  readonly timeInForce: Submit['timeInForce'];
  /** Without one, the order has a party of its own. */
  readonly party?: string;
  readonly lifeSeconds?: number;
  readonly isMarket?: boolean;
  readonly postOnly?: boolean;
  readonly peak?: number;
  readonly peg?: { readonly isMid: boolean; readonly ticks: number };
}

export interface OrderMove {
  readonly kind: 'order';
  readonly side: Side;
  readonly size: number;
  readonly price: PriceAim;
  readonly style: OrderStyle;
}

/** Orders rest at each price, and one from `side` then takes them all. */
export interface SweepMove {
  readonly kind: 'sweep';
  readonly side: Side;
  readonly size: number;
  readonly prices: readonly PriceAim[];
  readonly style: OrderStyle;
  /** How far the taker's limit lies beyond the last fill, and its size beyond theirs. */
  readonly extraTicks: number;
  readonly extraSize: number;
  /** The taker first rests out of reach, and is then amended to its limit. */
  readonly byAmendment: boolean;
}

export interface AmendMove {
  readonly kind: 'amend';
  readonly index: number;
  readonly price?: PriceAim;
  readonly sizeDelta: number;
  readonly lifeSeconds?: number;
}

/** So many orders rest a tick apart, and the worst of them at `to`. */
export interface LadderMove {
  readonly kind: 'ladder';
  readonly side: Side;
  readonly count: number;
  readonly to: PriceAim;
}

/** Trades walk the price to where no bound on that side is nearer than that of the trigger with this key. */
export interface ApproachMove {
  readonly kind: 'approach';
  readonly of: string;
  readonly side: Side;
}

export interface OracleMove {
  readonly kind: 'oracle';
  readonly index: number;
  readonly price: PriceAim;
  /** The price has all of the market's decimals, and need not be a multiple of the tick. */
  readonly isOffTick?: boolean;
}

export type NetworkMove =
  | { readonly kind: 'minimum-auction' | 'mark-price-frequency'; readonly seconds: number }
  | { readonly kind: 'default-triggers'; readonly triggers: Triggers };

/** The market's own triggers, with one difference or none. `donor` has the new values. */
export interface TriggerEdit {
  readonly kind: 'edit-triggers';
  readonly edit: 'repeat' | 'reverse' | 'remove' | 'add' | 'change';
  readonly index: number;
  readonly field: number;
  readonly donor: Trigger;
}

/** The market's own risk model, with one value from `donor` if there is one. */
export interface RiskModelEdit {
  readonly kind: 'edit-risk-model';
  readonly field: number;
  readonly donor?: RiskModel;
}

export type Move =
  | OrderMove
  | SweepMove
  | AmendMove
  | NetworkMove
  /** A bid and an ask rest a tick to either side of the price. */
  | { readonly kind: 'quote'; readonly price: PriceAim }
  | { readonly kind: 'cancel'; readonly index: number }
  | { readonly kind: 'wait'; readonly time: TimeAim; readonly restarts?: boolean }
  /** Waits until just after the end of a price auction's period, if one is running. */
  | { readonly kind: 'end-period' }
  | LadderMove
  | ApproachMove
  | OracleMove
  /** So many trades, a second apart, at the last price and a tick above it in turn. */
  | { readonly kind: 'many-trades'; readonly count: number }
  /** Cancels every order on the book. */
  | { readonly kind: 'clear-book' }
  | { readonly kind: 'triggers'; readonly triggers: Triggers }
  | { readonly kind: 'risk-model'; readonly riskModel: RiskModel }
  | TriggerEdit
  | RiskModelEdit
  | { readonly kind: 'new-market'; readonly plan: MarketPlan }
  /** The moves that follow are on that market. */
  | { readonly kind: 'turn'; readonly index: number }
  | { readonly kind: 'mark-price-method'; readonly method: MarkPriceMethod }
  | { readonly kind: 'terminate' | 'suspend-or-resume' }
  /** A settlement price does nothing without a termination, which may come with it. */
  | { readonly kind: 'settle'; readonly price: PriceAim; readonly terminates?: 'before' | 'after' };

export interface MarketPlan {
  readonly product: RequestOf<'createMarket'>['product'];
  readonly riskModel: RiskModel;
  /** Without any, the network's default. */
  readonly triggers?: Triggers;
  readonly method: MarkPriceMethod;
  readonly tick?: string;
  readonly decimals?: string;
  readonly assetDecimals?: string;
  readonly batchSeconds?: number;
  /** Whether the opening auction is seen through at once. */
  readonly opens: boolean;
}

export interface Flow {
  readonly network: readonly NetworkMove[];
  readonly market: MarketPlan;
  /** Stands for the last traded price until there is one. */
  readonly firstPrice: string;
  readonly moves: readonly Move[];
}
