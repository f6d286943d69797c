// Cucumber drafts a definition for every unknown step, whether or not a formatter shows it. Its
// search for the step's values takes time by the cube of the length, and it has no switch.
import { createRequire } from 'node:module';
import type * as Expressions from '@cucumber/cucumber-expressions';

const LONGEST_SEARCHED = 160;
const MAX_SEARCHES = 200;

/** A long step, and each after the first few hundred, gets a draft with no parameters. */
export function limitSnippets(): void {
  // The copy that Cucumber requires is not the one that we import.
  const cucumber = createRequire(import.meta.url).resolve('@cucumber/cucumber');
  const { CucumberExpressionGenerator: Generator } = createRequire(cucumber)(
    '@cucumber/cucumber-expressions',
  ) as typeof Expressions;
  // eslint-disable-next-line @typescript-eslint/unbound-method
  const generate = Generator.prototype.generateExpressions;
  const plain = new Generator(() => []);
  let searches = 0;
  Generator.prototype.generateExpressions = function (text) {
    const isSearched = text.length <= LONGEST_SEARCHED && ++searches <= MAX_SEARCHES;
    return generate.call(isSearched ? this : plain, text);
  };
}
