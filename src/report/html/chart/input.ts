// What a chart is drawn from. Times are in order within each list. Prices are floats, as they
// only place ink.

export interface PricePoint {
  readonly time: number;
  /** Holds until the next point. Without one, the line has a gap. */
  readonly price?: number;
}

export type Trade = Required<PricePoint>;

export interface Line {
  readonly label: string;
  /** `price` is thin, for a long history; `mark` is bold; `indicative` is dashed. */
  readonly kind: 'price' | 'mark' | 'indicative';
  readonly points: readonly PricePoint[];
}

export interface BandPoint {
  readonly time: number;
  /** They hold until the next point. Without them, the band has a gap. */
  readonly min?: number;
  readonly max?: number;
}

export interface Band {
  readonly label: string;
  readonly points: readonly BandPoint[];
}

export interface Auction {
  readonly from: number;
  readonly to: number;
  /** Its entry in the legend; "auction" by default. */
  readonly label?: string;
  /** `halt`, the default, is for price auctions, `odd` for one with no cause, `pause` for others, and `idle` for before and after trading. */
  readonly shade?: 'halt' | 'odd' | 'pause' | 'idle';
}

export interface Tick {
  readonly time: number;
  readonly label: string;
}

/** An axis that is not a calendar: each row has a name, and labels of the caller's choosing. */
export interface TickRow {
  readonly name: string;
  readonly ticks: readonly Tick[];
}

export interface Chart {
  /** What the chart shows, for someone who cannot see it. */
  readonly description: string;
  readonly caption?: string;
  readonly from: number;
  readonly to: number;
  /** Under `calendar`, times are seconds since 1970 and are labelled in UTC. */
  readonly timeAxis: 'calendar' | readonly TickRow[];
  /** Of the plot, in pixels. */
  readonly height?: number;
  readonly lines?: readonly Line[];
  readonly trades?: readonly Trade[];
  readonly bands?: readonly Band[];
  readonly auctions?: readonly Auction[];
  /** Each objection, where there may be too many for a marker each. */
  readonly rings?: readonly Trade[];
  /** Short labels above the plot. Where they crowd, the bad ones are kept. */
  readonly flags?: readonly (Tick & { readonly title: string; readonly isBad: boolean })[];
  /** A rule across the plot, with a ring at the price if it has one. */
  readonly marker?: PricePoint & { readonly label: string };
}
