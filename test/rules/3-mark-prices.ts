// Which prices may become the mark price. NEAR allows 90 to 110.
import { halted, HOURLY, logNormal, NEAR, opened, openedByOracle } from './script.js';

/** A candidate has started an auction from time 0 to 60, on an empty book. */
const haltedByOracle = () => openedByOracle([NEAR]).candidate(111).halts(60);
/** The auction has just ended in a trade at 111, and has set no mark price yet. */
const ended = (terms) =>
  opened([NEAR], terms).cross(111).halts(60).at(61).trades(111).resumes().refersTo(111);

export default {
  'mark-price-checked': {
    holds: {
      'one on the bound is taken': openedByOracle([NEAR]).at(10).candidate(110).marks(110),
      'the next, a tick above, starts an auction': openedByOracle([NEAR])
        .at(10)
        .candidate(110)
        .marks(110)
        .at(20)
        .candidate(110.01)
        .halts(60),
      'the last trade is taken': opened([NEAR]).marked(10, 90),
    },
    broken: {
      'a tick above is taken': openedByOracle([NEAR]).candidate(110.01).marks(110.01),
      'a tick below is taken': openedByOracle([NEAR]).candidate(89.99).marks(89.99),
      'outside the second trigger alone': openedByOracle([NEAR, HOURLY]).candidate(105).marks(105),
      'it starts an auction, and is taken too': openedByOracle([NEAR])
        .candidate(111)
        .marks(111)
        .halts(60),
      'it is discarded, with no auction': openedByOracle([NEAR]).candidate(111),
      'a trade is taken after the bounds have left it behind': opened([NEAR])
        .marked(10, 95)
        .at(609)
        .cross(110)
        .trades(110)
        .at(610)
        .refersTo(95)
        .endBlock()
        .marks(110),
    },
  },

  'mark-price-in-auction': {
    holds: {
      'a valid candidate is discarded': haltedByOracle().at(10).candidate(105),
      'an invalid one adds no time': haltedByOracle().at(10).candidate(150),
    },
    broken: {
      'a valid candidate is taken': haltedByOracle().at(10).candidate(105).marks(105),
      'the indicative price is taken': halted([NEAR], 111).endBlock().marks(111),
    },
    readings: {
      'oracle-in-auction': {
        kept: haltedByOracle().at(10).candidate(105).at(61).resumes().endBlock().marks(105),
        lost: haltedByOracle().at(10).candidate(105).at(61).resumes().endBlock(),
      },
    },
  },

  'uncrossing-mark-price': {
    holds: {
      'it is the mark price': ended().marks(111),
      'a later candidate follows it': ended().marks(111).marked(70, 115),
      'it differs by hidden decimals': ended({ assetDecimals: 5 }).marks(111.02),
    },
    broken: {
      'another price is': ended().marks(111.01),
      'it differs by more than hidden decimals': ended({ assetDecimals: 5 }).marks(111.04),
      'a later trade is the next mark price': ended().cross(115).trades(115).endBlock().marks(115),
      'the block ends, and the mark price is as it was': ended().endBlock(),
    },
    readings: {
      'uncrossing-mark-timing': {
        'at-once': ended().marks(111).endBlock(),
        'block-end': [
          ended().endBlock().marks(111),
          ended().cross(115).trades(115).endBlock().marks(111).marks(115),
          ended().cross(125).halts(60).endBlock().marks(111),
          ended()
            .update({ riskModel: logNormal(3) })
            .endBlock()
            .marks(111),
        ],
      },
    },
  },
};
