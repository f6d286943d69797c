// When the history starts again, and from which price.
import { based, BY_ORACLE, created, halted, logNormal, opened, openedByOracle } from './script.js';
import { CLOSEOUT, HOURLY, NEAR, WIDE } from './script.js';

/** Around 100, it allows 96.90 to 103.17. HOURLY allows 95.95 to 104.19. */
const LIKELY = based(3600, 0.95, 60);
/** Around 100, HOURLY then allows 92.04 to 108.54. */
const VOLATILE = { riskModel: logNormal(3) };

/** The opening auction has traded at 100, and the oracle makes the first mark price 102. */
const openedApart = () =>
  created([NEAR], BY_ORACLE).oracle(102).cross(100).at(0).trades(100).resumes().marks(102);
/** At 20s the reference is still 100, and the mark price and the last trade are 103. */
const moved = (triggers = [HOURLY]) => opened(triggers).marked(10, 103).at(20);
/** The same, but that the last trade is 102. */
const movedApart = () =>
  openedByOracle([HOURLY]).at(10).cross(102).trades(102).candidate(103).marks(103).at(20);
/** An auction from 0s to 60s at 125, which WIDE would extend, has an update at 10s. */
const updated = (changes) =>
  halted([based(600, 0.99, 60), WIDE], 125)
    .at(10)
    .update(changes);
/** An auction at 111 has lost its bid, and the last trade was at 105. */
const emptied = () =>
  openedByOracle([NEAR]).cross(105).trades(105).cross(111).halts(60).cancel(111).indicates();
/** The same, but that the network has traded at 95 since, and taken a position over at 100. */
const closedOut = () =>
  openedByOracle([NEAR])
    .cross(105)
    .trades(105)
    .cross(95, CLOSEOUT)
    .trades(95)
    .takesOver(100)
    .cross(111)
    .halts(60)
    .cancel(111)
    .indicates();

