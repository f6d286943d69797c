// Writes a phrase with the values that the user typed, and the example's for the rest.
import { AUCTION_CAUSES, ORDER_STATUSES, REFUSAL_REASONS } from '../../src/protocol/terms.js';
import { nameMeant } from '../spellings.js';
import { drawTable } from '../table.js';
import { count } from '../values.js';
import type { Guess, Phrase } from './ranking.js';
import { read, type Value } from './reading.js';

/** The kind of value that a slot or a column takes, and the words that mark one as meant for it. */
interface Role {
  readonly kind: Value['kind'];
  readonly before?: RegExp;
  readonly after?: RegExp;
  /** An unmarked value will do, if it looks like this. */
  readonly unmarked?: RegExp;
}

const ANY = /./;
const NO_RATE = /^[^%]*$/;
const labelled = (kind: Role['kind'], words: string, unmarked?: RegExp): Role => ({
  kind,
  before: new RegExp(`\\b(${words})\\b( (?!and|with)\\w+){0,5}$`),
  after: new RegExp(`^(${words})\\b(?! (of|is)$|$^)`),
  unmarked,
});

const ROLES: Readonly<Record<string, Role>> = {
  horizon: labelled('duration', 'horizon|window', ANY),
  extension: labelled('duration', 'extension|auction|extends?', ANY),
  probability: labelled('number', 'probability|confidence|alpha', /^0\.9|^9[\d.]* ?%/),
  'up factor': labelled('number', 'up (move )?factor|up move|up(?= of$|$)'),
  'down factor': labelled('number', 'down (move )?factor|down move|down(?= of$|$)'),
  volatility: labelled('number', 'volatility|sigma|vol'),
  triggers: { kind: 'number', after: /^(\w+ ){0,3}(trigger|triple)/ },
  reference: labelled('number', 'reference|around|based on|on|from(?= the)|reset to'),
  min: labelled('number', 'min|minimum|lower|lowest', NO_RATE),
  max: labelled('number', 'max|maximum|upper|highest', NO_RATE),
  'size change': labelled('number', 'size|quantity|volume'),
  tick: labelled('number', 'tick'),
  price: { kind: 'number', before: /\b(at|price|priced|price (of|is|to|be))$/, unmarked: NO_RATE },
  size: {
    kind: 'number',
    before: /\b(size|volume|quantity|buys?|sells?)( (of|is|to|should be))?$/,
    after: /^(units?|lots?|contracts?|at)\b/,
    unmarked: /^\d+$/,
  },
  party: { kind: 'text', before: /\b(party|trader|user)$|^$/ },
  order: { kind: 'text', before: /\b(order|id|reference)$/ },
  amount: { kind: 'number', unmarked: NO_RATE },
  int: { kind: 'number', unmarked: /^\w+$/ },
  float: { kind: 'number', unmarked: NO_RATE },
  longOrShortFactor: { kind: 'number', unmarked: ANY },
  duration: { kind: 'duration', unmarked: ANY },
  string: { kind: 'text', unmarked: ANY },
};

/** Values that are words. */
const WORDS: Readonly<Record<string, (text: string) => string | undefined>> = {
  cause: (text) => wordIn(text, AUCTION_CAUSES) ?? 'price',
  product: (text) => wordIn(text, ['spot']) ?? 'future',
  method: (text) => wordIn(text, ['median', 'weight']),
  status: (text) => wordIn(text.replace('canceled', 'cancelled'), ORDER_STATUSES.toReversed()),
  reason: (text) =>
    wordIn(text, REFUSAL_REASONS) ??
    REFUSAL_REASONS.find((reason) =>
      /horizon|probability|extension|factor|bound|many|tick/
        .exec(text)
        ?.some((word) => reason.includes(word)),
    ),
  side: (text) => nameMeant(/\b(buy|sell|bid|ask|offer)/.exec(text)?.[0] ?? '', ['buy', 'sell']),
  'time in force': (text) => {
    const [words = ''] =
      /\b(gtc|gtt|gfa|gfn|ioc|fok|(non.)?persistent|fill.or.kill|immediate.or.cancel)\b/.exec(
        text,
      ) ?? [];
    return nameMeant(words, ['GTC', 'GTT', 'GFA', 'GFN', 'IOC', 'FOK']);
  },
};

