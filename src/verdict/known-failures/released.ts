// Lists of earlier releases name the suite's scenarios as they were then. This carries them over.
import { catalogue, shortCode } from '../../spec/criteria.js';
import { formatSubject, type Subject } from './list.js';

const SHIPPED = /^(?:\.\/)?features\/(?:criteria|rules|protections|departures)\//i;

/** The criteria whose scenarios asked for more than the spec does, by their number for futures. */
const CORRECTED = [3, 7, 11, 12, 15, 16, 17, 18, 19, 39, 40, 41, 42, 43];

/** Outlines whose Examples have other cells now. There, a row is known by its name and product. */
const RECUT = [
  /003-023-.* \| None of it trades/i,
  /01[12]-03[01]-.* \| A change to/i,
  /019-.* \| A trader is closed out/i,
  /log-normal-bounds.* \| Volatility 1.5 and drift/i,
  /batches.* \| A batch that would uncross at/i,
  /insurance.* \| A successor is refused/i,
];

const MONITORING = 'features/rules/monitoring';
const ROUNDING = `${MONITORING}/rounding.feature`;
const REAL_NUMBERS = `${MONITORING}/real-numbers.feature`;
const D9 = 'features/departures/d9-leaving-an-auction.feature';

/** How an entry starts, and how a scenario that has its place, or shows the same fault, does. */
export const SUCCESSORS: readonly (readonly [entry: string, scenario: string])[] = [
  [
    `${MONITORING}/worked-example.feature | 111 breaks both`,
    `${MONITORING}/worked-example.feature | 112 breaks both`,
  ],
  [
    'features/protections/worked-example.feature | 111 is outside both',
    'features/protections/worked-example.feature | 112 is outside both',
  ],
  [
    `${MONITORING}/reference-price.feature | The longest horizon's reference`,
    'features/departures/d4-history-window.feature | One price is older',
  ],
  [
    `${MONITORING}/trigger-order.feature | The shortest horizon fires first`,
    'features/departures/d5-trigger-order.feature | A price breaches both',
  ],
  [
    `${MONITORING}/mark-price-candidates.feature | Prices that arrive in the auction`,
    `${D9} | An oracle reports during the auction`,
  ],
  ['0032-PRIM-024', `${D9} | A spot market opens away`],
  ['0032-PRIM-024', `${MONITORING}/spot-markets.feature | A spot market's history starts`],
];

/** The same, for those of 0.2.0. */
export const LATER_SUCCESSORS: typeof SUCCESSORS = [
  [`${MONITORING}/worked-example.feature`, '89 breaks', '88 breaks'],
  ['features/protections/worked-example.feature', '89 is outside', '88 is outside'],
  [ROUNDING, 'With a tick of 5, 1040 trades and 1045', 'With a tick of 5, 1040 trades'],
  [ROUNDING, 'With a tick of 5, 960 trades and 955', 'With a tick of 5, 960 trades'],
  ...['1041.9', '959.5'].map((price) => [ROUNDING, `With a tick of 5, a mark price of ${price}`]),
  ...['0.000001', '1'].map((tick) => [REAL_NUMBERS, `With a tick of ${tick}, the model allows`]),
].map(([file, was, is = was]) => [`${file} | ${was}`, `${file} | ${is}`]);

/** What 0.2.0 asked more of than the spec does: criteria for futures, and the names of features. */
const LOOSENED = {
  criteria: [5, 8, 11, 12, 15, 17, 19, 39],
  features:
    /\/(?:0(?:05|08|15|17|19|39)-.*|d9-.*|batches|closeouts|combined-auctions|governance|margin|worked-example|after-an-auction|mark-price-candidates|minimum-auction-length|real-numbers|rounding|spot-markets|stale-triggers)\.feature$/i,
};

export function isShipped(uri: string): boolean {
  return SHIPPED.test(uri);
}

/** The starts of `FILE | scenario` that the entry also stands for. */
export function successorsOf(subject: Subject, version: 1 | 2): string[] {
  const entry = formatSubject(subject).replace(/^\.\//, '');
  const successors = [...(version === 1 ? SUCCESSORS : []), ...LATER_SUCCESSORS]
    .filter(([start]) => entry.toLowerCase().startsWith(start.toLowerCase()))
    .map(([, successor]) => successor);
  const isRecut = version === 1 && isShipped(entry) && RECUT.some((outline) => outline.test(entry));
  const row = isRecut ? /^.*? \[(?:product = \w+)?/.exec(entry)?.[0] : undefined;
  return row === undefined ? successors : [...successors, row];
}

/** Whether a venue that has not changed may have outgrown an entry of 0.1.0. */
export function wasCorrected(subject: Subject): boolean {
  return subject.kind === 'scenario' ? isShipped(subject.uri) : isAmong(CORRECTED, subject);
}

/** The same, for one of 0.2.0. Flows have changed too, so any objection may have gone. */
export function wasLoosened(subject: Subject): boolean {
  if (subject.kind === 'scenario')
    return isShipped(subject.uri) && LOOSENED.features.test(subject.uri);
  return subject.kind === 'requirement' || isAmong(LOOSENED.criteria, subject);
}

function isAmong(numbers: readonly number[], subject: Subject): boolean {
  const criterion = catalogue.find(({ code }) => 'code' in subject && code === subject.code);
  const codes = criterion ? [criterion.code, criterion.twin ?? ''] : [];
  return codes.some((code) => numbers.includes(Number(shortCode(code))));
}
