// How large a feature file may be. Past these, Cucumber takes minutes or runs out of memory.
import type { GherkinDocument, Scenario, Step, TableRow } from '@cucumber/messages';
import { childrenOf } from '../verdict/scenarios.js';
import { UsageError } from '../text/usage-error.js';

export const MAX_LINES = 50_000;
export const MAX_STEP_LENGTH = 10_000;
const MAX_LINE_LENGTH = 100_000;
const MAX_BLANKS = 250;
const MAX_ITEMS = 250_000;
const MAX_TAGS = 100;
const MAX_COLUMNS = 100;
const MAX_SCENARIO_STEPS = 5000;

/** For the whole file, once backgrounds and Examples have multiplied what is written. */
const MAX_IN_ALL = {
  scenarios: 5000,
  steps: 50_000,
  'table cells and tags': MAX_ITEMS,
  characters: 16_000_000,
};

/** What the parser itself is slow over. */
export function refuseLargeText(uri: string, lines: readonly string[]): void {
  let items = 0;
  lines.forEach((line, index) => {
    const atMost = limitAt(`${uri}:${index + 1}`);
    if (line !== '' || index < lines.length - 1) atMost(MAX_LINES, index + 1, 'file', 'lines');
    atMost(MAX_LINE_LENGTH, line.length, 'line', 'characters');
    if (!/^\s*[|@]/.test(line)) return;
    const blanks = (line.trim().match(/\s+/g) ?? []).reduce((a, b) => Math.max(a, b.length), 0);
    atMost(MAX_BLANKS, blanks, 'line', 'spaces in a row');
    items += line.match(/@|\|(?=[^|]*\|)/g)?.length ?? 0;
    atMost(MAX_ITEMS, items, 'file', 'table cells and tags');
  });
}

/** It measures each scenario as its Examples would fill it in, without making it. */
export function refuseLargeRun(uri: string, document: GherkinDocument): void {
  const { feature } = document;
  const inAll = { scenarios: 0, steps: 0, 'table cells and tags': 0, characters: 0 };
  let shared: Step[] = [];
  let sharedByAll: Step[] | undefined;
  let ruleTags: Scenario['tags'] = [];
  let ruleText = '';
  for (const { background, scenario, rule } of childrenOf(document)) {
    if (rule)
      [shared, ruleTags, ruleText] = [(sharedByAll ??= shared), rule.tags, rule.description];
    if (background) shared = [...shared, ...background.steps];
    if (!scenario) continue;
    const atMost = limitAt(`${uri}:${scenario.location.line}`);
    const steps = [...shared, ...scenario.steps];
    atMost(MAX_SCENARIO_STEPS, steps.length, 'scenario', 'steps');
    const cells = steps.flatMap(({ dataTable }) => dataTable?.rows.flatMap(valuesOf) ?? []);
    const texts = [
      ...cells,
      ...steps.map(({ docString }) => docString?.content ?? ''),
      ...[feature!.name, feature!.description, ruleText, scenario.name, scenario.description],
    ];
    const count = (own: Scenario['tags'], more: string[], lengthOf: Measure): void => {
      const tags = [...feature!.tags, ...ruleTags, ...scenario.tags, ...own];
      atMost(MAX_TAGS, tags.length, 'scenario', 'tags');
      for (const { text, location } of steps) {
        limitAt(`${uri}:${location.line}`)(MAX_STEP_LENGTH, lengthOf(text), 'step', 'characters');
      }
      inAll.scenarios++;
      inAll.steps += steps.length;
      inAll['table cells and tags'] += cells.length + tags.length;
      const written = [
        ...texts,
        ...more,
        ...steps.map(({ text }) => text),
        ...tags.map(({ name }) => name),
      ];
      for (const text of written) inAll.characters += lengthOf(text);
      for (const [what, limit] of Object.entries(MAX_IN_ALL)) {
        atMost(limit, inAll[what as keyof typeof inAll], 'file', `${what} to run`);
      }
    };
    if (scenario.examples.length === 0) count([], [], (text) => text.length);
    for (const { tags, description, tableHeader, tableBody } of scenario.examples) {
      for (const row of tableBody) {
        const [names, values] = [valuesOf(tableHeader!), valuesOf(row)];
        atMost(MAX_COLUMNS, names.length, 'outline', 'columns');
        count(tags, [description, ...names, ...values], filledLength(names, values));
      }
    }
  }
}

type Measure = (text: string) => number;

/** Columns fill in turn, so a cell may itself hold the placeholders of those after it. */
function filledLength(names: readonly string[], values: readonly string[]): Measure {
  const lengths = new Map<string, number>();
  const lengthOf: Measure = (text) =>
    (text.match(/<[^<>]*>/g) ?? []).reduce(
      (length, place) => length + (lengths.get(place) ?? place.length) - place.length,
      text.length,
    );
  for (let at = names.length - 1; at >= 0; at--)
    lengths.set(`<${names[at]}>`, lengthOf(values[at]!));
  return lengthOf;
}

function valuesOf({ cells }: TableRow): string[] {
  return cells.map(({ value }) => value);
}

function limitAt(place: string) {
  return (limit: number, count: number, whole: string, parts: string): void => {
    if (count <= limit) return;
    throw new UsageError(`${place}: the ${whole} has too many ${parts} (the limit is ${limit})`);
  };
}
