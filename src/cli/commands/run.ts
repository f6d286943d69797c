import type { Command } from 'commander';
import { RULE_SETS } from '../../driver/protocol/terms.js';
import { removeReports } from '../../report/folder.js';
import type { RunFlags } from '../../run/flags.js';

export function define(program: Command): void {
  const command = program
    .command('run')
    .description('run scenarios, and report which criteria pass')
    .argument('[paths...]', 'feature files (FILE or FILE:LINE) and folders; default: the suite')
    .option('--rules <name>', `the rules to judge by: ${RULE_SETS.join(', ')}`, 'spec')
    .option('--tags <expression>', 'run only what matches, such as "@0032-PRIM-006"', collect)
    .option('--steps <path>', 'a file or folder of your own steps; may be repeated', collect)
    .option('--driver <command>', 'the implementation to test: a command, or a module')
    .option('--timeout <seconds>', 'how long the driver has for each request (default: 10)')
    .option('--trace <file>', 'record the exchange with the driver')
    .option('--known-failures <file>', 'a list of the failures that are accepted')
    .option('--update-known-failures', 'rewrite that list from this run, keeping its reasons')
    .option('--require <capability>', 'fail if the driver lacks it; may be repeated', collect)
    .option('--strict', 'insist on every capability, decision, check and reason')
    .option('--explore <n>', 'how many flows the referee watches after the scenarios; 0 for none')
    .option('--seed <n>', 'explore other flows than the default ones')
    .option('--explain', 'tell the story of each scenario, step by step')
    .option('--parallel <n>', 'the number of processes that run scenarios', '1')
    .option('--reports <folder>', 'where the reports go', 'reports')
    .addHelpText(
      'after',
      '\nExit codes: 0 conforms, 1 does not, 2 the run was not valid, 3 the driver broke.',
    );

  // Whatever becomes of this run, the reports of an earlier one must not be taken for its own.
  command.exitOverride((error) => {
    if (error.exitCode !== 0) removeReports(command.opts<RunFlags>().reports);
    throw error;
  });
  command.action(async (paths: string[], flags: RunFlags) => {
    removeReports(flags.reports);
    const { run } = await import('../run.js');
    await run(paths, flags);
  });
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
