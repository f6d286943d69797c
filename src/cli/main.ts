#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { SUITE_VERSION } from '../verdict/provenance.js';
import { usageMessage } from './usage-message.js';
import { reportError, watchStandardStreams } from './standard-streams.js';

interface CommandModule {
  define(program: Command): void;
}

const commands: Record<string, () => Promise<CommandModule>> = {
  run: () => import('./commands/run.js'),
  init: () => import('./commands/init.js'),
  compare: () => import('./commands/compare.js'),
  criteria: () => import('./commands/criteria.js'),
  steps: () => import('./commands/steps.js'),
  serve: () => import('./commands/serve.js'),
  faults: () => import('./commands/faults.js'),
  fuzz: () => import('./commands/fuzz.js'),
  check: () => import('./commands/check.js'),
  bounds: () => import('./commands/bounds.js'),
  replay: () => import('./commands/replay.js'),
};

watchStandardStreams();

const program = new Command('prim')
  .description('The acceptance suite for price monitoring (0032-PRIM)')
  .version(SUITE_VERSION)
  .enablePositionalOptions()
  .configureOutput({ outputError: (text, write) => write(usageMessage(text, process.argv)) })
  .exitOverride();

// Loading only the command that was named keeps start-up short.
const named = process.argv[2] ?? '';
for (const [name, load] of Object.entries(commands)) {
  if (name === named || !Object.hasOwn(commands, named)) (await load()).define(program);
}

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) reportError(error);
  // Not even a fault of our own may exit 1, which is a verdict.
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
