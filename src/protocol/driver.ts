import type { Reply, Request } from './messages.js';
import type { RuleSet } from './terms.js';

/** An implementation under test. It answers the requests of docs/protocol.md, one at a time. */
export interface Driver {
  send(request: Request): Promise<Reply>;
  close?(): Promise<void>;
}

/** Where a driver comes from. It is plain data, so that it can be handed to parallel workers. */
export type DriverSource =
  | { readonly kind: 'reference'; readonly rules: RuleSet }
  | { readonly kind: 'command'; readonly command: string; readonly cwd?: string }
  | Service
  /** The module's default export is a Driver, or a function of `argument` that makes one. */
  | { readonly kind: 'module'; readonly url: string; readonly argument?: string };

/** A venue that answers POSTs. The URL and the headers may hold secrets. */
export interface Service {
  readonly kind: 'http';
  readonly url: string;
  readonly headers: readonly (readonly [name: string, value: string])[];
}

/** Where the workers of a parallel run find out whether they share a venue. */
export interface Meeting {
  readonly folder: string;
  readonly workers: number;
}

export interface DriverOptions {
  readonly source: DriverSource;
  /** For each request. */
  readonly timeoutMs?: number;
  /** The exchange is appended to this file. */
  readonly traceFile?: string;
  readonly meeting?: Meeting;
}

/** Why a driver cannot open a market and trade once, with the exchange that showed it. */
export interface DriverFlaw {
  readonly problem: string;
  readonly sent: string;
  readonly received: string;
}
