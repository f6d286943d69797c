import type { DataTable } from '@cucumber/cucumber';
import { expectRows, expectSame } from '../support/expect.js';
import { AUCTION_EVENTS, EVENT_COLUMNS, eventRow } from '../support/rows.js';
import { oneOf } from '../support/values.js';
import { plain } from '../src/text/numbers.js';
import { stepsAbout } from '../support/vocabulary.js';
import type { World } from '../support/world.js';

const { Then } = stepsAbout('Events, other than trades and orders');

const AUCTION_EVENT_COLUMNS = { event: oneOf('event', AUCTION_EVENTS), cause: EVENT_COLUMNS.cause };

Then(
  'the new events are:',
  {
    example: `the new events are:
    | event                    | cause | price | horizon | max     |
    | significant-price-change |       | 1050  | 1h      | 1041.99 |
    | auction-started          | price |       |         |         |`,
  },
  (world, table: DataTable) => expectNewEvents(world, table),
);

Then('there are no new events', (world) => expectNewEvents(world));

Then(
  'the new auction events are:',
  {
    givesWay: true,
    example: `the new auction events are:
    | event           | cause |
    | auction-started | price |`,
  },
  (world, table: DataTable) => expectAuctionEvents(world, table),
);

Then('there are no new auction events', { givesWay: true }, (world) => expectAuctionEvents(world));

Then(
  'a significant price change to {price} is announced',
  { example: 'a significant price change to 1050 is announced' },
  (world, price: string) => expectAnnounced(world, price),
);

Then('no significant price change is announced', (world) => expectAnnounced(world, undefined));

/** The spec asks for this one event. It leaves the others, and their order, to the venue. */
function expectAnnounced({ session, market }: World, price: string | undefined): void {
  session.require('significant-change-events');
  const prices = market
    .takeNewEvents()
    .flatMap((event) => (event.kind === 'significant-price-change' ? plain(event.price) : []));
  expectSame('The significant price changes', price, [...new Set(prices)].join(', ') || undefined);
}

function expectAuctionEvents({ session, market }: World, table?: DataTable): void {
  session.require('auction-events');
  const actual = market.takeNewAuctionEvents().map(eventRow);
  expectRows('The new auction events', table, AUCTION_EVENT_COLUMNS, actual);
}

function expectNewEvents({ session, market }: World, table?: DataTable): void {
  session.require('market-events');
  expectRows('The new events', table, EVENT_COLUMNS, market.takeNewEvents().map(eventRow));
}
