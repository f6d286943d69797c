import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Command } from 'commander';
import type { RunFlags } from '../../run/flags.js';
import { clearResults, namedInputs } from '../../run/run-files.js';
import { findConfigFile, outputsNamedIn } from '../config-file.js';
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
  command
    .hook('preAction', () => configureAndClear(command))
    .exitOverride((error) => {
      if (error.exitCode !== 0) configureAndClear(command);
      throw error;
    });
  // As in `prim --reports out run`, which never gets as far as the command.
  program.exitOverride((error) => {
    const words = process.argv.slice(2);
    if (error.code === 'commander.unknownOption' && words.includes('run')) {
      command.parseOptions(words);
      configureAndClear(command);
    }
    throw error;
  });

  useConfig(addRunOptions(command)).action(async (typed: string[], flags: RunFlags) => {
    const paths = pathsOf(typed, command);
    if (flags.watch) await (await import('../watch.js')).watch(paths, flags);
    else await (await import('../run.js')).run(paths, flags);
  });
}

function configureAndClear(command: Command): void {
  const startedIn = resolve('.');
  // In `--driver $UNSET --reports out`, the first flag takes the second for its value.
  const typed = command.getOptionValueSource('reports') === 'cli' ? undefined : typedReports();
  const { config } = command.opts<{ config?: string | false }>();
  const file = config ?? findConfigFile();
  const configFile = file ? resolve(file) : undefined;
  let isConfigured = false;
  try {
    applyConfig(command);
    isConfigured = true;
  } finally {
    const flags = command.opts<RunFlags>();
    const meant = [flags, ...(typed ? [{ ...flags, reports: resolve(startedIn, typed) }] : [])];
    // If the file that was named is not there, the last run may have used the usual one.
    const lastUsed = configFile && (existsSync(configFile) ? configFile : findConfigFile());
    if (!isConfigured && configFile) meant.push(salvaged(command, resolve(lastUsed ?? configFile)));
    const inputs = namedInputs(pathsOf(command.args, command), flags).add([configFile]);
    if (!flags.dryRun) for (const one of meant) clearResults(one, inputs);
  }
}

function typedReports(): string | undefined {
  return process.argv
    .map((word, index, words) =>
      word === '--reports' ? words[index + 1] : /^--reports=(.*)/s.exec(word)?.[1],
    )
    .findLast(Boolean);
}

/** The flags, with the outputs that a broken config file would have given them. */
function salvaged(command: Command, file: string): RunFlags {
  const flags = command.opts<RunFlags>();
  const { reports = 'reports', format } = outputsNamedIn(file);
  const isTyped = (key: string): boolean => command.getOptionValueSource(key) === 'cli';
  const inFolder = (path: string): string => resolve(dirname(file), path);
  return {
    ...flags,
    reports: isTyped('reports') ? flags.reports : inFolder(reports),
    format: isTyped('format')
      ? flags.format
      : format.map((one) => one.replace(/(?<=:).*/, inFolder)),
  };
}
