// Finds what Gherkin accepts without a word, although part of the file would then go unchecked.
import type { Examples, Scenario, TableRow } from '@cucumber/messages';
import { childrenOf, type PlannedScenario } from '../verdict/scenarios.js';
import { problemWithTag, runsUnder } from '../verdict/tags.js';
import { RULE_SETS } from '../protocol/terms.js';
import type { FeatureFile } from './feature-file.js';
import { swallowedLines, type IsKnownStep, type Mistake } from './swallowed-lines.js';

/** One line for each mistake, with its place. */
export function silentPasses(file: FeatureFile, isKnownStep: IsKnownStep): string[] {
  const { feature } = file.document;
  const children = childrenOf(file.document);
  const scenarios = children.flatMap(({ scenario }) => scenario ?? []);
  const backgrounds = children.flatMap(({ background }) => background ?? []);
  const rules = children.flatMap(({ rule }) => rule ?? []);
  const examples = scenarios.flatMap((scenario) => scenario.examples);
  const tagged = [...(feature ? [feature] : []), ...rules, ...scenarios, ...examples];
  const rows = [
    ...[...backgrounds, ...scenarios].flatMap(({ steps }) =>
      steps.flatMap(({ dataTable }) => dataTable?.rows ?? []),
    ),
    ...examples.flatMap(({ tableHeader }) => tableHeader ?? []),
    ...examples.flatMap(({ tableBody }) => tableBody),
  ];

  const swallowed = [...tagged, ...backgrounds].flatMap((block) =>
    swallowedLines(block, file.lines, isKnownStep),
  );
  // What is empty because its lines were swallowed needs no second message.
  const empty = swallowed.length > 0 ? [] : scenarios.flatMap(emptyParts);
  if (swallowed.length === 0 && scenarios.length === 0) {
    empty.push({ line: feature?.location.line ?? 1, cause: 'the file holds no scenario' });
  }
  const badTags = tagged
    .flatMap(({ tags }) => tags)
    .flatMap(({ name, location }) => mistakeAt(location.line, problemWithTag(name)));

  return [
    ...swallowed,
    ...empty,
    ...(badTags.length > 0 ? badTags : file.scenarios.flatMap(neverRun)),
    ...scenarios.flatMap(unfilledPlaceholders),
    ...examples.flatMap(repeatedColumn),
    ...rows.flatMap((row) => lostCell(row, file.lines)),
  ]
    .sort((a, b) => a.line - b.line)
    .map(({ line, cause }) => `${file.uri}:${line}: ${cause}`);
}

function mistakeAt(line: number, cause: string | false | undefined): Mistake[] {
  return cause ? [{ line, cause }] : [];
}

function emptyParts({ keyword, location, steps, examples }: Scenario): Mistake[] {
  const wantsExamples =
    /outline|template/i.test(keyword) && /<[^<>"]+>/.test(JSON.stringify(steps));
  return [
    ...mistakeAt(location.line, steps.length === 0 && 'the scenario has no steps'),
    ...mistakeAt(
      location.line,
      wantsExamples && examples.length === 0 && 'the outline has no Examples',
    ),
    ...examples.flatMap(({ location: { line }, tableBody }) =>
      mistakeAt(
        line,
        tableBody.length === 0 && 'these Examples have no rows, so nothing would run',
      ),
    ),
  ];
}

function neverRun({ about: { line, tags } }: PlannedScenario): Mistake[] {
  const runs = RULE_SETS.some((rules) => runsUnder(rules, tags));
  return mistakeAt(line, !runs && "the scenario's tags leave it out under every rule set");
}

/** Gherkin leaves `<name>` as it is, and a check that something is absent would then pass. */
function unfilledPlaceholders({ steps, examples }: Scenario): Mistake[] {
  const written = steps.flatMap(({ text, dataTable }) => [
    text,
    ...(dataTable?.rows ?? []).flatMap(({ cells }) => cells.map(({ value }) => value)),
  ]);
  const names = written.flatMap((text) => text.match(/(?<=<)\w(?:[\w -]*\w)?(?=>)/g) ?? []);
  return examples.flatMap(({ tableHeader }) => {
    if (!tableHeader) return [];
    const columns = new Set(tableHeader.cells.map(({ value }) => value));
    const missing = names.find((name) => !columns.has(name));
    return mistakeAt(tableHeader.location.line, missing && `no column fills <${missing}>`);
  });
}

function repeatedColumn({ tableHeader }: Examples): Mistake[] {
  const names = tableHeader?.cells.map(({ value }) => value) ?? [];
  const seen = new Set<string>();
  const repeated = names.find((name) => seen.has(name) || !seen.add(name));
  return mistakeAt(
    tableHeader?.location.line ?? 0,
    repeated && `the column "${repeated}" comes twice, and only the first would be used`,
  );
}

/** Gherkin drops whatever follows the last `|` of a row. */
function lostCell({ location: { line } }: TableRow, lines: readonly string[]): Mistake[] {
  const row = lines[line - 1]!.replace(/\\./g, '');
  const rest = row.slice(row.lastIndexOf('|') + 1).trim();
  const isLost = !/^(?:#|\/\/|$)/.test(rest);
  return mistakeAt(line, isLost && `the row does not end with |, so "${rest}" would be ignored`);
}
