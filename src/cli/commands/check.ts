import type { Command } from 'commander';
import type { CheckFlags } from '../check.js';
import { checkReportPaths } from '../../report/folder.js';
import { Inputs } from '../../text/outputs.js';
import { addMarketFileFlags, addReadingFlags } from '../../markets/market-flags.js';
import { configuredMarketFile } from '../config.js';
import { collect } from '../run-options.js';
import { allWritten } from '../standard-streams.js';

const COLUMNS = {
  time: 'by name or number. Repeat it for another table, or write marks:3. DATE+TIME joins two',
  price: 'of a trade or a mark price',
  market: "of a row's market",
  start: "of a halt's start",
  end: "of a halt's end",
  reason: "of a halt's reason",
  reopening: 'of the price at which a halt reopened',
};

export function define(program: Command): void {
  const command = program
    .command('check')
    .description("hold a recording to the spec: a venue's own history, or a trace of its driver")
    .argument(
      '[file]',
      'a log in JSON Lines or a --trace file, gzipped or not; - for standard input',
    )
    .option('--known-failures <file>', 'a list whose requirement:NAME entries are accepted')
    .option('--verbose', 'also print what broke each requirement, and how often each was tested')
    .option('--reports <folder>', 'where check.html and check.json go', 'reports')
    .option('--complete', 'no row is missing, however long a mark price stood')
    .addHelpText(
      'after',
      '\nExit codes: 0 conforms, 1 does not or no verdict, 2 the file is not valid, 3 the driver broke.',
    );

  addMarketFileFlags(command.optionsGroup('The markets, unless a log defines them:'))
    .optionsGroup('Tables, in place of a log:')
    .option('--trades <file>', 'every trade, in CSV, gzipped or not')
    .option('--marks <file>', 'every mark price')
    .option('--auctions <file>', 'every halt, with its start and end')
    .option('--mark-is-last-trade', 'in place of --marks')
    .option(
      '--mark-lag <duration>',
      'how long a trade takes at most to become the mark price (default: 5s)',
    )
    .option(
      '--symbol <name>',
      "what the tables call the market, if not the file's code, name or id",
    );
  for (const [role, what] of Object.entries(COLUMNS))
    command.option(`--${role}-column <column>`, what, collect);
  addReadingFlags(command);

  const clear = (): void => {
    const { reports, knownFailures } = command.opts<CheckFlags>();
    // After a bad flag, any word may be meant as the input.
    const words = process.argv.slice(2).map((word) => (word === '-' ? 0 : word));
    new Inputs([...words, knownFailures]).clear(checkReportPaths(reports));
  };
  command
    .exitOverride((error) => {
      if (error.exitCode !== 0) clear();
      throw error;
    })
    .action(async (file: string | undefined, flags: CheckFlags) => {
      clear();
      const { checkCommand } = await import('../check.js');
      process.exitCode = await checkCommand(file, {
        ...(flags.marketFile ? {} : configuredMarketFile()),
        ...flags,
      });
      if (!(await allWritten())) clear();
    });
}
