// The patterns are loose, so that a wrong value fails with the nearest right one. Editors find them
// only as literals, in calls of this name.
import type { RiskModel, Trigger } from '../src/protocol/messages.js';
import {
  AUCTION_CAUSES,
  ORDER_STATUSES,
  PRODUCTS,
  REFUSAL_REASONS,
} from '../src/protocol/terms.js';
import { Mistake } from '../src/verdict/scenario-record.js';
import { explain } from './failure.js';
import { defineType as defineParameterType } from './precedence.js';
import { readPrice } from './relative-prices.js';
import { numberedTriggers, simpleModel, USUAL_LOG_NORMAL } from './usual-terms.js';
import { count, decimal, durationMs, fraction, oneOf } from './values.js';

const MAX_NUMBERED_TRIGGERS = 1000;

const LOG_NORMAL_PARAMETERS = {
  sigma: /(?:volatility|sigma) (?:of )?(\S+)/gi,
  mu: /(?:drift|mu) (?:of )?(\S+)/gi,
  r: /(?:interest rate|\br) (?:of )?(\S+)/gi,
  tau: /tau (?:of )?(\S+)/gi,
  riskAversion: /risk ?aversion (?:of )?(\S+)/gi,
};

defineParameterType({
  name: 'price',
  regexp: [
    /-?\d[\d.,]*/,
    /\.\d+|(?:\w+ +[Tt]icks? +(?:inside|outside|above|below) +)?the +(?:\d[\w.]*(?:[ -]\w+)?(?: trigger's)? +)?(?:[Uu]pper|[Ll]ower|[Mm]ax|[Mm]in) +[Bb]ound(?: +of the \d[\w.]*(?:[ -]\w+)? trigger)?/,
  ],
  transformer(text) {
    if (!text.includes(' ')) return decimal(text);
    return readPrice(this, text).catch(async (error) => {
      throw await explain(this, error);
    });
  },
});
defineParameterType({ name: 'size', regexp: [/-?\d[\d.,]*/, /\.\d+/], transformer: decimal });
defineParameterType({ name: 'amount', regexp: [/-?\d[\d.,]*/, /\.\d+/], transformer: decimal });
defineParameterType({
  name: 'longOrShortFactor',
  regexp: [/-?\d[\d.,]*/, /-?\.?\d[\d.,]*(?: ?%)?/],
  transformer: fraction,
});
defineParameterType({
  name: 'duration',
  regexp: [
    /-?\d[\w.]*/,
    /(?:(?:-?\d[\d.]*[ -]*|[Hh]alf an? |[A-Za-z]+[ -])(?:[Mm][Ss]|[SsMmHhDdWwYy]|(?:[Mm][Ii][NnLl]|[Ss][Ee][Cc]|[Hh][Oo][Uu]|[Hh][Rr]|[Dd][Aa][Yy]|[Ww][Ee][Ee]|[Yy][Ee][Aa])[A-Za-z]*)\b(?:,? +(?:and +)?(?=\d))?)+/,
  ],
  transformer: durationMs,
});
defineParameterType({ name: 'product', regexp: [/\w+/], transformer: oneOf('product', PRODUCTS) });
defineParameterType({
  name: 'cause',
  regexp: [/\w+/, /\w+[ -]+(?:[Mm]onitoring|[Pp]rotection)/],
  transformer: oneOf('cause', AUCTION_CAUSES),
});
defineParameterType({
  name: 'method',
  regexp: [/\w+/],
  transformer: oneOf('mark price method', ['weight', 'median']),
});
defineParameterType({
  name: 'status',
  regexp: [/[\w-]+/, /\w+ [Ff]illed/],
  transformer: oneOf('status', ORDER_STATUSES),
});
defineParameterType({
  name: 'reason',
  regexp: [/[\w-]+/, /[\w-]+(?: +[\w-]+){1,3}/],
  transformer: oneOf('reason', REFUSAL_REASONS),
});

defineParameterType({
  name: 'riskModel',
  regexp: [
    /volatility \S+(?: and (?:drift|interest rate|tau|risk aversion) \S+)?|moves of \S+ down and \S+ up/,
    /(?:[Vv]olatility|[Ss]igma) +(?:of )?\S+(?: %)?(?: +and +(?:[Dd]rift|mu|interest rate|r|tau|risk ?[Aa]version) +(?:of )?\S+(?: %)?)*|moves of +\S+ down and +\S+ up/,
  ],
  transformer(text): RiskModel {
    const phrase = text.replace(/ +/g, ' ').replaceAll(' %', '%');
    const words = phrase.split(' ');
    if (words[0] === 'moves') return simpleModel(decimal(words[2]!), decimal(words[5]!));
    const model = { sigma: '', ...USUAL_LOG_NORMAL };
    for (const [name, pattern] of Object.entries(LOG_NORMAL_PARAMETERS)) {
      const [given, again] = phrase.matchAll(pattern);
      if (again) throw new Mistake(`"${again[0]}" gives a parameter a second time.`);
      if (given) model[name as keyof typeof model] = fraction(given[1]!);
    }
    return { kind: 'log-normal', ...model };
  },
});

defineParameterType({
  name: 'someTriggers',
  regexp: [
    /no triggers|\d+ (?:model-free )?triggers?/,
    /(?:[Nn]o|one|two|three|\d+) +(?:[Mm]odel[ -](?:[Ff]ree|[Bb]ased) +)?(?:price monitoring +)?[Tt]riggers?/,
  ],
  transformer(phrase): Trigger[] {
    const length = Number(count(phrase.split(' ')[0]!));
    if (length > MAX_NUMBERED_TRIGGERS) {
      throw new Mistake(`A step makes at most ${MAX_NUMBERED_TRIGGERS} triggers.`);
    }
    return numberedTriggers(length, /free/i.test(phrase) ? 'model-free' : 'model-based');
  },
});
