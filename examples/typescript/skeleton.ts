// Your venue's driver. Run `npx prim run`, build what finding 1 asks for, and run it again.
// The requests are in node_modules/prim-conformance/docs/protocol.md, and monitor.md beside it has a
// price monitor that you can use.
import { defineDriver, type CommandReply, type RequestOf } from 'prim-conformance/driver';

interface Market {
  readonly definition: RequestOf<'createMarket'>;
  readonly createdAt: string;
}

const markets = new Map<string, Market>();
/** In seconds. Only `beginBlock` moves it. */
let time = '0';

const done: CommandReply = { events: [] };

function notBuilt({ op }: { op: string }): CommandReply {
  return { events: [], refusal: { reason: 'other', detail: `${op} is not built yet` } };
}

export default defineDriver({
  hello: () => ({
    protocol: '1',
    name: 'my-venue',
    version: '0.0.0',
    // All 41 criteria also need spot, model-free-triggers, network-orders and settlement.
    // Add each to "require" in prim.config.json as you claim it.
    capabilities: ['future', 'log-normal-risk-model', 'mark-price-last-trade'],
  }),

  reset() {
    markets.clear();
    time = '0';
    return done;
  },

  // Keep the default triggers, the minimum auction length and the mark price's frequency.
  setNetwork: () => done,

  // Give the market an order book and a price monitor.
  createMarket(definition) {
    markets.set(definition.market, { definition, createdAt: time });
    return done;
  },

  // Pass new triggers or a new risk model to the monitor.
  updateMarket: notBuilt,

  // Expire orders, and end or extend the auctions that are due. List their trades in `events`.
  beginBlock(request) {
    time = request.time;
    return done;
  },

  // Offer the last trade's price to the monitor, as the next mark price.
  endBlock: () => done,

  // In an auction, rest the order. Otherwise work out its fills, ask the monitor, and only then trade.
  submit: notBuilt,

  cancel: notBuilt,

  view({ market: name }) {
    const market = markets.get(name);
    if (!market) return { refusal: { reason: 'unknown-market' } };
    const { definition, createdAt: start } = market;
    const end = (Number(start) + Number(definition.openingAuction)).toFixed(3);
    return {
      view: {
        mode: 'auction',
        auction: { cause: 'opening', start, end },
        triggers: [],
        bounds: [],
        book: [],
      },
    };
  },
});
