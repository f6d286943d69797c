// The one schema of the driver protocol, for both directions. Objects are strict, because a
// misspelt optional key would otherwise read as an absent value.
import { z } from 'zod';
import {
  AUCTION_CAUSES,
  CAPABILITIES,
  MODES,
  ORDER_STATUSES,
  PEG_REFERENCES,
  PRODUCTS,
  REFUSAL_REASONS,
  SIDES,
  TIMES_IN_FORCE,
} from './terms.js';

const object = z.strictObject;

const decimal = z
  .string()
  .max(100)
  .regex(/^-?\d+(\.\d+)?$/, 'expected a plain decimal in a string, such as "1041.99"')
  .meta({ id: 'Decimal' });
const seconds = decimal;
const name = z.string().min(1).max(1000);

const trigger = z
  .discriminatedUnion('kind', [
    object({
      kind: z.literal('model-based'),
      horizon: seconds,
      probability: decimal,
      extension: seconds,
    }),
    object({
      kind: z.literal('model-free'),
      horizon: seconds,
      maxUpMoveFactor: decimal,
      maxDownMoveFactor: decimal,
      extension: seconds,
    }),
  ])
  .meta({ id: 'Trigger' });

/** A log has decimals of its own, and may leave out the parameters that only set margins. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- zod infers it
export function riskModelSchema<D extends z.ZodType, M extends z.ZodType>(decimal: D, margin: M) {
  return z
    .discriminatedUnion('kind', [
      object({
        kind: z.literal('log-normal'),
        mu: decimal,
        sigma: decimal,
        r: margin,
        tau: margin,
        riskAversion: margin,
      }),
      object({
        kind: z.literal('simple'),
        maxMoveUp: decimal,
        maxMoveDown: decimal,
        longFactor: margin,
        shortFactor: margin,
      }),
    ])
    .meta({ id: 'RiskModel' });
}
const riskModel = riskModelSchema(decimal, decimal);

const weighed = { weight: decimal, staleAfter: seconds };
const priceSource = z.discriminatedUnion('kind', [
  object({ kind: z.literal('trades'), ...weighed, decayWeight: decimal, decayPower: decimal }),
  object({
    kind: z.literal('book'),
    ...weighed,
    cashAmount: decimal,
    initialMarginFactor: decimal,
    linearSlippage: decimal,
  }),
  object({ kind: z.literal('oracle'), ...weighed, name }),
  object({ kind: z.literal('median'), ...weighed }),
]);

const markPriceMethod = z
  .discriminatedUnion('kind', [
    object({ kind: z.literal('last-trade') }),
    object({ kind: z.enum(['weight', 'median']), sources: z.array(priceSource) }),
  ])
  .meta({ id: 'MarkPriceMethod' });

const marketChanges = {
  riskModel: riskModel.optional(),
  triggers: z.array(trigger).optional(),
  markPriceMethod: markPriceMethod.optional(),
  uncheckedTriggers: z.literal(true).optional(),
};

const marketDefinition = {
  ...marketChanges,
  product: z.enum(PRODUCTS),
  decimals: decimal,
  assetDecimals: decimal.optional(),
  tick: decimal,
  openingAuction: seconds,
  batchAuction: seconds.optional(),
  liquidity: object({
    window: seconds,
    scalingFactor: decimal,
    triggeringRatio: decimal,
  }).optional(),
  margin: object({
    asset: name,
    linearSlippage: decimal,
    searchFactor: decimal,
    initialFactor: decimal,
    releaseFactor: decimal,
    bondPenalty: decimal,
    successorOf: object({ market: name, insuranceShare: decimal }).optional(),
  }).optional(),
};

const order = {
  order: name,
  party: name,
  side: z.enum(SIDES),
  size: decimal,
  price: decimal.optional(),
  timeInForce: z.enum(TIMES_IN_FORCE),
  expiresAt: seconds.optional(),
  postOnly: z.literal(true).optional(),
  peg: object({ reference: z.enum(PEG_REFERENCES), offset: decimal }).optional(),
  iceberg: object({ peak: decimal, minimumVisible: decimal }).optional(),
};

const amendment = {
  order: name,
  price: decimal.optional(),
  sizeDelta: decimal.optional(),
  timeInForce: z.enum(TIMES_IN_FORCE).optional(),
  expiresAt: seconds.optional(),
  peg: order.peg,
};

const action = z.discriminatedUnion('kind', [
  object({ kind: z.literal('oracle-price'), oracle: name, price: decimal }),
  object({ kind: z.literal('terminate') }),
  object({ kind: z.literal('settlement-price'), price: decimal }),
  object({ kind: z.literal('suspend') }),
  object({ kind: z.literal('resume') }),
  object({ kind: z.literal('close'), price: decimal.optional() }),
  object({ kind: z.literal('commit-stake'), party: name, amount: decimal }),
  object({ kind: z.literal('deposit'), party: name, amount: decimal }),
  object({ kind: z.literal('fund-insurance'), amount: decimal }),
]);

export const requestSchema = z.discriminatedUnion('op', [
  object({ op: z.literal('hello'), protocol: decimal }),
  object({ op: z.literal('reset') }),
  object({
    op: z.literal('setNetwork'),
    defaultTriggers: z.array(trigger).optional(),
    minimumAuction: seconds.optional(),
    markPriceFrequency: seconds.optional(),
  }),
  object({ op: z.literal('createMarket'), market: name, ...marketDefinition }),
  object({ op: z.literal('updateMarket'), market: name, ...marketChanges }),
  object({ op: z.literal('beginBlock'), time: seconds }),
  object({ op: z.literal('endBlock') }),
  object({ op: z.literal('restart') }),
  object({ op: z.literal('submit'), market: name, ...order }),
  object({ op: z.literal('amend'), market: name, ...amendment }),
  object({ op: z.literal('cancel'), market: name, order: name }),
  object({ op: z.literal('apply'), market: name, action }),
  object({
    op: z.literal('custom'),
    name,
    market: name.optional(),
    readOnly: z.literal(true).optional(),
    data: z.unknown().optional(),
  }),
  object({ op: z.literal('view'), market: name }),
]);

const bound = object({ trigger, reference: decimal, min: decimal, max: decimal }).meta({
  id: 'Bound',
});
const breach = { bound, price: decimal };
const cause = z.enum(AUCTION_CAUSES);

const event = z
  .discriminatedUnion('kind', [
    object({
      kind: z.literal('trade'),
      market: name,
      buyer: name,
      seller: name,
      buyOrder: name.optional(),
      sellOrder: name.optional(),
      price: decimal,
      size: decimal,
    }),
    object({
      kind: z.literal('order'),
      market: name,
      order: name,
      status: z.enum(ORDER_STATUSES),
      price: decimal.optional(),
      size: decimal,
      remaining: decimal,
    }),
    object({ kind: z.literal('significant-price-change'), market: name, ...breach }),
    object({
      kind: z.enum(['auction-started', 'auction-extended', 'auction-ended']),
      market: name,
      cause,
    }),
    object({ kind: z.literal('mark-price'), market: name, price: decimal }),
  ])
  .meta({ id: 'Event' });

const refusal = object({
  reason: z.enum(REFUSAL_REASONS),
  detail: z.string().optional(),
  breach: object(breach).optional(),
}).meta({ id: 'Refusal' });

const account = object({
  party: name,
  position: decimal,
  general: decimal,
  margin: decimal,
  bond: decimal,
  maintenance: decimal,
  search: decimal,
  initial: decimal,
  release: decimal,
});

const marketView = object({
  mode: z.enum(MODES),
  auction: object({
    cause,
    start: seconds,
    end: seconds.optional(),
    extendedBy: cause.optional(),
    indicativePrice: decimal.optional(),
    indicativeVolume: decimal.optional(),
  }).optional(),
  markPrice: decimal.optional(),
  lastTradedPrice: decimal.optional(),
  triggers: z.array(trigger),
  bounds: z.array(bound),
  book: z.array(
    object({
      order: name,
      side: z.enum(SIDES),
      price: decimal,
      remaining: decimal,
      visible: decimal.optional(),
    }),
  ),
  stake: object({ target: decimal, supplied: decimal }).optional(),
  money: object({ accounts: z.array(account), marketPool: decimal, assetPool: decimal }).optional(),
}).refine((view) => (view.mode === 'auction') === (view.auction !== undefined), {
  path: ['auction'],
  error: 'expected when the mode is "auction", and only then',
});

const commandReply = { events: z.array(event), refusal: refusal.optional() };

/** `hello` and `view` have replies of their own. Every other operation is a command. */
export const replySchemas = {
  hello: object({
    protocol: decimal,
    name,
    version: name,
    capabilities: z.array(z.enum(CAPABILITIES)),
  }),
  view: z.union([object({ view: marketView }), object({ refusal })]),
  command: object(commandReply),
  custom: object({ ...commandReply, data: z.unknown().optional() }),
};

