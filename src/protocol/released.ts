// The protocol as `prim-conformance` first exported it, so that drivers typed by it still compile.
// One that has a risk model, claims no `restart` and has no steps of its own is sent nothing else.
import type * as now from './messages.js';

export type Request =
  | Exclude<now.Request, { op: 'custom' | 'restart' | 'createMarket' }>
  | (now.RequestOf<'createMarket'> & { riskModel: now.RiskModel });
export type Reply = now.Implementation | now.ViewReply | now.CommandReply;

export interface Driver {
  send(request: Request): Promise<Reply>;
  close?(): Promise<void>;
}
