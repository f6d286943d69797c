// How long an auction lasts. NEAR adds 60s past 110, WIDE 120s past 120, and WIDEST 180s past 130.
import { based, created, free, halted, network, opened, openedByOracle } from './script.js';
import { HOURLY, NEAR, WIDE, WIDEST } from './script.js';

const ALL = [WIDEST, NEAR, WIDE];
/** It has the horizon of HOURLY, and allows 96.90 to 103.17. */
const LIKELY = based(3600, 0.95, 30);
const minimum = (minimumAuction, triggers) => network({ minimumAuction }).open(triggers);
/** The first fires for 60s, and the second, as wide as WIDE, has this horizon. */
const secondOf = (horizon) => [free(30, 0.9, 1.1, 60), free(horizon, 0.8, 1.2, 120)];
/** Governance holds the market, and its book crosses at this price. */
const suspended = (price, triggers = [NEAR]) =>
  opened(triggers).apply('suspend').enters('governance').cross(price).indicates(price).at(10);
/** A batch from 1s to 10s, whose book crosses at this price. */
const batch = (price) =>
  created([NEAR], { batchAuction: 9 })
    .cross(100)
    .at(1)
    .uncrosses(100)
    .enters('batch', 9)
    .cross(price)
    .indicates(price);
/** The book has come to cross at another price, and the market still shows the first. */
const movedTo = (first, second) =>
  halted([NEAR, WIDE], first).cancel(first).cancel(first).cross(second);

