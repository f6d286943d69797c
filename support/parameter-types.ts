// The patterns are loose, so that a wrong value fails with the nearest right one.
import { defineParameterType } from '@cucumber/cucumber';
import type { RiskModel, Trigger } from '../src/driver/protocol/messages.js';
import {
  AUCTION_CAUSES,
  ORDER_STATUSES,
  PRODUCTS,
  REFUSAL_REASONS,
} from '../src/driver/protocol/terms.js';
import { explain } from './failure.js';
import { readPrice, RELATIVE_PRICE } from './relative-prices.js';
import { decimal, durationMs, oneOf } from './values.js';
import type { World } from './world.js';

const MAX_NUMBERED_TRIGGERS = 1000;

const LOG_NORMAL_PARAMETERS: Record<string, string> = {
  drift: 'mu',
  'interest rate': 'r',
  tau: 'tau',
  'risk aversion': 'riskAversion',
};

defineParameterType({
  name: 'price',
  regexp: [/-?\d[\d.,]*/, RELATIVE_PRICE],
  transformer(this: World, text: string) {
    if (!text.includes(' ')) return decimal(text);
    return readPrice(this, text).catch(async (error) => {
      throw await explain(this, error);
    });
  },
});
defineParameterType({ name: 'size', regexp: /-?\d[\d.,]*/, transformer: decimal });
defineParameterType({ name: 'amount', regexp: /-?\d[\d.,]*/, transformer: decimal });
defineParameterType({ name: 'duration', regexp: /-?\d[\w.]*/, transformer: durationMs });
defineParameterType({ name: 'product', regexp: /\w+/, transformer: oneOf('product', PRODUCTS) });
defineParameterType({ name: 'cause', regexp: /\w+/, transformer: oneOf('cause', AUCTION_CAUSES) });
defineParameterType({
  name: 'method',
  regexp: /\w+/,
  transformer: oneOf('mark price method', ['weight', 'median']),
});
defineParameterType({
  name: 'status',
  regexp: /[\w-]+/,
  transformer: oneOf('status', ORDER_STATUSES),
});
defineParameterType({
  name: 'reason',
  regexp: /[\w-]+/,
  transformer: oneOf('reason', REFUSAL_REASONS),
});

defineParameterType({
  name: 'riskModel',
  regexp:
    /volatility \S+(?: and (?:drift|interest rate|tau|risk aversion) \S+)?|moves of \S+ down and \S+ up/,
  transformer(phrase: string): RiskModel {
    const words = phrase.split(' ');
    if (words[0] === 'moves') {
      const moves = { maxMoveDown: decimal(words[2]!), maxMoveUp: decimal(words[5]!) };
      return { kind: 'simple', ...moves, longFactor: '0.1', shortFactor: '0.1' };
    }
    const other = LOG_NORMAL_PARAMETERS[words.slice(3, -1).join(' ')];
    const given = { sigma: decimal(words[1]!), ...(other && { [other]: decimal(words.at(-1)!) }) };
    return { kind: 'log-normal', mu: '0', r: '0', tau: '0.0001', riskAversion: '0.001', ...given };
  },
});

/** Where only their number matters. Each has a horizon of its own, from an hour up. */
defineParameterType({
  name: 'someTriggers',
  regexp: /no triggers|\d+ (?:model-free )?triggers?/,
  transformer(phrase: string): Trigger[] {
    const length = Number.parseInt(phrase) || 0;
    if (length > MAX_NUMBERED_TRIGGERS) {
      throw new Error(`A step makes at most ${MAX_NUMBERED_TRIGGERS} triggers.`);
    }
    return Array.from({ length }, (_, index) => {
      const times = { horizon: String(3600 + index * 60), extension: '60' };
      return phrase.includes('model-free')
        ? { kind: 'model-free', ...times, maxUpMoveFactor: '1.1', maxDownMoveFactor: '0.9' }
        : { kind: 'model-based', ...times, probability: '0.99' };
    });
  },
});
