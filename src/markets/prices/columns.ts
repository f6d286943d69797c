import type { DecimalMark } from './numbers.js';
import type { TimeFormat } from './times.js';

export interface ColumnFlags {
  readonly timeColumn?: string;
  readonly priceColumn?: string;
  readonly timeFormat?: TimeFormat;
  readonly timeZone?: string;
  readonly decimalMark?: DecimalMark;
  readonly skipMissing?: boolean;
  readonly sort?: boolean;
}

/** Columns count from 0. */
export interface Columns {
  readonly kind: 'trades' | 'candles';
  /** One column, or those of a date, a time of day and a zone. */
  readonly time: readonly number[];
  readonly price: number;
  readonly symbol?: number;
}

/** What a header calls one column. */
export interface Heading {
  readonly name: string;
  /** From the header's other rows: a unit, a zone or a ticker. */
  readonly labels: readonly string[];
}

export const UNNAMED: Heading = { name: '', labels: [] };

export function titleOf({ name, labels }: Heading): string {
  return [name, ...labels].join(' ').trim();
}
