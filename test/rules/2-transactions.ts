// What becomes of an order or an amendment in continuous trading. NEAR allows 90 to 110.
import { claiming, created, halted, opened, openedByOracle } from './script.js';
import { HOURLY, IOC, NEAR, WIDE } from './script.js';

const SELL = { side: 'sell' };
const FOK = { timeInForce: 'FOK' };
const GFN = { timeInForce: 'GFN' };
const GTT = { timeInForce: 'GTT', expiresAt: 1000 };

/** One bid would take an ask inside the bounds, and then one outside. */
const sweep = (terms) =>
  opened([NEAR])
    .sell(105)
    .sell(111)
    .buy(111, { size: 2, ...terms });
/** The other way round: its arrival price is valid, and its first fill is not. */
const sweepInwards = () => opened([NEAR]).sell(85).sell(95).buy(95, { size: 2 });
const amendedTo = (price) => opened([NEAR]).sell(price).buy(95).amend(95, price);
/** HOURLY allows up to 10419.532 in a year of 366 days, and 10420.117 in one of 365. */
const atTenThousand = () => opened([HOURLY], { price: 10000 });

export default {
  'valid-price-proceeds': {
    holds: {
      'a trade on the upper bound': opened([NEAR]).cross(110).trades(110),
      'a trade on the lower bound': opened([NEAR]).cross(90, SELL).trades(90),
      'an IOC order trades': opened([NEAR]).cross(106, IOC).trades(106),
      'only the limit is outside': opened([NEAR]).sell(106).buy(200).trades(106),
      'an amendment trades': amendedTo(106).trades(106),
    },
    broken: {
      'an auction on the upper bound': opened([NEAR]).cross(110).halts(60),
      'an auction on the lower bound': opened([NEAR]).cross(90, SELL).halts(60),
      'an auction at a price that every year allows': atTenThousand().cross(10419.53).halts(60),
      'an auction for the limit alone': opened([NEAR]).sell(106).buy(200).halts(60),
      'an auction for an order that meets none': opened([NEAR]).buy(200).halts(60).indicates(),
      'an auction for a valid mark price': openedByOracle([NEAR]).candidate(110).halts(60),
      'an auction out of the blue': opened([NEAR]).at(10).halts(60),
      'an auction before any price': created([NEAR]).at(1).resumes().at(2).halts(60),
      'an auction with no triggers': opened([]).cross(200).halts(60),
      'a refusal on the bound': opened([NEAR]).cross(110, IOC).refuses(),
      'a refusal that can be for nothing else': opened([NEAR]).cross(110, IOC).refuses('other'),
      'a refusal of an order that meets none': opened([NEAR]).buy(200, IOC).refuses(),
      'a refusal of an amendment': amendedTo(106).refuses(),
    },
  },

  'transaction-checked': {
    holds: {
      'a trade inside every bound': opened([HOURLY, NEAR]).cross(104).trades(104),
      'a sweep that stops inside': opened([NEAR])
        .sell(105)
        .sell(110)
        .buy(110, { size: 2 })
        .trades(105, 110),
    },
    broken: {
      'a tick above': opened([NEAR]).cross(110.01).trades(110.01),
      'a tick below': opened([NEAR]).cross(89.99, SELL).trades(89.99),
      'a tick past what any year allows': atTenThousand().cross(10420.13).trades(10420.13),
      'outside the second trigger alone': opened([NEAR, HOURLY]).cross(105).trades(105),
      'outside bounds that have moved': opened([NEAR])
        .marked(10, 105)
        .at(610)
        .refersTo(105)
        .cross(94)
        .trades(94),
      'on a spot market': opened([NEAR], { product: 'spot' }).cross(111).trades(111),
      'an IOC order': opened([NEAR]).cross(111, IOC).trades(111),
      'a market order': opened([NEAR]).sell(111).buy(undefined, IOC).trades(111),
      'the last fill of a sweep': sweep().trades(105, 111),
      'an amendment': amendedTo(111).trades(111),
      'a trade that no order of the moment made': opened([NEAR])
        .sell(111)
        .buy(95)
        .at(10)
        .trades(111),
    },
    readings: {
      'fills-checked': {
        every: sweepInwards().halts(60, 85).indicates(95),
        last: sweepInwards().trades(85, 95),
      },
      'order-book': {
        reference: [
          opened([NEAR]).cross(111, { party: 'seller' }).drops(),
          opened([NEAR]).cross(111, { postOnly: true }).refuses('post-only-would-trade'),
          opened([NEAR]).cross(111, { timeInForce: 'GFA' }).refuses('auction-only'),
          opened([NEAR])
            .sell(105, { size: 2, iceberg: { peak: 1, minimumVisible: 1 } })
            .sell(111)
            .buy(111, { size: 2 })
            .trades(105, 105),
        ],
        any: [
          opened([NEAR]).cross(111, { party: 'seller' }).halts(60),
          opened([NEAR]).cross(105, { party: 'seller' }).trades(105),
          opened([NEAR]).sell(101).buy(105).trades(105),
        ],
      },
    },
  },

  'atomic-check': {
    holds: {
      'a sweep starts an auction, and trades nothing': sweep().halts(60),
      'a sweep is refused whole': sweep(IOC).refuses(),
      'the auction cancels a GFN order': opened([NEAR]).buy(95, GFN).cross(111).halts(60).loses(95),
    },
    broken: {
      'it trades up to the bound, and starts an auction': sweep().trades(105).halts(60),
      'it trades up to the bound, and is refused': sweep(IOC).refuses().trades(105),
      'it trades up to the bound, and the rest is dropped': sweep(IOC).trades(105),
      'an order is gone when the auction starts': sweep().halts(60).loses(105),
      'an order is gone after the refusal': sweep(IOC).refuses().loses(105),
    },
  },

  'persistent-order': {
    holds: {
      'a GTC bid starts an auction': opened([NEAR]).cross(110.01).halts(60),
      'a GTT ask starts an auction': opened([NEAR])
        .cross(89.99, { ...GTT, ...SELL })
        .halts(60),
      'an amendment starts an auction': amendedTo(111).halts(60),
    },
    broken: {
      'a GTC order is refused': opened([NEAR]).cross(111).refuses(),
      'a GTT order is refused': opened([NEAR]).cross(111, GTT).refuses(),
      'it is refused with no reason': opened([NEAR]).cross(111).refuses('other'),
      'an amendment is refused': amendedTo(111).refuses(),
      'it rests on a crossed book, with no auction': opened([NEAR]).cross(111).rests(),
      'it vanishes, with no auction': opened([NEAR]).cross(111).drops(),
      'it is left out of its auction': opened([NEAR]).cross(111).halts(60).drops().indicates(),
    },
  },

  'non-persistent-order': {
    holds: {
      'an IOC order is refused': opened([NEAR, WIDE]).cross(111, IOC).refuses(),
      'an FOK order is refused': opened([NEAR])
        .cross(89, { ...FOK, ...SELL })
        .refuses(),
      'a GFN order is refused': opened([NEAR]).cross(111, GFN).refuses(),
      'the trigger still fires afterwards': opened([NEAR])
        .cross(111, IOC)
        .refuses()
        .buy(111)
        .halts(60),
    },
    broken: {
      'an IOC order starts an auction': opened([NEAR]).cross(111, IOC).halts(60).indicates(),
      'an FOK order starts an auction': opened([NEAR]).cross(111, FOK).halts(60).indicates(),
      'a GFN order starts an auction': opened([NEAR]).cross(111, GFN).halts(60),
      'it is refused, and starts an auction too': opened([NEAR])
        .cross(111, IOC)
        .refuses()
        .halts(60)
        .indicates(),
      'it goes on the book': opened([NEAR]).cross(111, GFN).rests(),
      'its refusal uses up the trigger': opened([NEAR, WIDE])
        .cross(111, IOC)
        .refuses()
        .showsBoundsOf([WIDE]),
      'its refusal moves the reference': opened([NEAR])
        .at(600)
        .cross(111, IOC)
        .refuses()
        .refersTo(111),
      'it does so within a horizon of the opening': opened([NEAR])
        .at(10)
        .cross(111, IOC)
        .refuses()
        .refersTo(111),
    },
    readings: {
      'unfillable-fok': {
        unchecked: opened([NEAR])
          .cross(111, { ...FOK, size: 2 })
          .drops(),
        checked: opened([NEAR])
          .cross(111, { ...FOK, size: 2 })
          .refuses(),
      },
      'rejected-status': {
        stopped: opened([NEAR]).cross(111, IOC).refuses().reports('stopped'),
        cancelled: ['cancelled', 'rejected'].map((status) =>
          opened([NEAR]).cross(111, IOC).refuses().reports(status),
        ),
      },
    },
  },

  'significant-change-event': {
    holds: {
      "an order's breach is announced": opened([NEAR]).cross(111).halts(60),
      "a mark price's breach is announced": openedByOracle([NEAR]).candidate(111).halts(60),
    },
    broken: {
      "an order's breach is not": opened([NEAR]).cross(111).halts(60).unannounced(),
      'by a venue that claims no other events': claiming('significant-change-events')
        .open([NEAR])
        .cross(111)
        .halts(60)
        .unannounced(),
      "a mark price's breach is not": openedByOracle([NEAR]).candidate(111).halts(60).unannounced(),
    },
    readings: {
      'other-events': {
        extensions: halted([NEAR, WIDE], 125).at(61).announces(125, 120).extendsTo(180),
        rejections: [
          opened([NEAR]).cross(111, IOC).refuses().announces(111),
          halted([NEAR, WIDE], 125).at(61).extendsTo(180),
        ],
      },
    },
  },
};
