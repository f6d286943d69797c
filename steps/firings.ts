import type { DataTable } from '@cucumber/cucumber';
import { Unsupported } from '../src/driver/links/session.js';
import type { Trigger } from '../src/protocol/messages.js';
import type { Period } from '../src/observe/exchange/periods.js';
import { describeDuration } from '../src/text/durations.js';
import { describeTrigger } from '../src/text/triggers.js';
import { Exact, secondsOf } from '../src/text/numbers.js';
import { expectRows, Mismatch } from '../support/expect.js';
import { readTable } from '../support/table.js';
import { stepsAbout } from '../support/vocabulary.js';
import type { World } from '../support/world.js';
import { auctionOf } from './auctions.js';
import { TRIGGER_COLUMNS, triggerRow } from '../support/rows.js';

const { Then } = stepsAbout('Triggers and bounds');

Then(
  'the {duration} trigger fired',
  { givesWay: true, example: 'the 1h trigger fired' },
  async (world, ms: number) => {
    const firings = await firingsOf(world);
    const isMeant = ({ horizon }: Trigger): boolean => new Exact(horizon).eq(secondsOf(ms));
    const possible = firings.filter(({ suspects }) => suspects.some(isMeant));
    if (possible.some(({ suspects, isUnclear }) => !isUnclear && suspects.every(isMeant))) return;
    if (possible.length > 0) throw new Unsupported('significant-change-events');
    throw new Mismatch('The triggers that fired in this auction', {
      expected: `the ${describeDuration(secondsOf(ms))} trigger`,
      actual: firings.map(describeSuspects).join(', then ') || 'none',
    });
  },
);

Then(
  'these triggers fired:',
  {
    givesWay: true,
    example: `these triggers fired:
    | horizon | probability |
    | 1h      | 0.99        |
    | 2h      | 0.999       |`,
  },
  async (world, table: DataTable) => {
    // A mistake in the table must not hide behind what the venue cannot tell.
    readTable(table, TRIGGER_COLUMNS);
    const firings = await firingsOf(world);
    if (firings.some(({ suspects, isUnclear }) => isUnclear || suspects.length > 1)) {
      throw new Unsupported('significant-change-events');
    }
    const actual = firings.map(({ suspects: [trigger], lengthSeconds }) =>
      trigger ? triggerRow(trigger) : { extension: lengthSeconds },
    );
    expectRows('The triggers that fired in this auction', table, TRIGGER_COLUMNS, actual);
  },
);

async function firingsOf(world: World): Promise<Period[]> {
  await auctionOf(world);
  return world.market.auctions.periods.filter(({ cause }) => cause === 'price');
}

function describeSuspects({ suspects, lengthSeconds }: Period): string {
  const names = suspects.map(describeTrigger).join(' or ');
  return names || `a period of ${lengthSeconds}s, which is no trigger's`;
}