export default {
  'bounds-at-opening': {
    holds: { 'they lie around the opening price': opened([NEAR], { price: 200 }).shows(180, 220) },
    broken: {
      'there are none': opened([NEAR]).showsBoundsOf([]),
      'one trigger has none': opened([NEAR, WIDE]).showsBoundsOf([NEAR]),
      'they lie around another price': opened([NEAR]).refersTo(100.01),
      'they lie past both first prices': openedApart().refersTo(102.01),
      'an indicative price from before comes back': created([NEAR])
        .cross(95)
        .indicates(95)
        .cancel(95)
        .cancel(95)
        .indicates()
        .cross(100)
        .at(0)
        .uncrosses(100)
        .at(10)
        .refersTo(95),
    },
    readings: {
      'opening-price': {
        'mark-price': [
          openedApart().refersTo(102).cross(112).trades(112),
          created([NEAR])
            .cross(100)
            .indicates(100)
            .refersTo(100)
            .showsBoundsOf([NEAR])
            .cancel(100)
            .cancel(100)
            .indicates()
            .cross(120)
            .indicates(120)
            .at(1)
            .extendsTo(60)
            .at(61)
            .uncrosses(120),
        ],
        uncrossing: openedApart().refersTo(100).cross(112).halts(60),
      },
      'market-lifecycle': {
        reference: [
          created([NEAR], { openingAuction: 10 })
            .at(20)
            .cross(100)
            .indicates(100)
            .at(30)
            .uncrosses(100),
          opened([NEAR])
            .apply('terminate')
            .becomes('terminated')
            .buy(111)
            .refuses('trading-terminated'),
        ],
        any: [
          created([NEAR])
            .at(1)
            .resumes()
            .cross(100)
            .trades(100)
            .endBlock()
            .marks(100)
            .refersTo(100),
          created([NEAR]).refuses('invalid-market'),
        ],
      },
    },
  },

  'reset-after-auction': {
    holds: {
      'from the uncrossing price': halted([NEAR, WIDE], 120).at(61).uncrosses(120).shows(108, 132),
      'from the last trade, if it had none': emptied().at(61).resumes().refersTo(105),
      'the trigger fires again': halted([NEAR], 120).at(61).uncrosses(120).cross(133).halts(60),
    },
    broken: {
      'the old reference stays': halted([NEAR], 120).at(61).uncrosses(120).refersTo(100),
      'it stays for the trigger that did not fire': halted([NEAR, WIDE], 120)
        .at(61)
        .uncrosses(120)
        .refersTo(120, 100),
      'from the mark price, if it had no trade': emptied().at(61).resumes().refersTo(100),
      'from the price that began it': emptied().at(61).resumes().refersTo(111),
      'from between the last trades': closedOut().at(61).resumes().refersTo(97),
      'the trigger that fired stays off': halted([NEAR, WIDE], 120)
        .at(61)
        .uncrosses(120)
        .showsBoundsOf([WIDE]),
      'the old history comes back': halted([NEAR], 120).at(61).uncrosses(120).at(600).refersTo(100),
    },
    readings: {
      'last-traded-price': {
        'parties-only': closedOut().at(61).resumes().refersTo(105),
        'network-too': [95, 100].map((price) => closedOut().at(61).resumes().refersTo(price)),
      },
    },
  },

  'reset-on-update': {
    holds: {
      'new triggers': moved()
        .update({ triggers: [LIKELY] })
        .refersTo(103),
      'a new risk model': moved().update(VOLATILE).refersTo(103),
    },
    broken: {
      'new triggers keep the history': moved()
        .update({ triggers: [LIKELY] })
        .refersTo(100),
      'a new extension keeps it': moved()
        .update({ triggers: [based(3600, 0.99, 61)] })
        .refersTo(100),
      'a new risk model keeps it': moved().update(VOLATILE).refersTo(100),
      'a new tau keeps it': moved()
        .update({ riskModel: { ...logNormal(1.5), tau: 0.01 } })
        .refersTo(100),
      'it restarts from neither price': movedApart().update(VOLATILE).refersTo(102.5),
      'the old trigger keeps its bound': opened([HOURLY])
        .update({ triggers: [LIKELY] })
        .showsBoundsOf([HOURLY]),
      'there are no bounds yet': opened([HOURLY]).update(VOLATILE).showsBoundsOf([]),
      "the bounds are the old model's": opened([HOURLY]).update(VOLATILE).shows(95.95, 104.19),
      'the old history comes back': moved().update(VOLATILE).refersTo(103).at(3600).refersTo(100),
    },
    readings: {
      'price-after-update': {
        'mark-price': movedApart().update(VOLATILE).refersTo(103),
        'last-trade': movedApart().update(VOLATILE).refersTo(102),
      },
      'model-free-update': {
        clears: moved([NEAR])
          .update({ triggers: [WIDE] })
          .refersTo(103)
          .cross(123)
          .trades(123),
        keeps: moved([NEAR])
          .update({ triggers: [WIDE] })
          .refersTo(100)
          .cross(123)
          .halts(120),
      },
      'idle-update': {
        keeps: moved()
          .update({ triggers: [HOURLY] })
          .refersTo(100)
          .cross(106)
          .halts(60),
        clears: moved()
          .update({ triggers: [HOURLY] })
          .refersTo(103)
          .cross(106)
          .trades(106),
      },
    },
  },

  'update-in-auction': {
    holds: {
      'new triggers': updated({ triggers: [LIKELY, WIDE] })
        .at(61)
        .uncrosses(125),
      'a new risk model': updated(VOLATILE).at(61).uncrosses(125),
      'in an extension': halted([NEAR, WIDE], 125)
        .at(61)
        .extendsTo(180)
        .update(VOLATILE)
        .at(181)
        .uncrosses(125),
    },
    broken: {
      'it ends the auction': updated(VOLATILE).uncrosses(125),
      'the auction ends early': updated(VOLATILE).at(59).uncrosses(125),
      'it moves the end': updated({ triggers: [based(600, 0.99, 90)] }).auctionIs({ end: 90 }),
      'a trigger still extends': updated(VOLATILE).at(61).extendsTo(180),
      'the old reference stays': updated(VOLATILE).at(61).uncrosses(125).refersTo(100),
      'the old triggers keep their bounds': updated({ triggers: [LIKELY] })
        .at(61)
        .uncrosses(125)
        .showsBoundsOf([WIDE]),
      // 125 times the factors of HOURLY at a sigma of 1.5.
      "the bounds are the old model's": halted([HOURLY], 125)
        .update(VOLATILE)
        .at(61)
        .uncrosses(125)
        .shows(119.94, 130.24),
      'the old history comes back': updated(VOLATILE).at(61).uncrosses(125).at(600).refersTo(100),
    },
  },
};
