import { Option, type Command } from 'commander';
import type { Driver } from '../../protocol/driver.js';
import { RULE_SETS, type RuleSet } from '../../protocol/terms.js';
import { UsageError } from '../../text/usage-error.js';

interface ServeOptions {
  readonly rules: RuleSet;
  readonly fault?: string;
}

export function define(program: Command): void {
  program
    .command('serve')
    .description(
      'offer the reference engine over the driver protocol, on standard input and output',
    )
    .addOption(new Option('--rules <name>', 'the rule set').choices(RULE_SETS).default('spec'))
    .option('--fault <name>', 'offer a wrong engine instead, one of `prim faults --list`')
    .action(async (options: ServeOptions) => {
      const [{ serveStandardInput }, driver] = await Promise.all([
        import('../../driver/links/serve.js'),
        driverFor(options),
      ]);
      await serveStandardInput(driver);
    });
}

async function driverFor({ rules, fault: name }: ServeOptions): Promise<Driver> {
  if (name === undefined)
    return (await import('../../driver/reference/driver.js')).referenceDriver(rules);
  if (rules !== 'spec') {
    throw new UsageError(`--fault cannot go with --rules ${rules}: faults vary the rules spec`);
  }
  return (await import('../../mutants/driver.js')).default(name);
}
