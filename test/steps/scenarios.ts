// Scenarios as data, and one run of many of them on the reference.
import { loadDefinitions } from '../../src/run/definitions.js';
import { runSuite } from '../run/run-suite.js';
import { workspace } from '../run/workspace.js';

export const { steps } = await loadDefinitions();
const { vocabulary } = await import('../../support/vocabulary.js');

export const ours = vocabulary.filter(({ dialect }) => dialect === 'prim');
export const everyDialect = vocabulary;

/** Each definition that the text matches, with the type and place of its values. */
export function matchesOf(text) {
  return steps.flatMap(({ pattern, expression }) => {
    const values = expression
      .match(text)
      ?.map(({ parameterType, group }) => ({ type: parameterType.name, ...group }));
    return values ? [{ phrase: pattern, values }] : [];
  });
}

export function exampleOf({ example }) {
  const [text, ...rows] = example.split('\n');
  const table = rows.map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  return { text, table: rows.length > 0 ? table : undefined };
}

export function written({ text, table = [] }) {
  const escaped = (cell) => cell.replace(/[\\|]/g, '\\$&');
  return [`* ${text}`, ...table.map((row) => `| ${row.map(escaped).join(' | ')} |`)].join('\n');
}

export function venue(ways) {
  const url = new URL('lesser-venue.ts', import.meta.url).href;
  return { kind: 'module', url, argument: JSON.stringify(ways) };
}

/** Takes each scenario's tags and steps as Gherkin, and answers the results in the same order. */
export async function run(bodies, source = { kind: 'reference', rules: 'spec' }) {
  const scenarios = bodies.map((body, index) =>
    body.replace(/^(@.*\n)?/, `$&Scenario: ${index}\n`),
  );
  const folder = workspace({
    'made.feature': ['Feature: Made by a test', ...scenarios].join('\n'),
  });
  const driver = { source };
  return (await runSuite({ driver, paths: [folder.path('made.feature')] })).scenarios;
}
