import type { DataTable } from '@cucumber/cucumber';
import type { Trigger } from '../src/protocol/messages.js';
import { secondsOf } from '../src/text/numbers.js';
import { stepsAbout } from '../support/vocabulary.js';
import { readTriggers } from './trigger-table.js';

const { Given } = stepsAbout('The network');

Given(
  "the network's default triggers are:",
  {
    example: `the network's default triggers are:
    | horizon | probability | extension |
    | 1h      | 0.99        | 60s       |`,
  },
  (world, table: DataTable) =>
    world.act({ op: 'setNetwork', defaultTriggers: readTriggers(table) }),
);

Given(
  "the network's default is {someTriggers}",
  { example: "the network's default is 5 triggers" },
  (world, defaultTriggers: Trigger[]) => world.act({ op: 'setNetwork', defaultTriggers }),
);

Given(
  'the minimum auction length is {duration}',
  { example: 'the minimum auction length is 2m' },
  (world, ms: number) => world.act({ op: 'setNetwork', minimumAuction: secondsOf(ms) }),
);

Given(
  'the mark price is updated every {duration}',
  { example: 'the mark price is updated every 10s' },
  (world, ms: number) => world.act({ op: 'setNetwork', markPriceFrequency: secondsOf(ms) }),
);

Given('the mark price is updated at every block end', (world) =>
  world.act({ op: 'setNetwork', markPriceFrequency: '0' }),
);
