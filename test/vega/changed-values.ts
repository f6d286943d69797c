// Copies of scenarios in Vega's steps, each with one expected value made wrong.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateMessages } from '@cucumber/gherkin';
import { IdGenerator, SourceMediaType } from '@cucumber/messages';

const TRADES = /^the following trades /;

/** For each step that checks something: which of its columns, or of its quoted values. */
const EXPECTED: [RegExp, RegExp][] = [
  [/^the market data /, /^(?!horizon|target stake|supplied stake)/],
  [/^the price monitoring bounds /, /bound/],
  [/^the parties place /, /^resulting trades$/],
  [/^the orders should /, /status|price|volume|remaining/],
  [/^the order book should /, /volume/],
  [TRADES, /price|size/],
  [/^the (mark price|trading mode|market state) should /, /^0$/],
  [/^the (starting|ending) auction time /, /^1$/],
  [/^the auction ends with /, /^[01]$/],
];

const WORDS = [
  ['TRADING_MODE_CONTINUOUS', 'TRADING_MODE_MONITORING_AUCTION'],
  ['AUCTION_TRIGGER_PRICE', 'AUCTION_TRIGGER_UNSPECIFIED'],
  ['STATUS_CANCELLED', 'STATUS_STOPPED'],
  ['STATE_ACTIVE', 'STATE_SUSPENDED'],
];

/** A number moves by one, the least that a check must notice. */
function wrong(value: string) {
  const words = WORDS.find(([word]) => word.startsWith(value.slice(0, 6)));
  return words ? words.find((word) => word !== value) : String(BigInt(value) + 1n);
}

function picklesIn(path: string) {
  const options = { includePickles: true, newId: IdGenerator.incrementing() };
  const type = SourceMediaType.TEXT_X_CUCUMBER_GHERKIN_PLAIN;
  const messages = generateMessages(readFileSync(path, 'utf8'), path, type, options);
  return messages.flatMap(({ pickle }) => pickle ?? []);
}

function* wrongVersionsOf({ text, rows }) {
  const isExpected = EXPECTED.find(([phrase]) => phrase.test(text))?.[1];
  if (!isExpected) return;
  const parts = text.split('"');
  for (let index = 1; index < parts.length && rows.length === 0; index += 2) {
    if (!isExpected.test(String(index >> 1))) continue;
    yield { what: parts[index], text: parts.with(index, wrong(parts[index])).join('"'), rows };
  }
  for (const [row, cells] of rows.entries()) {
    for (const [column, cell] of cells.entries()) {
      if (row === 0 || cell === '' || !isExpected.test(rows[0][column])) continue;
      // Of a later row of market data, core reads only the bound.
      if (row > 1 && text.startsWith('the market data') && !/bound|ref/.test(rows[0][column]))
        continue;
      const changed = rows.with(row, cells.with(column, wrong(cell)));
      yield { what: `row ${row}, ${rows[0][column]} ${cell}`, text, rows: changed };
    }
  }
}

/** Each change ends its scenario, so nothing but the changed step can fail it. */
export function changesIn(...folders: string[]) {
  const paths = folders.flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)));
  return paths.flatMap(picklesIn).flatMap(({ uri, name, steps: pickleSteps }) => {
    const steps = pickleSteps.map(({ text, argument }) => ({
      text,
      rows: argument?.dataTable?.rows.map(({ cells }) => cells.map(({ value }) => value)) ?? [],
    }));
    // Any trade so far may match a row, so a change can turn one true row into another.
    const tradeRows = steps.flatMap(({ text, rows }) =>
      TRADES.test(text) ? rows.map(String) : [],
    );
    const isStillTrue = ({ text, rows }) =>
      TRADES.test(text) && rows.every((row) => tradeRows.includes(String(row)));
    return steps.flatMap((step, index) =>
      [...wrongVersionsOf(step)]
        .filter((changed) => !isStillTrue(changed))
        .map((changed) => ({
          name: `${uri}, ${name}, step ${index + 1}: ${changed.what}`,
          steps: () => [...steps.slice(0, index), changed],
        })),
    );
  });
}

export function featureOf(changes) {
  const lines = changes.flatMap(({ name, steps }) => [
    `Scenario: ${name}`,
    ...steps().flatMap(({ text, rows }) => [
      `* ${text}`,
      ...rows.map((cells) => `| ${cells.join(' | ')} |`),
    ]),
  ]);
  return ['Feature: One wrong value each', ...lines].join('\n');
}