export default {
  'trigger-order': {
    holds: {
      'the shortest horizon fires first': opened(ALL).cross(135).halts(60),
      'then the highest probability': opened([LIKELY, HOURLY]).cross(105).halts(60),
      'the next in order extends': halted(ALL, 135).at(61).extendsTo(180),
    },
    broken: {
      'a longer horizon fires first': opened(ALL).cross(135).halts(180),
      'a horizon 1s longer fires first': opened([NEAR, free(601, 0.8, 1.2, 120)])
        .cross(135)
        .halts(120),
      'a lower probability fires first': opened([LIKELY, HOURLY]).cross(105).halts(30),
      'a mark price fires a later trigger': openedByOracle(ALL).candidate(135).halts(120),
      'an extension skips a trigger': halted(ALL, 135).at(61).extendsTo(240),
      'it skips one, at a price that has just expired': opened(ALL)
        .sell(135)
        .buy(135, { timeInForce: 'GTT', expiresAt: 61 })
        .halts(60)
        .cross(105)
        .at(61)
        .loses(135)
        .indicates(105)
        .extendsTo(240),
    },
    readings: {
      'model-free-order': {
        last: [
          opened([free(3600, 0.9, 1.1, 45), HOURLY])
            .cross(111)
            .halts(60),
          opened([NEAR, free(600, 0.9, 1.1, 45)])
            .cross(111)
            .halts(60),
        ],
        any: [
          opened([free(3600, 0.9, 1.1, 45), HOURLY])
            .cross(111)
            .halts(45),
          opened([NEAR, free(600, 0.9, 1.1, 45)])
            .cross(111)
            .halts(45),
        ],
      },
    },
  },

  'auction-length': {
    holds: {
      "the trigger's extension": opened([NEAR])
        .at(10)
        .cross(111)
        .halts(60)
        .at(69)
        .at(71)
        .uncrosses(111),
      'that of the only one breached': opened([NEAR, based(3600, 0.99, 45)])
        .cross(105)
        .halts(45),
    },
    broken: {
      'it is set 1s too long': opened([NEAR]).cross(111).halts(61),
      'it is set 1s too short': opened([NEAR]).cross(111).halts(59),
      'it is set to the sum of those breached': opened([NEAR, WIDE]).cross(125).halts(180),
      'it is set by a trigger that is not breached': opened([NEAR, WIDE]).cross(111).halts(120),
      'it is set wrongly at a price that may breach': opened([HOURLY]).cross(104.2).halts(61),
      'it starts before the breach': opened([NEAR])
        .at(10)
        .cross(111)
        .halts(60)
        .auctionIs({ start: 9, end: 69 }),
      'it starts after the breach': opened([NEAR])
        .cross(111)
        .halts(60)
        .auctionIs({ start: 1, end: 61 }),
      'it ends early': halted([NEAR], 111).at(59.999).uncrosses(111),
      'it ends once the book is uncrossed': halted([NEAR], 111).cancel(111).resumes(),
      'an extension ends early': halted([NEAR, WIDE], 125)
        .at(61)
        .extendsTo(180)
        .at(179)
        .uncrosses(125),
      'it is extended before its period is over': halted([NEAR, WIDE], 125).at(59).extendsTo(180),
      'it is shortened': halted([NEAR], 111).at(10).auctionIs({ end: 50 }),
      'the book trades in it': halted([NEAR], 111).at(10).trades(111).indicates(),
      'an order trades in it': halted([NEAR], 111).cross(105).trades(105),
    },
  },

  'minimum-auction-length': {
    holds: {
      'a short auction is stretched': minimum(100, [NEAR])
        .cross(111)
        .halts(100)
        .at(101)
        .uncrosses(111),
      'a long one is not': minimum(30, [NEAR]).cross(111).halts(60).at(61).uncrosses(111),
      'an extension shorter than it is not': minimum(50, [NEAR, free(1200, 0.8, 1.2, 5)])
        .cross(125)
        .halts(60)
        .at(61)
        .extendsTo(65)
        .at(66)
        .uncrosses(125),
      'it is raised unseen, and an extension adds to it': minimum(30, [NEAR, WIDE])
        .cross(125)
        .halts(60)
        .network({ minimumAuction: 100 })
        .at(101)
        .extendsTo(220)
        .at(221)
        .uncrosses(125),
      'it is raised during the auction': minimum(30, [NEAR])
        .cross(111)
        .halts(60)
        .network({ minimumAuction: 100 })
        .auctionIs({ end: 100 })
        .at(101)
        .uncrosses(111),
    },
    broken: {
      'it is set to neither length': minimum(100, [NEAR]).cross(111).halts(99),
      'it is set to their sum': minimum(100, [NEAR]).cross(111).halts(160),
      'it ends with its trigger': minimum(100, [NEAR]).cross(111).halts(60).at(61).uncrosses(111),
      'it ends just short': minimum(100, [NEAR]).cross(111).halts(100).at(99.999).uncrosses(111),
    },
    readings: {
      'minimum-length-timing': {
        'first-period': minimum(100, [NEAR, WIDE])
          .cross(125)
          .halts(100)
          .at(101)
          .extendsTo(220)
          .at(221)
          .uncrosses(125),
        whole: [
          minimum(100, [NEAR, WIDE])
            .cross(125)
            .halts(60)
            .at(61)
            .extendsTo(180)
            .at(181)
            .uncrosses(125),
          minimum(100, [NEAR, WIDE])
            .cross(111)
            .halts(60)
            .at(61)
            .extendsTo(100)
            .at(101)
            .uncrosses(111),
        ],
      },
    },
  },

  'auction-extension': {
    holds: {
      'the price that began it': halted([NEAR, WIDE], 125)
        .at(61)
        .extendsTo(180)
        .at(181)
        .uncrosses(125),
      'a price from later orders': halted([NEAR, WIDE], 111)
        .cross(125, { size: 5 })
        .cancel(111)
        .cancel(111)
        .indicates(125)
        .at(61)
        .extendsTo(180),
      'each trigger in turn': halted(ALL, 135)
        .at(61)
        .extendsTo(180)
        .at(181)
        .extendsTo(360)
        .at(361)
        .uncrosses(135),
      'a price that is shown late, but checked as it stands': movedTo(111, 125)
        .at(61)
        .extendsTo(180),
      'a price from an order that expires after the end': halted([NEAR, WIDE], 111)
        .cancel(111)
        .cancel(111)
        .cross(125, { timeInForce: 'GTT', expiresAt: 60.5 })
        .indicates(125)
        .at(61)
        .loses(125)
        .indicates()
        .extendsTo(180),
      // From 1210s WIDE allows 76 to 114.
      'a reference that has moved on': opened([NEAR, WIDE])
        .marked(10, 95)
        .at(1190)
        .refersTo(95, 100)
        .cross(115)
        .halts(60)
        .at(1251)
        .extendsTo(1370),
    },
    broken: {
      'it uncrosses a tick outside': halted([NEAR, WIDE], 120.01).at(61).uncrosses(120.01),
      'it uncrosses outside a third trigger': halted(ALL, 135)
        .at(61)
        .extendsTo(180)
        .at(181)
        .uncrosses(135),
      'it uncrosses while a late extension still runs': halted([NEAR, WIDE], 125)
        .at(179)
        .uncrosses(125),
      'a horizon as long as the auction is ignored': halted(secondOf(61), 125)
        .at(61)
        .uncrosses(125),
      'it runs on, and is not extended': halted([NEAR, WIDE], 125).at(61),
      'the extension runs from the block': halted([NEAR, WIDE], 125).at(61).extendsTo(181),
      'the extension runs from the start': halted([NEAR, WIDE], 125).at(61).extendsTo(120),
      'two extensions are made at once': halted(ALL, 135).at(61).extendsTo(360),
      'a trigger fires twice': halted([NEAR], 111).at(61).extendsTo(120),
      'it ends on an old price, and uncrosses outside': movedTo(111, 125).at(61).uncrosses(125),
      'the same, beside an order that is not due to expire': movedTo(111, 125)
        .buy(50, { timeInForce: 'GTT', expiresAt: 600 })
        .at(61)
        .uncrosses(125),
      'the same, beside an order that is': movedTo(111, 125)
        .buy(50, { timeInForce: 'GTT', expiresAt: 60.5 })
        .at(61)
        .loses(50)
        .uncrosses(125),
      'it is extended on an old price': movedTo(125, 111).at(61).extendsTo(180),
      'it is extended on a book that no longer crosses': halted([NEAR, WIDE], 125)
        .cancel(125)
        .at(61)
        .extendsTo(180),
      'it is extended at a price that trades less than the most': halted([NEAR, WIDE], 125)
        .sell(111, { size: 5 })
        .buy(111, { size: 5 })
        .at(61)
        .extendsTo(180),
      'it ends on an old price, and leaves the book crossed': movedTo(111, 125).at(61).resumes(),
      'a restart brings back a trigger that has fired': halted([NEAR, WIDE], 111)
        .showsBoundsOf([WIDE])
        .restart()
        .showsBoundsOf([NEAR, WIDE]),
      'an order never reaches the book': halted([NEAR], 111).buy(125).drops(),
    },
    readings: {
      'late-review': {
        'one-a-block': halted(ALL, 135).at(200).extendsTo(180).at(200).extendsTo(360),
        'catch-up': [
          halted(ALL, 135).at(200).extendsTo(180).extendsTo(360),
          halted(ALL, 135).at(400).extendsTo(180).extendsTo(360).uncrosses(135),
        ],
      },
    },
  },

  'stale-trigger': {
    holds: {
      'a horizon 1s under the period is ignored': halted(secondOf(59), 125).at(61).uncrosses(125),
      'the periods add up': halted([...secondOf(100), free(179, 0.7, 1.3, 180)], 135)
        .at(61)
        .extendsTo(180)
        .at(181)
        .uncrosses(135),
    },
    broken: {
      'a horizon 1s under the period extends': halted(secondOf(59), 125).at(61).extendsTo(180),
      'one under the sum of the periods extends': halted(
        [...secondOf(100), free(179, 0.7, 1.3, 180)],
        135,
      )
        .at(61)
        .extendsTo(180)
        .at(181)
        .extendsTo(360),
    },
    readings: {
      'auction-age': {
        'to-its-end': [
          minimum(100, secondOf(80)).cross(125).halts(100).at(101).uncrosses(125),
          halted(secondOf(60), 125).at(90).extendsTo(180),
        ],
        periods: minimum(100, secondOf(80)).cross(125).halts(100).at(101).extendsTo(220),
        elapsed: halted(secondOf(80), 125).at(81).uncrosses(125),
      },
    },
  },

  'auction-end': {
    holds: {
      'no trigger is left': halted([NEAR], 111).at(61).uncrosses(111),
      'the price is on the remaining bound': halted([NEAR, WIDE], 120).at(61).uncrosses(120),
      'the book no longer crosses': halted([NEAR, WIDE], 125)
        .cancel(125)
        .indicates()
        .at(61)
        .resumes(),
      'an order expires as it ends': opened([NEAR])
        .cross(111, { timeInForce: 'GTT', expiresAt: 61 })
        .halts(60)
        .at(61)
        .loses(111)
        .resumes(),
    },
    broken: {
      'it ends, and leaves the book crossed': halted([NEAR], 111).at(61).resumes(),
      'it is extended by an order that expired before the end': halted([NEAR, WIDE], 111)
        .cancel(111)
        .cancel(111)
        .cross(125, { timeInForce: 'GTT', expiresAt: 30 })
        .indicates(125)
        .at(61)
        .loses(125)
        .indicates()
        .extendsTo(180),
      'it runs on after its end': halted([NEAR], 111).at(60.001),
      'it waits for the book to cross': halted([NEAR], 111).cancel(111).indicates().at(61),
      'it runs on after an update': halted([NEAR], 111)
        .update({ triggers: [HOURLY] })
        .at(61),
      'it is extended at a valid price': halted([NEAR, WIDE], 125)
        .cancel(125)
        .cancel(125)
        .indicates()
        .cross(105)
        .indicates(105)
        .at(61)
        .extendsTo(180),
      'it is extended with no price': halted([NEAR, WIDE], 125)
        .cancel(125)
        .indicates()
        .at(61)
        .extendsTo(180),
    },
    readings: {
      'end-instant': {
        after: halted([NEAR], 111).at(60).at(60.001).uncrosses(111),
        at: [
          halted([NEAR], 111).at(60).uncrosses(111),
          halted([NEAR, WIDE], 125).at(60).extendsTo(180),
        ],
      },
      'uncrossing-price': {
        midpoint: opened([NEAR])
          .sell(112)
          .buy(114)
          .halts(60, 112)
          .indicates(113)
          .at(61)
          .uncrosses(113),
        any: [112, 114].map((price) =>
          opened([NEAR]).sell(112).buy(114).halts(60, 112).indicates(price).at(61).uncrosses(price),
        ),
      },
    },
  },

  'any-trading-mode': {
    holds: {
      'a suspension ends on the bound': suspended(110).apply('resume').uncrosses(110),
      'a suspension is extended': suspended(111)
        .apply('resume')
        .extendsTo(70)
        .at(71)
        .uncrosses(111),
      'a batch is extended': batch(111).at(11).extendsTo(70),
    },
    broken: {
      'a suspension ends a tick above': suspended(110.01).apply('resume').uncrosses(110.01),
      'a batch ends a tick below': batch(89.99).at(11).uncrosses(89.99).enters('batch', 9),
    },
    readings: {
      'after-other-auctions': {
        restarts: suspended(105).apply('resume').uncrosses(105).cross(115).trades(115),
        continues: suspended(105).apply('resume').uncrosses(105).refersTo(100).cross(115).halts(60),
      },
      'holding-other-auctions': {
        'by-kind': [
          batch(111).at(11).halts(60, 111).indicates(111).at(72).uncrosses(111).enters('batch', 9),
          suspended(111).apply('resume').extendsTo(70).at(71).uncrosses(111),
        ],
        extended: batch(111).at(11).extendsTo(70).at(71).uncrosses(111).enters('batch', 9),
        replaced: suspended(111)
          .apply('resume')
          .halts(60, 111)
          .indicates(111)
          .at(71)
          .uncrosses(111),
      },
      'other-protections': {
        reference: halted([NEAR], 111)
          .apply('suspend')
          .extendsTo(undefined, 'governance')
          .at(100)
          .apply('resume')
          .uncrosses(111),
        any: halted([NEAR], 111).apply('suspend').refuses('invalid-action').at(61).uncrosses(111),
      },
    },
  },
};
