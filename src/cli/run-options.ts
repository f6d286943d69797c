// The flags of `prim run`, which are also the keys of the config file.
import { Option, type Command } from 'commander';
import { addMarketFileFlags } from '../markets/market-flags.js';
import { RULE_SETS } from '../protocol/terms.js';

/** Makes a flag one that may be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** For every command that takes a driver. */
export function addDriverOptions(command: Command): Command {
  return command
    .option('--driver <target>', 'the implementation to test: a command, a URL or a module')
    .option(
      '--header <header>',
      '"Name: value" for a URL; ${NAME} is from the environment',
      collect,
    )
    .option('--timeout <seconds>', 'how long the driver has for each request (default: 10)')
    .option('--trace <file>', 'record the exchange with the driver');
}

export function addRunOptions(command: Command): Command {
  addDriverOptions(command.optionsGroup('The implementation:'))
    .option('--rules <name>', `the rules to judge by: ${RULE_SETS.join(', ')}`, 'spec')

    .optionsGroup('What runs:')
    .option('-t, --tags <expression>', 'only what matches, such as "@0032-PRIM-006"', collect)
    .option('-n, --name <pattern>', 'only scenarios whose names match; may be repeated', collect)
    .option('--rerun', 'only what failed in the last run')
    .option('--steps <path>', 'a file or folder of your own steps; may be repeated', collect)
    .option('--explore <n>', 'how many flows the referee watches after the scenarios; 0 for none')
    .option('--seed <n>', 'explore other flows than the default ones')
    .option('-d, --dry-run', 'check the files and find unknown steps, but run nothing')
    .option('--fail-fast', 'stop at the first failure that fails the run')
    .option('-w, --watch', 'run again whatever changes')
    .option('--parallel <n>', 'the number of processes that run scenarios', '1');
  addMarketFileFlags(command.optionsGroup('Your own markets:'))
    .optionsGroup('The gate:')
    .option('--known-failures <file>', 'a list of the failures that are accepted')
    .option('--update-known-failures', 'rewrite that list from this run, keeping its reasons')
    .option('--require <capability>', 'fail if the driver lacks it; may be repeated', collect)
    .option('--strict', 'insist on every capability, decision, check and reason')

    .optionsGroup('Output:')
    .option('--verbose', 'also print every failure, and the tables of criteria and requirements')
    .option('--map', 'also print the map of criteria')
    .option('--explain', 'tell the story of each scenario, step by step')
    .option('--reports <folder>', 'where the reports go', 'reports')
    .option('-f, --format <name[:file]>', "one of Cucumber's formatters; may be repeated", collect)
    .option('--format-options <json>', 'options for those formatters')
    .optionsGroup('Options:');

  // So that the command line can turn off what the config file turns on.
  for (const { long } of command.options.filter((option) => option.isBoolean())) {
    command.addOption(new Option(long!.replace('--', '--no-')).hideHelp());
  }
  return command;
}
