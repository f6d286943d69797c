import type { Command } from 'commander';
import { addMarketFileFlags } from '../../markets/market-flags.js';
import type { InitFlags } from '../init.js';

export function define(program: Command): void {
  const command = program
    .command('init')
    .description('write a config file, a first feature, editor settings and a CI workflow')
    .option('--driver <target>', 'the implementation to test: a command, a URL or a module');
  addMarketFileFlags(command)
    .addHelpText(
      'after',
      '\nIf the driver is a .ts file that is not there, it writes one to start from.\nIt overwrites nothing.',
    )
    .action(async (flags: InitFlags) => (await import('../init.js')).init(flags));
}
