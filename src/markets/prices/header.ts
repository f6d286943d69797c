// Finds a table's header, which may have several rows, and lines its names up with the cells.
import { UNNAMED, type ColumnFlags, type Columns, type Heading } from './columns.js';
import { areCandles } from './headerless.js';
import { isTimeName, namesFound, usualNames } from './names.js';
import { roughValue } from './numbers.js';
import { Unreadable, type Row, type Warn } from './rows.js';
import { timeParts } from './time-column.js';
import { isNumber, looksLikeTime } from './times.js';

const MAX_HEADER_ROWS = 5;
/** pandas starts each row of a header with the name of that level, over the index. */
const LEVEL_NAME = /^(?:price|tickers?|symbols?|attributes?|fields?)$/i;

/** The rows of the header, if there is one. */
export function findHeader(top: readonly Row[], flags: ColumnFlags): Row[] {
  const main = mainRow(top, flags);
  if (!main) return [];
  let first = top.indexOf(main);
  let last = first;
  const hasRoom = (): boolean => last - first + 1 < MAX_HEADER_ROWS;
  while (hasRoom() && isLabels(top[last + 1])) last++;
  while (hasRoom() && isLevelAbove(top[first - 1], top[first]!)) first--;
  return top.slice(first, last + 1);
}

function mainRow(top: readonly Row[], flags: ColumnFlags): Row | undefined {
  const named = top.find((row) => !row.cells.some(looksLikeTime) && namesFound(row, flags) === 2);
  if (named) return named;
  // Names that we do not know: the words above the data, if there is one for most columns.
  const start = top.findIndex(isData);
  const filled = (row: Row | undefined): number =>
    row?.cells.filter((cell) => cell !== '').length ?? 0;
  const words = top.slice(0, Math.max(0, start)).filter((row) => {
    const isOverIndex = row.cells[0] === '' && namesFound(row, flags) > 0;
    const least = Math.max(isOverIndex ? 1 : 2, filled(top[start]) - 1);
    return filled(row) >= least && !row.cells.some(looksLikeTime);
  });
  return words.findLast((row) => namesFound(row, flags) > 0) ?? words.at(-1);
}

/** A row that starts with a time counts even if its price is broken, so that it is reported. */
export function isData({ cells }: Row): boolean {
  if (cells.length < 2) return false;
  const numbers = cells.filter((cell) => !looksLikeTime(cell) && isValue(cell)).length;
  if (cells.some(looksLikeTime)) return looksLikeTime(cells[0] ?? '') || numbers > 0;
  return numbers >= 2 && !LEVEL_NAME.test(cells[0] ?? '');
}

function isValue(cell: string): boolean {
  return !Number.isNaN(roughValue(cell));
}

/** Units, tickers, or the name of the index. */
function isLabels(row: Row | undefined): boolean {
  if (!row || row.cells.some(looksLikeTime)) return false;
  return LEVEL_NAME.test(row.cells[0] ?? '') || !row.cells.some(isValue);
}

function isLevelAbove(row: Row | undefined, below: Row): boolean {
  if (row?.line !== below.line - 1 || row.cells.length !== below.cells.length) return false;
  const [first = ''] = row.cells;
  const levelNames = usualNames(below) < 2 ? row.cells : [first];
  return (
    isLabels(row) &&
    (first === '' || isTimeName(first) || levelNames.some((cell) => LEVEL_NAME.test(cell)))
  );
}

/** Names come from the row with the most usual ones, and the other rows add labels. */
export function headingsOf(header: readonly Row[], [data]: readonly Row[]): Heading[] {
  const main = header.reduce((best, row) => (usualNames(row) > usualNames(best) ? row : best));
  const rows = [main, ...header.filter((row) => row !== main)];
  const index = data?.cells[0] ?? '';
  const startsWithIndex =
    main.cells.length === data?.cells.length &&
    looksLikeTime(index) &&
    (header.length > 1 || !isNumber(index));
  const namesLevels = (column: number): boolean =>
    (column === 0 && startsWithIndex) ||
    new Set(header.map(({ cells }) => cells[column] ?? '').filter((cell) => LEVEL_NAME.test(cell)))
      .size > 1;
  return main.cells.map((_, column) => {
    const [name = '', ...labels] = rows
      .map(({ cells }) => cells[column] ?? '')
      .filter((cell) => cell !== '' && !(LEVEL_NAME.test(cell) && namesLevels(column)));
    return { name, labels };
  });
}