/** An action's table is of no use without these. */
const NEEDED = ['side', 'size', 'price', 'horizon', 'probability', 'extension', 'amount'];

export function filledIn({ phrase, example, keyword }: Phrase, guess: Guess): string {
  const [exampleText = '', ...exampleRows] = example.split('\n');
  const exampleTable = exampleRows.map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  const slots = [...phrase.matchAll(/\{(\w*)\}/g)].map(([, name]) => name!);
  const columns = exampleTable[0] ?? [];
  const isTriggers = columns.includes('extension');
  const allColumns = [
    ...new Set([
      ...columns,
      ...(isTriggers ? ['down factor', 'up factor'] : []),
      ...(columns.includes('min') ? ['reference'] : []),
    ]),
  ];
  const given = valuesFor([...slots, ...allColumns], guess.text);

  const text = textOf(phrase, exampleText, given.splice(0, slots.length));
  if (columns.length === 0) return text;
  const cells = new Map(
    allColumns.map((name, index) => [name, given[index]?.replace(/^["']|["']$/g, '')]),
  );
  const isOwnTableFit = guess.table?.[0]?.every((heading) => nameMeant(heading, allColumns));
  const table = isOwnTableFit
    ? guess.table!
    : (rowOf(cells, exampleTable, keyword !== 'Then', phrase) ?? exampleTable);
  return `${text}\n${drawTable(table).replace(/^/gm, '  ')}`;
}

function textOf(phrase: string, exampleText: string, given: (string | undefined)[]): string {
  if (phrase === exampleText) return phrase.replace(/\{\w*\}/g, (slot) => given.shift() ?? slot);
  const literals = phrase.split(/\{\w*\}/);
  const pattern = literals.map((literal) =>
    literal.replace(/[.*+?^$[\]|\\]/g, '\\$&').replace(/\((.*?)\)/g, '(?:$1)?'),
  );
  const match = new RegExp(`^${pattern.join('(.+?)')}$`, 'd').exec(exampleText);
  const places = match?.indices!.slice(1) ?? [];
  const text = places.reduceRight((filled, [from, to], index) => {
    const value = given[index];
    return value === undefined ? filled : filled.slice(0, from) + value + filled.slice(to);
  }, exampleText);
  return text
    .replace(/^((?:1|an?|one) \w+ pass)\b/, '$1es')
    .replace(/\ban? (?=(\w+)( monitoring)? auction)/, (_, cause: string) =>
      /^[aeiou]/.test(cause) ? 'an ' : 'a ',
    );
}

function rowOf(
  cells: Map<string, string | undefined>,
  [header = [], first = []]: string[][],
  isAction: boolean,
  phrase: string,
): string[][] | undefined {
  const isModelFree = !!(cells.get('up factor') ?? cells.get('down factor'));
  const usual: Record<string, string | undefined> = {
    ...Object.fromEntries(
      header.map((name, index) => [
        name,
        isAction &&
        (NEEDED.includes(name) ||
          (name === 'party' && index === 0) ||
          (name === 'order' && phrase.includes('amended')))
          ? first[index]
          : undefined,
      ]),
    ),
    ...(isModelFree &&
      isAction && { probability: undefined, 'down factor': '0.95', 'up factor': '1.1' }),
  };
  const row = [...cells].flatMap(([name, cell]) =>
    (cell ?? usual[name]) ? [[name, cell ?? usual[name]!] as const] : [],
  );
  return row.length > 0 ? [row.map(([name]) => name), row.map(([, cell]) => cell)] : undefined;
}

/** Marked values go to their roles first, and the rest in order. None is used twice. */
function valuesFor(names: readonly string[], text: string): (string | undefined)[] {
  const free = new Set(read(text).values);
  const take = (fits: (value: Value) => boolean | undefined): string | undefined => {
    const value = [...free].find(fits);
    if (!value) return undefined;
    free.delete(value);
    return value.kind === 'number' && /^[a-z]/i.test(value.text) ? count(value.text) : value.text;
  };
  const roleNames = names.map(
    (name) => ({ riskModel: 'volatility', someTriggers: 'triggers' })[name] ?? name,
  );
  const roles = roleNames.map((name) => (Object.hasOwn(ROLES, name) ? ROLES[name] : undefined));
  const found: (string | undefined)[] = [];
  const isAboutReference = /\breference\b/i.test(text) && !/\b(min|max|lower|upper)/i.test(text);
  if (isAboutReference && names.includes('reference')) {
    found[names.indexOf('reference')] = take(
      ({ kind, after }) => kind === 'number' && after === '',
    );
  }
  const passes: ((role: Role, value: Value) => boolean | undefined)[] = [
    // "The 1h horizon" is a horizon, whatever comes before it.
    (role, value) =>
      role === ROLES.horizon &&
      value.kind === role.kind &&
      /^horizon\b(?! (of|is)\b)/.test(value.after),
    (role, value) => isKind(role, value) && role.before?.test(value.before),
    (role, value) => isKind(role, value) && role.after?.test(value.after),
    (role, value) =>
      role.kind === value.kind && role.unmarked?.test(value.text) && !countsThings(role, value),
  ];
  for (const fits of passes) {
    for (const [index, role] of roles.entries()) {
      if (role) found[index] ??= take((value) => fits(role, value));
    }
  }
  const quoted = text.match(/"[^"]*"/g) ?? [];
  const strings = names.filter((name) => name === 'string').length;
  const isEachQuoted = quoted.length === strings;
  return names.map((name, index) => {
    const value = found[index];
    if (name === 'string' && (isEachQuoted || strings > 1))
      return isEachQuoted ? quoted.shift() : undefined;
    if (name === 'price' && !value)
      return priceInWords(text.toLowerCase(), names.includes('time in force'));
    if (roles[index]?.kind === 'duration') return value?.replace(/\d$/, '$&s');
    if (Object.hasOwn(WORDS, name)) return WORDS[name]!(text.toLowerCase());
    if (name === 'riskModel') return simpleModelIn(text) ?? `volatility ${value ?? '1.5'}`;
    if (name !== 'someTriggers') return value;
    const number = value ?? (/\b(no|without|removes?d?)\b/i.test(text) ? 'no' : '1');
    return `${number} ${/model.free/i.test(text) ? 'model-free ' : ''}trigger${number === '1' ? '' : 's'}`;
  });
}

/** A horizon that was typed with no unit is still the horizon. */
function isKind(role: Role, value: Value): boolean {
  return (
    role.kind === value.kind ||
    (role.kind === 'duration' && value.kind === 'number' && !/^0\.9|%/.test(value.text))
  );
}

function countsThings(role: Role, { after }: Value): boolean {
  return (
    role !== ROLES.int &&
    role.kind === 'number' &&
    /^(\w+ )?(orders?|trades?|triggers?|parties|traders|bounds?|blocks?|ticks?)\b/.test(after)
  );
}

function simpleModelIn(text: string): string | undefined {
  if (!/\b(simple|additive)\b/i.test(text)) return;
  const move = (way: string): string =>
    new RegExp(`${way}\\D{0,8}?(\\d[\\d.]*)`, 'i').exec(text)?.[1] ?? '10';
  return `moves of ${move('down')} down and ${move('up')} up`;
}

function priceInWords(text: string, isOrder: boolean): string | undefined {
  if (isOrder && /\bmarket (buy |sell )?order/.test(text)) return 'market';
  const [, way] =
    /\b(outside|beyond|above|below|inside|within)\b.*\b(bound|band|range)/.exec(text) ?? [];
  const end = /\b(below|lower|min)/.test(text) ? 'lower' : 'upper';
  return way && `1 tick ${/in/.test(way) ? 'inside' : 'outside'} the ${end} bound`;
}

function wordIn(text: string, words: readonly string[]): string | undefined {
  return words.find((word) => text.replace(/[ _]/g, '-').includes(word));
}
