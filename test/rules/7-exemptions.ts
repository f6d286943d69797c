// The prices that are not checked. NEAR allows 90 to 110.
import { CLOSEOUT, halted, NEAR, opened } from './script.js';

const terminated = () => opened([NEAR]).apply('terminate').becomes('terminated');
/** The network closes someone out, and the only bid is at 80. */
const closeout = () => opened([NEAR]).cross(80, CLOSEOUT);

export default {
  'settlement-unchecked': {
    holds: {
      'it comes after termination': terminated().settleAt(150).marks(150).becomes('settled'),
      'it comes before': opened([NEAR])
        .settleAt(150)
        .apply('terminate')
        .marks(150)
        .becomes('settled'),
    },
    broken: {
      'it starts an auction while the market trades': opened([NEAR]).settleAt(150).halts(60),
      'it starts an auction after termination': terminated().settleAt(150).halts(60),
      'it is refused': terminated().settleAt(150).refuses(),
      'it is ignored': terminated().settleAt(150),
      'it is held to the bound': terminated().settleAt(150).marks(110).becomes('settled'),
    },
    readings: {
      'governance-close': {
        'at-once': [
          halted([NEAR], 111)
            .apply('close', { price: 150 })
            .resumes()
            .marks(150)
            .becomes('settled'),
          opened([NEAR]).apply('close').becomes('settled'),
        ],
        any: [
          halted([NEAR], 111).apply('close', { price: 150 }).uncrosses(111).becomes('settled'),
          opened([NEAR]).apply('close').refuses('invalid-action'),
        ],
      },
    },
  },

  'network-trade-unchecked': {
    holds: { 'it trades outside, with no auction': closeout().trades(80).endBlock() },
    broken: {
      'it starts an auction': closeout().halts(60).indicates(),
      'it trades, and starts an auction': closeout().trades(80).halts(60).indicates(),
      'its price starts one as a mark price candidate': closeout().trades(80).endBlock().halts(60),
    },
    readings: {
      'network-order-price': {
        anywhere: closeout().trades(80),
        inside: [closeout().drops(), closeout().refuses()],
      },
    },
  },
};