/**
 * Where rows have more cells than there are names, the time shows which cells have none: R leaves
 * the first unnamed, a date may be apart from its time of day, and otherwise it is the last.
 */
export function linedUp(
  headings: readonly Heading[],
  sample: readonly Row[],
  warn: Warn,
): readonly Heading[] {
  const first = sample[0]?.cells ?? [];
  const alike = sample.filter(({ cells }) => cells.length === first.length);
  const isWider = alike.some(({ cells }) =>
    cells.slice(headings.length).some((cell) => cell !== ''),
  );
  if (!isWider || alike.length <= sample.length / 2) return headings;

  const spare = Array<Heading>(first.length - headings.length).fill(UNNAMED);
  const times = headings.flatMap(({ name }, index) => (isTimeName(name) ? [index] : []));
  const [time] = times;
  const isTimeAt = (index: number): boolean => looksLikeTime(first[index] ?? '');
  const parts = time !== undefined && isTimeAt(time) ? timeParts(time, first) : [];
  const lastNamed = parts.findLast((index) => times.includes(index)) ?? 0;
  const inside = spare.slice(0, parts.filter((index) => index > lastNamed).length);
  if (inside.length === spare.length) return headings.toSpliced(lastNamed + 1, 0, ...inside);
  if (inside.length > 0) return headings;
  const areFirst =
    time === undefined
      ? isTimeAt(0) && usualFirst(headings)
      : !isTimeAt(time) && isTimeAt(time + spare.length);
  warn(
    `The rows have ${first.length} cells and the header has ${headings.length} names, ` +
      `which were taken for the ${areFirst ? 'last' : 'first'} ${headings.length}. --price-column takes a number.`,
  );
  return areFirst ? [...spare, ...headings] : [...headings, ...spare];
}

function usualFirst([heading]: readonly Heading[]): boolean {
  return usualNames({ line: 0, cells: [heading?.name ?? ''] }) > 0;
}

/** Spare cells may instead be the halves of numbers such as 1,234.5 or 12,5, written with no quotes. */
export function refuseSplitNumbers(
  { kind, time, price }: Columns,
  sample: readonly Row[],
  separator: string,
): void {
  if (separator !== ',' && separator !== ' ') return;
  const rows = sample.filter(({ cells }) => cells.length === sample[0]?.cells.length);
  const valuesAt = (index: number): number[] => rows.map(({ cells }) => Number(cells[index]) || 0);
  if (kind === 'candles' && areCandles([3, 2, 1, 0].map((back) => valuesAt(price - back)))) return;
  const isSplitAt = (index: number): boolean =>
    rows.every(({ cells }) => {
      const pair = `${cells[index]} ${cells[index + 1]}`;
      if (/^\p{Sc}?\d{1,3} \d{3}(?:[.,]\d+)?\p{Sc}?$/u.test(pair)) return true;
      const hasPoint = cells.some(
        (cell) => /^\d+\.\d+$/.test(cell) && !/^\d{1,3}\.\d{3}$/.test(cell),
      );
      return separator === ',' && !hasPoint && /^\d+(?:\.\d{3})* \d+$/.test(pair);
    });
  const split = [...Array(price + 1).keys()].find(
    (index) => !time.includes(index) && isSplitAt(index),
  );
  if (split === undefined) return;
  const number = rows[0]?.cells.slice(split, split + 2).join(separator);
  throw new Unreadable(
    `the rows have more cells than the header has names, and "${number}" could be one number or two: ` +
      `put such numbers in quotes, or give --price-column ${price + 1} if they are two`,
  );
}
