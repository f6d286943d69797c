import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import type { DataTable } from '@cucumber/cucumber';
import { ownMarkets } from '../src/markets/own-markets.js';
import { secondsOf } from '../src/text/numbers.js';
import { UsageError } from '../src/text/usage-error.js';
import { Mistake } from '../src/verdict/scenario-record.js';
import type { RequestOf, RiskModel, Trigger } from '../src/protocol/messages.js';
import { expectSame } from '../support/expect.js';
import { readOneRow } from '../support/table.js';
import { decimal, seconds, text } from '../support/values.js';
import { USUAL_LOG_NORMAL, usualTerms } from '../support/usual-terms.js';
import { stepsAbout } from '../support/vocabulary.js';
import type { MarketSettings, World } from '../support/world.js';
import { expectOutcome } from './refusals.js';
import { readTriggers } from './trigger-table.js';

const { Given, When, Then } = stepsAbout('Markets');

type Product = RequestOf<'createMarket'>['product'];

Given(
  'a {product} market with {riskModel} and the triggers:',
  {
    example: `a future market with volatility 1.5 and the triggers:
    | horizon | probability | down factor | up factor | extension |
    | 1h      | 0.99        |             |           | 60s       |
    | 2h      |             | 0.95        | 1.1       | 5m        |`,
  },
  (world, product: Product, riskModel: RiskModel, table: DataTable) =>
    create(world, product, riskModel, readTriggers(table)),
);

Given(
  'a {product} market with {riskModel} and {someTriggers}',
  { example: 'a spot market with moves of 10 down and 20 up and no triggers' },
  create,
);

Given(
  'a {product} market with {riskModel} and the default triggers',
  {
    example:
      'a future market with volatility 1.5 and drift 0.1 and tau 0.0002 and the default triggers',
  },
  create,
);

Given(
  'the market in {string}',
  { givesWay: true, example: 'the market in "btc-perp.json"' },
  (world, file: string) => createFromFile(world, file),
);

Given(
  'the market {string} in {string}',
  { givesWay: true, example: 'the market "BTC/USDT" in "markets.json"' },
  (world, pick: string, file: string) => createFromFile(world, file, pick),
);

const SETTINGS = {
  name: text,
  tick: decimal,
  decimals: decimal,
  'asset decimals': decimal,
  'opening auction': seconds,
  'batch auction': seconds,
};

Given(
  'the next market has:',
  {
    example: `the next market has:
    | name | tick | asset decimals | opening auction | batch auction |
    | BTC  | 0.1  | 6              | 5m              | 10s           |`,
  },
  (world, table: DataTable) => {
    const row = readOneRow(table, SETTINGS);
    prepareMarket(world, {
      market: row.name,
      tick: row.tick,
      decimals: row.decimals,
      assetDecimals: row['asset decimals'],
      openingAuction: row['opening auction'],
      batchAuction: row['batch auction'],
    });
  },
);

When(
  'we turn to the market {string}',
  { example: 'we turn to the market "BTC"' },
  (world, name: string) => {
    world.turnTo(name);
  },
);

When(
  'the triggers are changed to:',
  {
    example: `the triggers are changed to:
    | horizon | probability | extension |
    | 10m     | 0.95        | 30s       |`,
  },
  (world, table: DataTable) => updateMarket(world, { triggers: readTriggers(table) }),
);

When(
  'the triggers are changed to {someTriggers}',
  { example: 'the triggers are changed to 100 model-free triggers' },
  (world, triggers: Trigger[]) => updateMarket(world, { triggers }),
);

When(
  'the risk model is changed to {riskModel}',
  { example: 'the risk model is changed to volatility 3' },
  (world, riskModel: RiskModel) => updateMarket(world, { riskModel }),
);

Then('the market does not exist', expectNoMarket);

/** The cap is on a market, so a venue may hold either request to it. */
Then(
  'a default of {someTriggers} is refused, or else a {product} market with {riskModel} that takes it',
  {
    givesWay: true,
    example:
      'a default of 101 triggers is refused, or else a future market with volatility 1.5 that takes it',
  },
  async (world, defaultTriggers: Trigger[], product: Product, riskModel: RiskModel) => {
    const wasRefused = await world.attempt({ op: 'setNetwork', defaultTriggers });
    await create(world, product, riskModel);
    if (wasRefused && !world.outcome?.refusal) {
      const wasKept = (await world.view()).triggers.length === defaultTriggers.length;
      return expectSame('The default that was refused', 'unused', wasKept ? 'in use' : 'unused');
    }
    expectOutcome(world, 'The default was taken. The market that is made from it', 'any');
    await expectNoMarket(world);
  },
);

async function expectNoMarket({ session, marketName }: World): Promise<void> {
  if (marketName === undefined) throw new Error('No market has been proposed yet.');
  const reply = await session.view(marketName);
  expectSame('A view of the market', 'refused', 'refusal' in reply ? 'refused' : 'given');
}

export function prepareMarket(world: World, settings: MarketSettings): void {
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  world.nextMarket = { ...world.nextMarket, ...Object.fromEntries(given) };
}

export function updateMarket(
  world: World,
  changes: Omit<RequestOf<'updateMarket'>, 'op' | 'market'>,
): Promise<void> {
  return world.act({ op: 'updateMarket', market: world.market.name, ...changes });
}

/** The path is from the feature's folder, or else from the project's. */
async function createFromFile(world: World, file: string, pick?: string): Promise<void> {
  const beside = isAbsolute(file) ? file : join(dirname(world.featureUri), file);
  let markets;
  try {
    markets = ownMarkets({
      marketFile: existsSync(beside) ? beside : file,
      pick,
      tick: world.nextMarket?.tick,
    })!;
  } catch (error) {
    throw error instanceof UsageError
      ? new Mistake(error.message.replace('--pick', 'the step'))
      : error;
  }
  if (markets.length > 1) {
    throw new Mistake(
      `${file} holds ${markets.length} markets. Name one: the market "${markets[0]!.name}" in "${file}"`,
    );
  }
  const { name, product, tick, decimals, triggers, riskModel, minimumAuctionMs, positionDecimals } =
    markets[0]!;
  if (minimumAuctionMs)
    await world.demand({ op: 'setNetwork', minimumAuction: secondsOf(minimumAuctionMs) });
  world.nextMarket = { market: name, tick, decimals, ...world.nextMarket };
  world.positionDecimals.set(world.nextMarket.market!, positionDecimals);
  // A market of percentage bands has no model, but a venue that has models needs one.
  await create(
    world,
    product,
    riskModel ?? { kind: 'log-normal', sigma: '1', ...USUAL_LOG_NORMAL },
    [...triggers],
  );
}

/** Markets are named "1", "2" and so on. */
async function create(
  world: World,
  product: Product,
  riskModel: RiskModel,
  triggers?: Trigger[],
): Promise<void> {
  const { market = String(world.markets.size + 1), tick, ...rest } = world.nextMarket ?? {};
  world.nextMarket = undefined;
  world.marketName = market;
  const usual = usualTerms(world.transcript.network.minimumAuctionMs, tick);
  await world.act({ op: 'createMarket', market, product, riskModel, triggers, ...usual, ...rest });
}
