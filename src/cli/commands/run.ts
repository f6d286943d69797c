import type { Command } from 'commander';
import { removeReports } from '../../report/folder.js';
import type { RunFlags } from '../../run/flags.js';
import { applyConfig, pathsOf, useConfig } from '../config.js';
import { addRunOptions } from '../run-options.js';

export function define(program: Command): void {
  const command = program
    .command('run')
    .description('run scenarios, and report which criteria pass')
    .argument(
      '[paths...]',
      'feature files (FILE or FILE:LINE) and folders; default: the suite, and your features/',
    )
    .addHelpText(
      'after',
      '\nExit codes: 0 conforms, 1 does not, 2 the run was not valid, 3 the driver broke.',
    );

  // Whatever becomes of this run, the reports of an earlier one must not be taken for its own.
  const clearReports = (): void => {
    try {
      applyConfig(command);
    } finally {
      const { reports, dryRun } = command.opts<RunFlags>();
      if (!dryRun) removeReports(reports);
    }
  };
  command.hook('preAction', clearReports).exitOverride((error) => {
    if (error.exitCode !== 0) clearReports();
    throw error;
  });

  useConfig(addRunOptions(command)).action(async (typed: string[], flags: RunFlags) => {
    const paths = pathsOf(typed, command);
    if (flags.watch) await (await import('../watch.js')).watch(paths, flags);
    else await (await import('../run.js')).run(paths, flags);
  });
}
