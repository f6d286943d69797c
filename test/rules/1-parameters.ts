// Which triggers a venue takes and refuses, and which it then lists.
import { based, created, free, halted, logNormal, network, opened } from './script.js';
import { HOURLY, IOC, NEAR, WIDE } from './script.js';

const many = (count, trigger) =>
  Array.from({ length: count }, (_, more) => ({ ...trigger, horizon: trigger.horizon + more }));

const ON_A_MARKET = {
  'at creation': (triggers) => created(triggers),
  'in an update': (triggers) => created([NEAR]).update({ triggers }),
};
const ANYWHERE = {
  ...ON_A_MARKET,
  'as the default': (defaultTriggers) => network({ defaultTriggers }),
};

/** Each list of triggers, proposed in each place. With a reason it is refused, and otherwise taken. */
function proposed(lists, places, reason) {
  return Object.fromEntries(
    Object.entries(lists).flatMap(([what, triggers]) =>
      Object.entries(places).map(([where, propose]) => [
        `${what}, ${reason ? `refused as ${reason}` : 'taken'} ${where}`,
        reason ? propose(triggers).refuses(reason) : propose(triggers),
      ]),
    ),
  );
}

const invalid = (reason, lists, places = ANYWHERE) => ({
  holds: proposed(lists, places, reason),
  broken: proposed(lists, places),
});

const overCap = invalid('too-many-triggers', { '101 triggers': many(101, HOURLY) }, ON_A_MARKET);
const longDefault = () => network({ defaultTriggers: many(101, HOURLY) });
const withDefault = () => network({ defaultTriggers: [WIDE] });
const defaulted = () => withDefault().create([]).has([WIDE]).cross(100).at(0).uncrosses(100);

