#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { UsageError } from '../usage-error.js';

interface CommandModule {
  define(program: Command): void;
}

const commands: Record<string, () => Promise<CommandModule>> = {
  run: () => import('./commands/run.js'),
  criteria: () => import('./commands/criteria.js'),
  steps: () => import('./commands/steps.js'),
  serve: () => import('./commands/serve.js'),
  faults: () => import('./commands/faults.js'),
  fuzz: () => import('./commands/fuzz.js'),
  bounds: () => import('./commands/bounds.js'),
  replay: () => import('./commands/replay.js'),
};

const program = new Command('prim')
  .description('The acceptance suite for price monitoring (0032-PRIM)')
  .exitOverride();

// Loading only the command that was named keeps start-up short.
const named = process.argv[2] ?? '';
for (const [name, load] of Object.entries(commands)) {
  if (name === named || !Object.hasOwn(commands, named)) (await load()).define(program);
}

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof UsageError) console.error(`error: ${error.message}`);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
