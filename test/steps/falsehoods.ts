// Ways to make a true step false, each by one small change.
import { Decimal } from 'decimal.js';
import {
  AUCTION_CAUSES,
  ORDER_STATUSES,
  REFUSAL_REASONS,
  SIDES,
} from '../../src/protocol/terms.js';
import { exampleOf, matchesOf, ours } from './scenarios.js';

const Exact = Decimal.clone({ precision: 100 });
/** Too small for a float to notice. */
const A_HAIR = '1e-20';

const CHOICES = {
  cause: AUCTION_CAUSES,
  status: ORDER_STATUSES,
  reason: REFUSAL_REASONS,
  refusal: REFUSAL_REASONS,
  side: SIDES,
  event: ['auction-started', 'auction-extended', 'auction-ended'],
};
const DURATIONS = ['duration', 'horizon', 'extension'];
const NAMES = ['order', 'party', 'buy', 'sell', 'buyer', 'seller'];

const WITH_TOLERANCE = 'the bounds are, to within {price}:';
const OVER_THE_CAP =
  'a default of {someTriggers} is refused, or else a {product} market with {riskModel} that takes it';
const IN_ANY_ORDER = [
  ...['the triggers are:', 'the bounds are:', WITH_TOLERANCE],
  ...['the new trades are, in any order:', 'these parties have:', 'the book is:'],
];
const OF_SOME_ROWS = ['these parties have:'];
/** These values say what to do, not what to expect. failures.test.ts tries their edges. */
export const VALUES_ARE_GIVEN = [WITH_TOLERANCE, 'a trade at {price} goes through', OVER_THE_CAP];

/** In each list, a phrase is false wherever one of another group is true. */
const EXCLUSIVE = [
  [
    ['the market trades continuously', 'a trade at {price} goes through'],
    ['the market is terminated'],
    ['the market is settled'],
    ['the market does not exist'],
    ['the market is in a(n) {cause} auction of {duration}'],
    ['the market is in a(n) {cause} auction with no set end'],
  ],
  [
    ['the market trades continuously'],
    [
      'the market is in a(n) {cause} auction',
      'the auction began {duration} ago',
      'the auction has not been extended',
      'there is no indicative price',
    ],
  ],
  [['the auction has not been extended'], ['the auction was extended by {cause} monitoring']],
  [['there is no indicative price'], ['the indicative price is {price} for {size}']],
  [['there is no mark price'], ['the mark price is {price}']],
  [['there is no last traded price'], ['the last traded price is {price}']],
  [['there are no bounds'], ['the bounds are:', WITH_TOLERANCE]],
  [['the book is empty'], ['the book is:', 'the book is, in priority:']],
  [['the market is not in an auction'], ['the market is in a(n) {cause} auction of {duration}']],
  [['there are no new auction events'], ['the new auction events are:']],
  [['there are no new events'], ['the new events are:']],
  [
    ['no significant price change is announced'],
    ['a significant price change to {price} is announced'],
  ],
  [
    ['there are no new trades'],
    [
      'the new trades are:',
      'the new trades are, in any order:',
      'the new trades total {size} at {price}',
    ],
  ],
  [
    ['it is accepted'],
    [
      'it is refused',
      'it is refused as {reason}',
      'it is refused because {price} is outside {price} to {price}',
    ],
  ],
];

/** Each has the `phrase` that it tries, the `change` that was made, and the false `step`. */
export function falsehoodsOf(step) {
  const [{ phrase, values }] = matchesOf(step.text);
  const isCheck = ours.some((entry) => entry.phrase === phrase && entry.keyword === 'Then');
  const tolerance = phrase === WITH_TOLERANCE ? values[0].value : 0;
  const changes = [
    ...(isCheck && !VALUES_ARE_GIVEN.includes(phrase) ? wrongValues(step, values) : []),
    ...(phrase === OVER_THE_CAP
      ? [
          {
            change: 'at the cap',
            step: { text: step.text.replace('101', '100') },
            isCompared: true,
          },
        ]
      : []),
    // An order's table states outcomes too.
    ...wrongCells(step, tolerance, (column) => isCheck || column === 'refusal'),
    ...(isCheck && step.table ? wrongRows(step, phrase) : []),
  ];
  return [...changes.map((each) => ({ phrase, ...each })), ...contradictions(phrase)];
}

