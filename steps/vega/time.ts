import { durationMs } from '../../support/values.js';
import { secondsOf } from '../../src/text/numbers.js';
import type { World } from '../../support/world.js';
import { MAX_BLOCKS_IN_A_STEP } from '../time.js';
import { runnerOf, vegaStepsAbout } from './runner.js';
import { secondsOrDuration, timestampMs, wholeNumber } from './values.js';

const { Given, When } = vegaStepsAbout('Time');

const START_MS = Date.UTC(2019, 10, 30);

Given(
  'the average block duration is {string}',
  { example: 'the average block duration is "2"' },
  (world, duration: string) => {
    runnerOf(world).blockMs = Number(secondsOrDuration(duration)) * 1000;
  },
);

When(
  'time is updated to {string}',
  { example: 'time is updated to "2024-03-01T09:00:00Z"' },
  async (world, time: string) => {
    await tick(world, timestampMs(time));
    await world.demand({ op: 'endBlock' });
  },
);

When(
  'the network moves ahead {string} blocks',
  { example: 'the network moves ahead "3" blocks' },
  (world, count: string) => passBlocks(world, Number(wholeNumber(count)), runnerOf(world).blockMs),
);

When(
  'the network moves ahead {string} with block duration of {string}',
  { example: 'the network moves ahead "1m30s" with block duration of "10s"' },
  (world, total: string, block: string) =>
    passBlocks(world, Math.ceil(durationMs(total) / durationMs(block)), durationMs(block)),
);

When(
  'the opening auction period ends for market {string}',
  { example: 'the opening auction period ends for market "M"' },
  async (world, name: string) => {
    const { auction } = await world.view(world.turnTo(name).name);
    const leftMs = Math.round(Number(auction?.end ?? 0) * 1000) - world.nowMs;
    await tick(world, world.nowMs + (leftMs < 0 ? 1000 : 2 * leftMs));
  },
);

export function tick(world: World, timeMs: number): Promise<void> {
  return world.demand({ op: 'beginBlock', time: secondsOf(timeMs) });
}

/** The Driver's clock starts at 0, and Vega's on 30 November 2019. */
export async function startClock(world: World): Promise<void> {
  if (world.nowMs === 0 && world.markets.size === 0) await tick(world, START_MS);
}

async function passBlocks(world: World, count: number, blockMs: number): Promise<void> {
  if (!(count >= 0 && count <= MAX_BLOCKS_IN_A_STEP)) {
    throw new Error(`A step passes from 0 to ${MAX_BLOCKS_IN_A_STEP} blocks.`);
  }
  await startClock(world);
  for (let block = 0; block < count; block++) await world.pass(blockMs);
}
