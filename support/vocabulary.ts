// Every step is defined through here, which is what counts checks and catches stray refusals.
import { DataTable } from '@cucumber/cucumber';
import { Mistake } from '../src/verdict/scenario-record.js';
import { explain } from './failure.js';
import { definePhrase } from './precedence.js';
import { withPlainPrices } from './relative-prices.js';
import type { World } from './world.js';

export type Keyword = 'Given' | 'When' | 'Then';
export type Dialect = 'prim' | 'vega';

/** An object, because editors take every string that is passed to `Given` for a phrase. */
interface About {
  /** The step's text, with any table on the lines after it. Without one, the phrase serves. */
  readonly example?: string;
  /** A user's own step of the same words may be older, and wins: see precedence.ts. */
  readonly givesWay?: true;
}

export interface VocabularyEntry extends About {
  readonly keyword: Keyword;
  readonly phrase: string;
  readonly example: string;
  readonly subject: string;
  readonly dialect: Dialect;
}

export const vocabulary: VocabularyEntry[] = [];

type Body = (world: World, values: unknown[]) => unknown;
type StepBody = (world: World, ...values: never[]) => void | Promise<void>;
type Definer = (phrase: string, ...rest: [StepBody] | [About, StepBody]) => void;

interface StepKind {
  readonly keyword: Keyword;
  readonly dialect?: Dialect;
  /** The step judges what became of the step before. */
  readonly readsOutcome?: boolean;
  /** Its `Then` compares nothing, so it does not count as a check. */
  readonly checksNothing?: boolean;
}

/** A `Then` counts as a check. A phrase takes a table if it ends with a colon. */
export function stepsAbout(
  subject: string,
  { dialect = 'prim', ...kind }: Omit<StepKind, 'keyword'> = {},
): Record<Keyword, Definer> {
  const definer =
    (keyword: Keyword): Definer =>
    (phrase, ...rest) => {
      const [about, body]: [About, StepBody] = rest.length === 1 ? [{}, rest[0]] : rest;
      const example = (about.example ?? phrase).trim().replace(/\n\s*/g, '\n  ');
      vocabulary.push({ ...about, keyword, phrase, example, subject, dialect });
      const takesTable = phrase.endsWith(':');
      const valueCount = phrase.match(/\{\w+\}/g)?.length ?? 0;
      const checked: Body = async (world, values) => {
        const argument = values[valueCount];
        if (takesTable ? !(argument instanceof DataTable) : argument !== undefined) {
          throw new Error(takesTable ? 'This step needs a table.' : 'This step takes no table.');
        }
        if (takesTable && dialect === 'prim') {
          values[valueCount] = await withPlainPrices(world, argument as DataTable);
        }
        return body(world, ...(values as never[]));
      };
      definePhrase(phrase, about.givesWay ?? false, (skipped) =>
        stepCode(skipped + valueCount + 1, { keyword, dialect, ...kind }, (world, values) =>
          checked(world, values.slice(skipped)),
        ),
      );
    };
  return { Given: definer('Given'), When: definer('When'), Then: definer('Then') };
}

export function stepCode(
  arity: number,
  kind: StepKind,
  body: Body,
): (this: World, ...values: unknown[]) => unknown {
  function step(this: World, ...values: unknown[]): Promise<unknown> | undefined {
    // Cucumber always adds a callback. It waits on that, and not on a promise, if the arity has
    // room for it, which is so whenever a step comes without a table.
    const done = values.pop() as (error: unknown, result?: unknown) => void;
    const running = run(this, kind, () => body(this, values));
    if (values.length + 1 !== arity) return running;
    running.then((result) => done(null, result), done);
  }
  return Object.defineProperty(step, 'length', { value: arity });
}

async function run(world: World, kind: StepKind, body: () => unknown): Promise<unknown> {
  const { record } = world;
  world.isOwnStep = true;
  record.usedVegaSteps ||= kind.dialect === 'vega';
  try {
    await world.finishCharting();
    if (!kind.readsOutcome) world.expectNoRefusal();
    const result = await body();
    if (kind.keyword === 'Then' && !kind.checksNothing) record.checks++;
    world.startCharting();
    return result;
  } catch (error) {
    // Our own steps tell of the venue in errors of other classes.
    const isMistake = kind.dialect && error instanceof Error && error.constructor === Error;
    throw await explain(world, isMistake ? new Mistake(error.message) : error);
  }
}
