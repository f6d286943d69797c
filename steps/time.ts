import { secondsOf } from '../src/text/numbers.js';
import { stepsAbout } from '../support/vocabulary.js';

const { When } = stepsAbout('Time');

export const MAX_BLOCKS_IN_A_STEP = 1_000_000;

When('{duration} pass(es)', { example: '61s pass' }, (world, ms: number) => world.pass(ms));

When(
  '{duration} pass(es) in blocks of {duration}',
  { example: '5m pass in blocks of 10s' },
  async (world, totalMs: number, blockMs: number) => {
    if (totalMs <= 0 || blockMs <= 0 || totalMs / blockMs > MAX_BLOCKS_IN_A_STEP) {
      throw new Error(`A step passes from 1 to ${MAX_BLOCKS_IN_A_STEP} blocks.`);
    }
    for (let leftMs = totalMs; leftMs > 0; leftMs -= blockMs) {
      await world.pass(Math.min(blockMs, leftMs));
    }
  },
);

When('the block ends', (world) => world.pass(0));

When('the venue restarts', { givesWay: true }, (world) => world.pass(0, { restarts: true }));

When(
  'the venue restarts and {duration} pass(es)',
  { givesWay: true, example: 'the venue restarts and 61s pass' },
  (world, ms: number) => world.pass(ms, { restarts: true }),
);

When(
  'a block begins {duration} in the past',
  { example: 'a block begins 1s in the past' },
  (world, ms: number) => world.act({ op: 'beginBlock', time: secondsOf(world.nowMs - ms) }),
);