export type Request = z.infer<typeof requestSchema>;
export type RequestOf<Op extends Request['op']> = Extract<Request, { op: Op }>;
export type Command = Exclude<Request, { op: 'hello' | 'view' }>;

export type Implementation = z.infer<typeof replySchemas.hello>;
export type ViewReply = z.infer<typeof replySchemas.view>;
export type CommandReply = z.infer<typeof replySchemas.command>;
export type CustomReply = z.infer<typeof replySchemas.custom>;
export type Reply = Implementation | ViewReply | CommandReply | CustomReply;
export type ReplyTo<Op extends Request['op']> = Op extends 'hello'
  ? Implementation
  : Op extends 'view'
    ? ViewReply
    : Op extends 'custom'
      ? CustomReply
      : CommandReply;

export type Trigger = z.infer<typeof trigger>;
export type RiskModel = z.infer<typeof riskModel>;
export type PriceSource = z.infer<typeof priceSource>;
export type MarkPriceMethod = z.infer<typeof markPriceMethod>;
export type Action = z.infer<typeof action>;
export type Bound = z.infer<typeof bound>;
export type Event = z.infer<typeof event>;
export type EventOf<Kind extends Event['kind']> = Extract<Event, { kind: Kind }>;
export type Breach = NonNullable<Refusal['breach']>;
export type Refusal = z.infer<typeof refusal>;
export type MarketView = z.infer<typeof marketView>;