function wrong(kind, value, by = new Exact(A_HAIR)) {
  if (value === 'any') return '';
  if (kind in CHOICES) return CHOICES[kind].find((choice) => choice !== value);
  if (DURATIONS.includes(kind)) return `${value}1ms`;
  if (NAMES.includes(kind)) return `${value}x`;
  if (kind === 'string') return value.replace(/.$/, 'x$&');
  return new Exact(value || 0).plus(kind === 'int' ? 1 : by).toFixed();
}

function wrongValues({ text, table }, values) {
  return values.map(({ type, value, start, end }, index) => ({
    change: `value ${index + 1}`,
    step: { table, text: text.slice(0, start) + wrong(type, value) + text.slice(end) },
    // A name that is unknown fails before anything is compared.
    isCompared: type !== 'string',
  }));
}

function wrongCells({ text, table = [[]] }, tolerance, isExpected) {
  const [header, ...rows] = table;
  const beyond = new Exact(tolerance).times(2).plus(A_HAIR);
  return rows.flatMap((row, rowIndex) =>
    header.flatMap((column, index) => {
      if (!isExpected(column)) return [];
      const withCell = (cell) => ({ text, table: table.with(rowIndex + 1, row.with(index, cell)) });
      const by = ['reference', 'min', 'max'].includes(column) ? beyond : undefined;
      const step = withCell(wrong(column, row[index], by));
      if (row[index] === '') return [{ change: `"${column}" filled in`, step, isCompared: true }];
      return [
        { change: `"${column}" wrong`, step, isCompared: true },
        { change: `"${column}" emptied`, step: withCell('') },
      ];
    }),
  );
}

function wrongRows({ text, table }, phrase) {
  const [header, first, second, ...rest] = table;
  const changed = (change, rows) => ({ change, step: { text, table: rows }, isCompared: true });
  const changes = [changed('an extra row', [...table, table.at(-1)])];
  if (second && !OF_SOME_ROWS.includes(phrase)) {
    changes.push(changed('the first row missing', table.toSpliced(1, 1)));
    changes.push(changed('the last row missing', table.slice(0, -1)));
  }
  if (second && !IN_ANY_ORDER.includes(phrase) && first.join() !== second.join()) {
    changes.push(changed('two rows swapped', [header, second, first, ...rest]));
  }
  return changes;
}

/** The changes that a phrase must have been tried with, going by its example. */
export function changesOwedTo(entry) {
  const { phrase } = entry;
  const { text, table } = exampleOf(entry);
  const values = VALUES_ARE_GIVEN.includes(phrase) ? [] : matchesOf(text)[0].values;
  const ofRows = [
    'an extra row',
    ...(OF_SOME_ROWS.includes(phrase) ? [] : ['the first row missing', 'the last row missing']),
    ...(IN_ANY_ORDER.includes(phrase) ? [] : ['two rows swapped']),
  ];
  return [
    ...values.map((_, index) => `value ${index + 1}`),
    ...(table ? [...table[0].map((column) => `"${column}" wrong`), ...ofRows] : []),
  ];
}

function contradictions(truePhrase) {
  return EXCLUSIVE.filter((groups) => groups.flat().includes(truePhrase))
    .flatMap((groups) => groups.filter((group) => !group.includes(truePhrase)).flat())
    .map((phrase) => ({
      phrase,
      change: `in place of "${truePhrase}"`,
      step: exampleOf(ours.find((entry) => entry.phrase === phrase)),
    }));
}
