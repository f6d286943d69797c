// The references and the bounds that a market shows. NEAR looks back 600s, and WIDE 1200s.
import { based, free, halted, logNormal, opened, openedByOracle, simple } from './script.js';
import { HOURLY, NEAR, WIDE } from './script.js';

/** The history is 100 at 0s, 105 at 10s and 108 at 20s. */
const risen = (triggers = [NEAR]) => opened(triggers).marked(10, 105).marked(20, 108);
/** Two mark prices at 10s, which are now a horizon old. */
const twoAtOnce = () => opened([NEAR]).marked(10, 104).marked(10, 108).at(610);
/**
 * 10000 × exp(−1.125 t ∓ 2.5758293 × 1.5 √t), where t is an hour in years:
 *   365 days     9594.357 to 10420.117
 *   365.25 days  9594.493 to 10419.970
 *   366 days     9594.902 to 10419.532
 */
const atTenThousand = () => opened([HOURLY], { price: 10000 });
const additive = (down, up) => opened([HOURLY], { riskModel: simple(down, up) });
/** The trigger of criterion 043. */
const LOPSIDED = free(600, 0.95, 1.1, 60);

export default {
  'price-history': {
    holds: {
      'a mark price from a trade': opened([NEAR]).marked(10, 105).at(610).refersTo(105),
      'a mark price from an oracle': openedByOracle([NEAR])
        .at(10)
        .candidate(105)
        .marks(105)
        .at(610)
        .refersTo(105),
      'it outlasts a restart': risen().restart().at(610).refersTo(105),
      'it reaches back to the longest horizon': risen([NEAR, WIDE]).at(1210).refersTo(108, 105),
    },
    broken: {
      'a trade that was never the mark price': opened([NEAR])
        .at(10)
        .cross(103)
        .trades(103)
        .cross(105)
        .trades(105)
        .endBlock()
        .marks(105)
        .at(610)
        .refersTo(103),
      'a trade where an oracle sets the mark price': openedByOracle([NEAR])
        .at(10)
        .cross(105)
        .trades(105)
        .endBlock()
        .at(610)
        .refersTo(105),
      'a restart picks another price of one instant': twoAtOnce()
        .refersTo(104)
        .restart()
        .refersTo(108),
      'a tick above the prices of one instant': twoAtOnce().refersTo(108.01),
      'a tick below the prices of one instant': twoAtOnce().refersTo(103.99),
    },
    readings: {
      'candidate-timing': {
        'block-end': opened([NEAR])
          .at(10)
          .cross(105)
          .trades(105)
          .endBlock()
          .marks(105)
          .at(610)
          .refersTo(105),
        'any-time': opened([NEAR]).at(10).cross(105).trades(105).marks(105).at(610).refersTo(105),
      },
      'prices-of-one-instant': {
        mean: twoAtOnce().refersTo(106).cross(116.6).trades(116.6).cross(116.61).halts(60),
        last: twoAtOnce().refersTo(108).cross(118.8).trades(118.8).cross(118.81).halts(60),
        first: twoAtOnce().refersTo(104).cross(114.4).trades(114.4).cross(114.41).halts(60),
      },
      'mark-price-method': {
        reference: openedByOracle([NEAR]).at(10).candidate(105).marks(105).at(610).refersTo(105),
        any: openedByOracle([NEAR]).at(10).candidate(105).marks(102).at(610).refersTo(102),
      },
    },
  },

  'reference-price': {
    holds: {
      'the earliest, until another is a horizon old': risen().at(609.999).refersTo(100),
      'a price exactly one horizon old': risen().at(610).refersTo(105),
      'the latest of those that are old enough': risen().at(5000).refersTo(108),
      'each trigger has its own': risen([NEAR, WIDE]).at(620).refersTo(108, 100),
      'a price between ticks': openedByOracle([NEAR], { tick: 1 })
        .at(10)
        .candidate(105.5)
        .marks(105.5)
        .at(610)
        .refersTo(105.5),
    },
    broken: {
      'the latest price, while the history is short': risen().at(30).refersTo(108),
      'a price not quite a horizon old': risen().at(609.999).refersTo(105),
      'a price exactly one horizon old is passed over': risen().at(610).refersTo(100),
      'not the latest that is old enough': risen().at(620).refersTo(105),
      "another trigger's reference": risen([NEAR, WIDE]).at(620).refersTo(108, 108),
      'a wrong reference, and a trade by it': risen()
        .at(610)
        .refersTo(108)
        .thereafter()
        .cross(118)
        .trades(118),
    },
  },

  'model-based-bounds': {
    holds: {
      'log-normal': opened([HOURLY]).shows(95.95, 104.19),
      'a lower probability': opened([based(3600, 0.95, 60)]).shows(96.9, 103.17),
      'a higher volatility': opened([HOURLY], { riskModel: logNormal(3) }).shows(92.04, 108.54),
      offsets: additive(5, 10).shows(95, 110),
      'two ticks outside any year': atTenThousand().shows(9594.34, 10420.13),
      'two ticks inside any year': atTenThousand().shows(9594.92, 10419.52),
    },
    broken: {
      // With z = 2.3263479, the quantile at 0.99 itself.
      'one-tailed': opened([HOURLY]).shows(96.33, 103.78),
      'the lower bound is too low': atTenThousand().shows(9594.33, 10419.97),
      'the lower bound is too high': atTenThousand().shows(9594.93, 10419.97),
      'the upper bound is too low': atTenThousand().shows(9594.5, 10419.51),
      'the upper bound is too high': atTenThousand().shows(9594.5, 10420.14),
      'the offsets are swapped': additive(5, 10).shows(90, 105),
      'a positive bound is shown as 0': additive(99, 10).shows(0, 110),
      'wrong bounds, and an auction by them': opened([HOURLY])
        .shows(96.33, 103.78)
        .thereafter()
        .cross(104)
        .halts(60),
    },
    readings: {
      'year-length': {
        julian: atTenThousand()
          .shows(9594.5, 10419.97)
          .cross(10419.97)
          .trades(10419.97)
          .cross(10419.98)
          .halts(60),
        calendar: [
          atTenThousand().shows(9594.36, 10420.11).cross(10420.11).trades(10420.11),
          atTenThousand().shows(9594.91, 10419.53).cross(10419.54).halts(60),
        ],
      },
      'bound-rounding': {
        inwards: opened([HOURLY], { tick: 1 }).shows(96, 104).cross(105).halts(60),
        unrounded: opened([HOURLY], { tick: 1 }).shows(95.944932, 104.199705),
        // 92.03 to 108.55 before it is rounded.
        nearest: opened([HOURLY], { tick: 1, riskModel: logNormal(3) })
          .shows(92, 109)
          .cross(109)
          .trades(109),
        outwards: opened([HOURLY], { tick: 1 }).shows(95, 105).cross(105).trades(105),
      },
      'negative-bound': {
        zero: additive(150, 10).shows(0, 110),
        negative: additive(150, 10).shows(-50, 110),
      },
    },
  },

  'model-free-bounds': {
    holds: {
      'around 100': opened([LOPSIDED]).shows(95, 110),
      'around 90': opened([LOPSIDED], { price: 90 }).shows(85.5, 99),
      'rounded inwards to the tick': opened([LOPSIDED], { price: 90, tick: 1 }).shows(86, 99),
    },
    broken: {
      'the lower bound is a tick low': opened([LOPSIDED]).shows(94.99, 110),
      'the lower bound is a tick high': opened([LOPSIDED]).shows(95.01, 110),
      'the upper bound is a tick low': opened([LOPSIDED]).shows(95, 109.99),
      'the upper bound is a tick high': opened([LOPSIDED]).shows(95, 110.01),
      'the bounds do not follow the reference': risen().at(610).refersTo(105).shows(90, 110),
      'down mirrors up, and a trade by that': opened([LOPSIDED])
        .shows(90, 110)
        .thereafter()
        .cross(91)
        .trades(91),
    },
  },

  'bounds-published': {
    holds: { 'each trigger has one': opened([HOURLY, NEAR]).at(10) },
    broken: {
      'none is shown': opened([NEAR]).at(10).showsBoundsOf([]),
      'one is missing': opened([HOURLY, NEAR]).at(10).showsBoundsOf([HOURLY]),
      'one is for a trigger that the market lacks': opened([NEAR])
        .at(10)
        .showsBoundsOf([NEAR, WIDE]),
    },
    readings: {
      'bounds-in-auction': {
        remaining: halted([NEAR, WIDE], 111).showsBoundsOf([WIDE]),
        any: [[], [NEAR, WIDE]].map((shown) => halted([NEAR, WIDE], 111).showsBoundsOf(shown)),
      },
    },
  },
};
