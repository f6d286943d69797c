#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { printable } from '../printable.js';
import { UsageError } from '../usage-error.js';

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

// The reader may stop early, as `head` does. The command still finishes and sets its exit code.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

const { version } = createRequire(import.meta.url)('prim-conformance/package.json') as {
  version: string;
};

const program = new Command('prim')
  .description('The acceptance suite for price monitoring (0032-PRIM)')
  .version(version)
  .enablePositionalOptions()
  .exitOverride();

// Loading only the command that was named keeps start-up short.
const named = process.argv[2] ?? '';
for (const [name, load] of Object.entries(commands)) {
  if (name === named || !Object.hasOwn(commands, named)) (await load()).define(program);
}

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof UsageError) console.error(`error: ${printable(error.message)}`);
  // A fault of our own keeps its stack, but must not exit 1, which is a verdict.
  else if (!(error instanceof CommanderError)) console.error(error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
