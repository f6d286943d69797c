import type { DataTable } from '@cucumber/cucumber';
import type { Command, RequestOf } from '../src/protocol/messages.js';
import { PEG_REFERENCES, REFUSAL_REASONS, SIDES, TIMES_IN_FORCE } from '../src/protocol/terms.js';
import { readTable, type Row } from '../support/table.js';
import { decimal, durationMs, oneOf, text, yesOrNo } from '../support/values.js';
import { Exact, secondsOf } from '../src/text/numbers.js';
import { stepsAbout } from '../support/vocabulary.js';
import type { World } from '../support/world.js';
import { expectOutcome } from './refusals.js';

const { When } = stepsAbout('Orders');

const MAX_ORDERS_IN_A_STEP = 10_000;

const SHARED_COLUMNS = {
  order: text,
  'time in force': oneOf('time in force', TIMES_IN_FORCE),
  'expires in': durationMs,
  peg: oneOf('peg', PEG_REFERENCES),
  offset: decimal,
  refusal: oneOf('reason', [...REFUSAL_REASONS, 'any']),
};

const ORDER_COLUMNS = {
  ...SHARED_COLUMNS,
  market: text,
  party: text,
  side: oneOf('side', SIDES),
  size: decimal,
  price: (cell: string) => (cell.toLowerCase() === 'market' ? 'market' : decimal(cell)),
  'post only': yesOrNo,
  peak: decimal,
  'minimum visible': decimal,
};

const AMENDMENT_COLUMNS = { ...SHARED_COLUMNS, price: decimal, 'size change': decimal };

When(
  'these orders arrive:',
  {
    example: `these orders arrive:
    | order | party | side | size | price  | time in force | refusal      |
    | ask   | ann   | sell | 5    | 1010   |               |              |
    | bid   | bob   | buy  | 2    | market | IOC           |              |
    | late  | bob   | buy  | 1    | 990    | GFA           | auction-only |`,
  },
  (world, table: DataTable) =>
    sendEach(world, readTable(table, ORDER_COLUMNS, ['side', 'size']), (row) => {
      const { side, size, price, peak, 'minimum visible': minimumVisible } = row;
      if (!price && !row.peg) throw new Error('An order needs a price, "market" or a peg.');
      if (minimumVisible && !peak) throw new Error('A minimum visible size needs a peak.');
      const order = row.order ?? nameOrder(world, side);
      world.market.statesOf(order);
      return {
        op: 'submit',
        ...sharedTerms(world, order, row),
        market: row.market ?? world.market.name,
        party: row.party ?? order,
        side,
        size,
        price: price === 'market' ? undefined : price,
        timeInForce: row['time in force'] ?? usualTimeInForce(row),
        postOnly: row['post only'] || undefined,
        iceberg: peak ? { peak, minimumVisible: minimumVisible ?? world.usualSize } : undefined,
      };
    }),
);

When(
  'these orders are amended:',
  {
    example: `these orders are amended:
    | order | price | size change |
    | ask   | 1005  | -1          |`,
  },
  (world, table: DataTable) =>
    sendEach(world, readTable(table, AMENDMENT_COLUMNS, ['order']), (row) => ({
      op: 'amend',
      ...sharedTerms(world, row.order, row),
      price: row.price,
      sizeDelta: row['size change'],
      timeInForce: row['time in force'],
    })),
);

When(
  'the order {string} is cancelled',
  { example: 'the order "ask" is cancelled' },
  (world, order: string) => world.act({ op: 'cancel', market: world.market.name, order }),
);

When(
  'a buyer and a seller meet at {price}',
  { example: 'a buyer and a seller meet at 1050' },
  (world, price: string) => meet(world, price, world.usualSize),
);

When(
  'a buyer and a seller meet at {price} for {size}',
  { example: 'a buyer and a seller meet at 1050 for 10' },
  (world, price: string, size: string) => meet(world, price, size),
);

When(
  '{int} {word} orders rest from {price}, {price} apart',
  { givesWay: true, example: '200 sell orders rest from 1001, 0.01 apart' },
  async (world, count: number, word: string, best: string, gap: string) => {
    if (count < 1 || count > MAX_ORDERS_IN_A_STEP) {
      throw new Error(`A step places from 1 to ${MAX_ORDERS_IN_A_STEP} orders.`);
    }
    const side = oneOf('side', SIDES)(word);
    const terms = {
      market: world.market.name,
      side,
      size: world.usualSize,
      timeInForce: 'GTC',
    } as const;
    for (let place = 0; place < count; place++) {
      const order = nameOrder(world, side);
      const price = Exact.mul(gap, side === 'sell' ? place : -place)
        .plus(best)
        .toFixed();
      world.market.statesOf(order);
      await world.act({ op: 'submit', order, party: order, price, ...terms });
    }
  },
);

/** A GTC sell, then a GTC buy, each from a new party unless they are named. */
export async function meet(
  world: World,
  price: string,
  size: string,
  parties?: Record<'sell' | 'buy', string>,
  nameOf = (side: 'sell' | 'buy'): string => nameOrder(world, side),
): Promise<void> {
  const market = world.market.name;
  for (const side of ['sell', 'buy'] as const) {
    const order = nameOf(side);
    world.market.statesOf(order);
    const terms = { side, size, price, timeInForce: 'GTC' } as const;
    await world.act({ op: 'submit', market, order, party: parties?.[side] ?? order, ...terms });
  }
}

function nameOrder({ market }: World, side: string): string {
  let number = market.orders.size + 1;
  while (market.orders.has(`${side}-${number}`)) number++;
  return `${side}-${number}`;
}

function usualTimeInForce(row: Row<typeof ORDER_COLUMNS>): 'GTC' | 'GTT' | 'IOC' {
  if (row.price === 'market') return 'IOC';
  return row['expires in'] === undefined ? 'GTC' : 'GTT';
}

function sharedTerms(
  world: World,
  order: string,
  { peg, offset, 'expires in': lifeMs }: Row<typeof SHARED_COLUMNS>,
): Pick<RequestOf<'amend'>, 'market' | 'order' | 'expiresAt' | 'peg'> {
  if (offset && !peg) throw new Error('An offset needs a peg.');
  return {
    market: world.market.name,
    order,
    expiresAt: lifeMs === undefined ? undefined : secondsOf(world.nowMs + lifeMs),
    peg: peg && { reference: peg, offset: offset ?? '0' },
  };
}

/** With a refusal column each row's outcome is checked, and an empty cell means accepted. */
async function sendEach<Each extends Row<typeof SHARED_COLUMNS>>(
  world: World,
  rows: readonly Each[],
  commandOf: (row: Each) => Command,
): Promise<void> {
  for (const [index, row] of rows.entries()) {
    await world.act(commandOf(row));
    if ('refusal' in row) expectOutcome(world, `Row ${index + 1}`, row.refusal);
    if (row.refusal) world.record.checks++;
  }
}
