// `prim-conformance/driver`: the protocol's types, and the means to write and serve a driver.
import type { Driver } from '../protocol/driver.js';
import type { Reply, ReplyTo, Request, RequestOf } from '../protocol/messages.js';

export type { Driver };
export type {
  Action,
  Bound,
  Breach,
  Command,
  CommandReply,
  CustomReply,
  Event,
  EventOf,
  Implementation,
  MarketView,
  MarkPriceMethod,
  PriceSource,
  Refusal,
  Reply,
  ReplyTo,
  Request,
  RequestOf,
  RiskModel,
  Trigger,
  ViewReply,
} from '../protocol/messages.js';
export type { Capability } from '../protocol/terms.js';

type Handlers<Op extends Request['op']> = {
  readonly [Each in Op]: (request: RequestOf<Each>) => ReplyTo<Each> | Promise<ReplyTo<Each>>;
};
/** These come only to a driver that claims what they need, or from its own steps. */
type Optional = 'amend' | 'apply' | 'restart' | 'custom';

/** A function for each operation, which must give that operation's reply. */
export type Operations = Handlers<Exclude<Request['op'], Optional>> &
  Partial<Handlers<Optional>> & { readonly close?: () => unknown };

export function defineDriver(operations: Operations): Driver {
  return {
    async send(request) {
      const handle = operations[request.op] as ((request: Request) => Promise<Reply>) | undefined;
      if (!handle) throw new Error(`the driver has no function for the operation ${request.op}`);
      return handle.call(operations, request);
    },
    close: async () => void (await operations.close?.()),
  };
}

/** Answers requests on standard input until it ends, for a driver that your own runner starts. */
export async function serve(driver: Driver): Promise<void> {
  await (await import('./links/serve.js')).serveModule(() => Promise.resolve(driver));
}
