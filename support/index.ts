// `prim-conformance/steps`: what users' own steps are written with.
import { defineStep } from '@cucumber/cucumber';
import { Mistake } from '../src/verdict/scenario-record.js';
import { noteOwnStep } from './precedence.js';
import { stepCode, type Keyword } from './vocabulary.js';
import type { World } from './world.js';

export { DataTable } from '@cucumber/cucumber';
export { expectSame } from './expect.js';
export { readTable } from './table.js';
export { decimal, durationMs, fraction, oneOf, text } from './values.js';
export { plain } from '../src/text/numbers.js';
export type { World };

type Definer = <Values extends unknown[]>(
  phrase: string | RegExp,
  body: (this: World, ...values: Values) => unknown,
) => void;

function definer(keyword: Keyword): Definer {
  return (phrase, body) => {
    const code = stepCode(body.length, { keyword }, (world, values) => {
      if (values.length < body.length) {
        throw new Mistake(
          `The step gives ${values.length} of its function's ${body.length} values.`,
        );
      }
      return body.apply(world, values as Parameters<typeof body>);
    });
    noteOwnStep(phrase);
    defineStep(phrase, code);
  };
}

export const Given = definer('Given');
export const When = definer('When');
/** Counts as a check. */
export const Then = definer('Then');
