// The lines of a log. Objects are strict, since a misspelt key would read as an absent value.
import { z } from 'zod';
import { AUCTION_CAUSES } from '../../protocol/terms.js';
import { riskModelSchema } from '../../protocol/messages.js';
import { MOST_TRIGGERS } from '../limits.js';

export const LOG_VERSION = 1;
export const TIME_UNITS = ['s', 'ms', 'us', 'ns'] as const;

const object = z.strictObject;

const NUMBER = 'expected a number such as 1041.99 or "1041.99", with no unit or separator';
const decimal = z
  .union(
    [
      z
        .string()
        .max(100)
        .regex(/^-?\d+(\.\d+)?([eE][+-]?\d\d?)?$/, NUMBER),
      z.number(),
    ],
    NUMBER,
  )
  .meta({ id: 'Decimal' });
const seconds = decimal;
const time = z.union([z.string().max(100), z.number()], 'expected ISO 8601 or an epoch').meta({
  id: 'Time',
  description: "ISO 8601 with a zone, or an epoch in the header's timeUnit",
});
const name = z
  .union([z.string().min(1).max(1000), z.number()], 'expected a name or a number')
  .meta({ id: 'Name' });
const cause = z.enum([...AUCTION_CAUSES, 'other']).meta({ id: 'Cause' });

const periods = { horizon: seconds, extension: seconds };
const trigger = z
  .discriminatedUnion('kind', [
    object({ kind: z.literal('model-based'), ...periods, probability: decimal }),
    object({
      kind: z.literal('model-free'),
      ...periods,
      maxUpMoveFactor: decimal,
      maxDownMoveFactor: decimal,
    }),
  ])
  .meta({ id: 'Trigger' });

// The optional parameters shape no bound, but a change to one resets the monitor.
const riskModel = riskModelSchema(decimal, decimal.optional());

const triggers = z.array(trigger).max(MOST_TRIGGERS);
const terms = { riskModel: riskModel.optional(), minimumAuction: seconds.optional() };
const timed = { time, market: name };

export const headerSchema = object({
  version: z.literal(LOG_VERSION),
  timeUnit: z.enum(TIME_UNITS).optional(),
  timeZone: z.string().optional(),
}).meta({ id: 'Header' });

export const eventSchema = z
  .discriminatedUnion('kind', [
    object({
      kind: z.literal('market'),
      market: name,
      tick: decimal,
      assetDecimals: decimal.optional(),
      triggers,
      ...terms,
    }),
    object({
      kind: z.literal('trade'),
      ...timed,
      price: decimal,
      order: name.optional(),
      network: z.boolean().optional(),
    }),
    object({ kind: z.literal('mark-price'), ...timed, price: decimal }),
    object({
      kind: z.enum(['auction-started', 'auction-extended']),
      ...timed,
      cause,
      end: time.optional(),
      price: decimal.optional(),
    }),
    object({
      kind: z.literal('auction-ended'),
      ...timed,
      cause: cause.optional(),
      price: decimal.nullable(),
    }),
    object({ kind: z.literal('update'), ...timed, triggers: triggers.optional(), ...terms }),
    object({ kind: z.literal('settlement'), ...timed, price: decimal.optional() }),
    object({ kind: z.literal('gap'), ...timed }),
  ])
  .meta({ id: 'Event' });

export type Header = z.infer<typeof headerSchema>;
export type WrittenEvent = z.infer<typeof eventSchema>;
export type Written<Kind extends WrittenEvent['kind']> = WrittenEvent & { kind: Kind };
export type Cause = z.infer<typeof cause>;
