import type { MarketView } from '../src/protocol/messages.js';
import { describeAuction, describeMode } from '../support/describe.js';
import { expectSame, Mismatch } from '../support/expect.js';
import { plain, secondsOf } from '../src/text/numbers.js';
import { stepsAbout } from '../support/vocabulary.js';
import type { World } from '../support/world.js';
import { meet } from './orders.js';
import { expectTraded } from './trades.js';

const { Given, Then } = stepsAbout('Trading modes and auctions');

Given(
  'the market opened at {price}',
  { example: 'the market opened at 1000' },
  async (world, price: string) => {
    const { end } = await auctionOf(world);
    await meet(world, price, world.usualSize);
    await seeOpeningThrough(world, end, world.usualSize, price);
  },
);

Then('the market trades continuously', (world) => expectMode(world, 'continuous'));

Then('the market is not in an auction', { givesWay: true }, async (world) => {
  const view = await world.view();
  expectSame("The market's mode", 'no auction', view.auction ? describeMode(view) : 'no auction');
});

Then('the market is terminated', (world) => expectMode(world, 'terminated'));

Then('the market is settled', (world) => expectMode(world, 'settled'));

Then(
  'the market is in a(n) {cause} auction',
  { example: 'the market is in an opening auction' },
  async (world, cause: string) =>
    expectSame("The auction's cause", cause, (await auctionOf(world)).cause),
);

Then(
  'the market is in a(n) {cause} auction of {duration}',
  { example: 'the market is in a price auction of 60s' },
  (world, cause: string, ms: number) => expectMode(world, describeAuction(cause, secondsOf(ms))),
);

Then(
  'the market is in a(n) {cause} auction with no set end',
  { example: 'the market is in a liquidity auction with no set end' },
  (world, cause: string) => expectMode(world, describeAuction(cause)),
);

Then(
  'the auction began {duration} ago',
  { example: 'the auction began 61s ago' },
  async (world, ms: number) => {
    const { start } = await auctionOf(world);
    expectSame("The auction's start", `${secondsOf(world.nowMs - ms)}s`, `${plain(start)}s`);
  },
);

Then(
  'the auction was extended by {cause} monitoring',
  { example: 'the auction was extended by price monitoring' },
  async (world, cause: string) =>
    expectSame('Who extended the auction', cause, (await auctionOf(world)).extendedBy),
);

/** Its latest extension, which counts once. */
Then(
  'the auction was extended by {duration}',
  { givesWay: true, example: 'the auction was extended by 5m' },
  async (world, ms: number) => {
    await auctionOf(world);
    const { auctions } = world.market;
    const latest = auctions.periods.findLast(({ isExtension }) => isExtension);
    const length = latest && (latest.lengthSeconds ? `${latest.lengthSeconds}s` : 'no set length');
    const actual =
      latest && latest === auctions.checkedExtension ? 'none since the last check' : length;
    expectSame("The auction's latest extension", `${secondsOf(ms)}s`, actual);
    auctions.checkedExtension = latest;
  },
);

Then('the auction has not been extended', async (world) =>
  expectSame('Who extended the auction', undefined, (await auctionOf(world)).extendedBy),
);

Then(
  'the indicative price is {price} for {size}',
  { example: 'the indicative price is 1050 for 10' },
  (world, price: string, size: string) => expectIndicative(world, `${price} for ${size}`),
);

Then('there is no indicative price', (world) => expectIndicative(world, undefined));

/** Its orders have been sent, and it is due to end at `end`. */
export async function seeOpeningThrough(
  world: World,
  end: string | undefined,
  size: string,
  price: string,
): Promise<void> {
  world.expectNoRefusal();
  await world.pass(Math.max(Number(end ?? 0) * 1000 - world.nowMs, 0) + 1000);
  expectTraded(world, 'The opening auction', size, price);
  await world.chart();
  // What happens next is then no part of the opening's instant, whose prices are averaged.
  await world.pass(1000);
  world.market.forgetEvents();
}

async function expectMode(world: World, expected: string): Promise<void> {
  expectSame("The market's mode", expected, describeMode(await world.view()));
}

async function expectIndicative(world: World, expected: string | undefined): Promise<void> {
  const { indicativePrice: price, indicativeVolume: volume } = await auctionOf(world);
  expectSame('The indicative price', expected, price && `${plain(price)} for ${plain(volume)}`);
}

export async function auctionOf(world: World): Promise<NonNullable<MarketView['auction']>> {
  const { auction, mode } = await world.view();
  if (!auction) throw new Mismatch("The market's mode", { expected: 'an auction', actual: mode });
  return auction;
}
