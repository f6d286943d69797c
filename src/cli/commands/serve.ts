import { Option, type Command } from 'commander';
import { RULE_SETS, type RuleSet } from '../../driver/terms.js';

interface ServeOptions {
  readonly rules: RuleSet;
}

export function define(program: Command): void {
  program
    .command('serve')
    .description(
      'offer the reference engine over the driver protocol, on standard input and output',
    )
    .addOption(new Option('--rules <name>', 'the rule set').choices(RULE_SETS).default('spec'))
    .action(async ({ rules }: ServeOptions) => {
      const [{ serveStandardInput }, { referenceDriver }] = await Promise.all([
        import('../../driver/serve.js'),
        import('../../driver/reference.js'),
      ]);
      await serveStandardInput(referenceDriver(rules));
    });
}
