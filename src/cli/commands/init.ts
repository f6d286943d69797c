import type { Command } from 'commander';

export function define(program: Command): void {
  program
    .command('init')
    .description('write a config file, a first feature, editor settings and a CI workflow')
    .option('--driver <target>', 'the implementation to test: a command, a URL or a module')
    .addHelpText(
      'after',
      '\nIf the driver is a .ts file that is not there, it writes one to start from.\nIt overwrites nothing.',
    )
    .action(async ({ driver }: { driver?: string }) => (await import('../init.js')).init(driver));
}