export default {
  'triggers-accepted': {
    holds: proposed({ 'both kinds': [HOURLY, NEAR], '100 triggers': many(100, HOURLY) }, ANYWHERE),
    broken: {
      ...proposed({ 'both kinds': [HOURLY, NEAR] }, ANYWHERE, 'invalid-factor'),
      '100 triggers are refused': created(many(100, HOURLY)).refuses('too-many-triggers'),
      'a horizon of 1s is refused': created([based(1, 0.99, 60)]).refuses('invalid-horizon'),
      'an extension of 1s is refused': created([based(60, 0.99, 1)]).refuses('invalid-extension'),
      '0.900001 is refused': created([based(60, 0.900001, 60)]).refuses('invalid-probability'),
      '0.999999 is refused': created([based(60, 0.999999, 60)]).refuses('invalid-probability'),
      'a down factor of 0.01 is refused': created([free(60, 0.01, 2, 60)]).refuses(
        'invalid-factor',
      ),
      'factors next to 1 are refused': created([free(60, 0.999, 1.001, 60)]).refuses(
        'invalid-factor',
      ),
    },
    readings: {
      'refusal-reason': {
        specific: [
          created([based(0, 0.99, 60)]).refuses('invalid-horizon'),
          opened([NEAR]).cross(111, IOC).refuses('price-out-of-bounds').explains(),
        ],
        generic: [
          created([based(0, 0.99, 60)]).refuses('other'),
          opened([NEAR]).cross(111, IOC).refuses('other'),
        ],
      },
      'extreme-values': {
        taken: [
          opened([free(600, 0.9, 1.1, 0.5)])
            .cross(111)
            .halts(0.5)
            .at(0.501)
            .uncrosses(111),
          opened([HOURLY], { riskModel: logNormal(1.5, 50) }),
          opened([NEAR], { decimals: 18, tick: '0.000000000000000001' })
            .cross('110.000000000000000001')
            .halts(60),
        ],
        refused: [
          created([free(600, 0.9, 1.1, 0.5)]).refuses('invalid-extension'),
          created([HOURLY], { riskModel: logNormal(1.5, 50) }).refuses('invalid-risk-model'),
          created([NEAR], { decimals: 18 }).refuses('invalid-market'),
        ],
      },
    },
  },

  'triggers-queried': {
    holds: {
      'both kinds are listed': opened([HOURLY, NEAR]),
      'an update is listed': opened([NEAR]).update({ triggers: [WIDE] }),
      'a refused update is not': opened([NEAR])
        .update({ triggers: [free(0, 0.8, 1.2, 120)] })
        .refuses('invalid-horizon'),
    },
    broken: {
      'one is left out': created([HOURLY, NEAR]).lists([HOURLY]),
      'one is listed twice': created([NEAR]).lists([NEAR, NEAR]),
      'a parameter is wrong': created([NEAR]).lists([{ ...NEAR, extension: 61 }]),
      'an update is in force, and not listed': opened([NEAR])
        .update({ triggers: [WIDE] })
        .lists([NEAR]),
      'an update is neither in force nor listed': opened([NEAR])
        .update({ triggers: [WIDE] })
        .has([NEAR])
        .thereafter()
        .cross(111)
        .halts(60),
      'the one that fired is left out': halted([NEAR, WIDE], 111).lists([WIDE]),
    },
    readings: {
      'listing-order': {
        'as-checked': opened([WIDE, NEAR]).showsBoundsOf([NEAR, WIDE]).sell(105).sell(111),
        any: opened([NEAR, WIDE]).has([WIDE, NEAR]).sell(111).sell(105).buy(111).trades(105),
      },
    },
  },

  'positive-horizon': invalid('invalid-horizon', {
    'a model-based horizon of 0': [based(0, 0.99, 60)],
    'a second, model-free horizon of -1': [HOURLY, free(-1, 0.9, 1.1, 60)],
  }),

  'probability-range': {
    ...invalid('invalid-probability', {
      'just under 0.9': [based(3600, 0.899999, 60)],
      'exactly 1': [based(3600, 1, 60)],
      'a second of 1.5': [HOURLY, based(3600, 1.5, 60)],
    }),
    readings: {
      'probability-of-0.9': {
        refused: created([based(3600, 0.9, 60)]).refuses('invalid-probability'),
        taken: created([based(3600, 0.9, 60)]),
      },
    },
  },

  'positive-extension': invalid('invalid-extension', {
    'a model-based extension of 0': [based(3600, 0.99, 0)],
    'a second, model-free extension of -1': [HOURLY, free(600, 0.9, 1.1, -1)],
  }),

  'factor-range': {
    ...invalid('invalid-factor', {
      'an up factor of 1': [free(600, 0.9, 1, 60)],
      'an up factor of 0.95': [free(600, 0.9, 0.95, 60)],
      'a down factor of 1': [free(600, 1, 1.1, 60)],
      'a down factor of 1.05': [free(600, 1.05, 1.1, 60)],
    }),
    readings: {
      'down-factor-of-0': {
        refused: [0, -1].map((down) =>
          created([free(600, down, 1.1, 60)]).refuses('invalid-factor'),
        ),
        taken: [0, -1].map((down) =>
          opened([free(600, down, 1.1, 60)])
            .cross(1)
            .trades(1),
        ),
      },
    },
  },

  'most-triggers': {
    holds: overCap.holds,
    broken: {
      ...overCap.broken,
      'a market takes a default of 101': longDefault().create().has(many(101, HOURLY)),
      'it takes it for an empty list': longDefault().create([]).has(many(101, HOURLY)),
    },
    readings: {
      'what-is-capped': {
        'each-kind': [
          created([...many(100, HOURLY), NEAR]),
          created(many(101, NEAR)).refuses('too-many-triggers'),
          longDefault().refuses('too-many-triggers'),
        ],
        together: created([...many(100, HOURLY), NEAR]).refuses('too-many-triggers'),
        'nothing-else': [
          created(many(101, NEAR)),
          longDefault().create().refuses('too-many-triggers'),
        ],
      },
    },
  },

  'default-triggers': {
    holds: {
      'a market that names none takes it': withDefault().create().has([WIDE]),
      'it takes the latest': withDefault()
        .network({ defaultTriggers: [NEAR] })
        .create()
        .has([NEAR]),
      'an older market keeps its own': opened([NEAR]).network({ defaultTriggers: [WIDE] }),
    },
    broken: {
      'a market that names none has none': withDefault().create().has([]),
      'it takes an earlier default': withDefault()
        .network({ defaultTriggers: [NEAR] })
        .create()
        .has([WIDE]),
      'an older market follows it': opened([NEAR])
        .network({ defaultTriggers: [WIDE] })
        .has([WIDE]),
      'a market that names its own takes it': withDefault().create([NEAR]).has([WIDE]),
      'an update that names none takes it': withDefault()
        .open([NEAR])
        .update({ riskModel: logNormal(3) })
        .has([WIDE]),
    },
    readings: {
      'empty-list': {
        unmonitored: withDefault().open([]).cross(500).trades(500),
        default: [defaulted().cross(120).trades(120), defaulted().cross(500).halts(120)],
      },
    },
  },
};
