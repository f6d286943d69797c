// The prices that are not checked. NEAR allows 90 to 110.
import { NEAR, opened } from './script.js';

const terminated = () => opened([NEAR]).apply('terminate').becomes('terminated');
const AT_150 = ['settlement-price', { price: 150 }];
/** The network closes someone out, and the only bid is at 80. */
const closeout = () => opened([NEAR]).buy(80).sell(80, { party: 'network', timeInForce: 'IOC' });

export default {
  'settlement-unchecked': {
    holds: {
      'it comes after termination': terminated()
        .apply(...AT_150)
        .marks(150)
        .becomes('settled'),
      'it comes before': opened([NEAR])
        .apply(...AT_150)
        .apply('terminate')
        .marks(150)
        .becomes('settled'),
    },
    broken: {
      'it starts an auction while the market trades': opened([NEAR])
        .apply(...AT_150)
        .halts(60, 150),
      'it starts an auction after termination': terminated()
        .apply(...AT_150)
        .halts(60, 150),
      'it is refused': terminated()
        .apply(...AT_150)
        .refuses(),
      'it is ignored': terminated().apply(...AT_150),
      'it is held to the bound': terminated()
        .apply(...AT_150)
        .marks(110)
        .becomes('settled'),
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
