// What 0032-PRIM requires, in our own words. Tags, the referee, faults, reports and docs all read it.

export const SPEC_URL =
  'https://github.com/vegaprotocol/specs/blob/master/protocol/0032-PRIM-price_monitoring.md';

/** The spec's headings. */
export type Section =
  | 'Summary'
  | 'Guide-level explanation'
  | 'Model-based triggers'
  | 'Model-free triggers'
  | 'Network'
  | 'Hard-coded'
  | 'View from the Vega side'
  | 'View from the price monitoring engine side'
  | 'View from quant library side'
  | 'Acceptance Criteria';

export interface Requirement {
  readonly wording: string;
  /** What a finding says of a venue that breaks it. */
  readonly failure: string;
  readonly section: Section;
  /** The criteria that it serves, by their number for futures. Spot twins are implied. */
  readonly criteria: readonly number[];
  /** How we read the text, where it could be argued. */
  readonly reading?: string;
}

const GUIDE = 'Guide-level explanation';
const ENGINE = 'View from the price monitoring engine side';
const QUANT = 'View from quant library side';

const catalogue = {
  'triggers-accepted': {
    wording: 'A market takes valid triggers of either kind or both, at creation and in an update.',
    failure: 'A market does not take valid triggers.',
    section: 'Acceptance Criteria',
    criteria: [7, 41, 42],
  },
  'triggers-queried': {
    wording: "A query gives all of a market's triggers, with their present parameters.",
    failure: 'A market does not list the triggers that it was given.',
    section: 'Acceptance Criteria',
    criteria: [1],
  },
  'positive-horizon': {
    wording: 'A horizon of zero or less is an error, in either kind of trigger.',
    failure: 'A horizon of zero or less is accepted.',
    section: 'Model-based triggers',
    criteria: [15],
  },
  'probability-range': {
    wording: 'A probability under 0.9, or of 1 or more, is an error.',
    failure: 'A probability outside the allowed range is accepted.',
    section: 'Model-based triggers',
    criteria: [16],
  },
  'positive-extension': {
    wording: 'An auction extension of zero or less is an error, in either kind of trigger.',
    failure: 'An extension of zero or less is accepted.',
    section: 'Model-based triggers',
    criteria: [17],
  },
  'factor-range': {
    wording: 'An up factor of 1 or less is an error, and so is a down factor of 1 or more.',
    failure: 'A factor on the wrong side of 1 is accepted.',
    section: 'Model-free triggers',
    criteria: [],
  },
  'most-triggers': {
    wording: 'Giving a market more than 100 model-based triggers is an error.',
    failure: 'The limit of 100 triggers is not kept.',
    section: 'Hard-coded',
    criteria: [7],
    reading: 'If the default has more, either it or a market that takes it must be refused.',
  },
  'default-triggers': {
    wording:
      "A new market that names no triggers takes the network's default as it then stands, and no other market does.",
    failure: "The network's default triggers are applied wrongly.",
    section: 'Network',
    criteria: [10],
    reading: 'The default is for proposals. An update that names no triggers keeps those it has.',
  },
  'price-history': {
    wording:
      'The history holds the accepted mark prices and nothing else, by every method, as far back as the longest horizon.',
    failure: 'The history of mark prices loses a price, or holds a wrong one.',
    section: ENGINE,
    criteria: [39],
  },
  'reference-price': {
    wording:
      "A trigger's reference is the latest price that is at least its horizon old, or else the earliest.",
    failure: 'The bounds are around the wrong reference price.',
    section: ENGINE,
    criteria: [39, 43],
    reading:
      'A price exactly one horizon old counts. The reference is that price itself, not the nearest tick, and it moves on during an auction too.',
  },
  'model-based-bounds': {
    wording:
      "A model-based trigger allows the range that its own market's risk model gives for its horizon and probability, as factors or as offsets.",
    failure: "The bounds are not the range that the market's risk model gives.",
    section: QUANT,
    criteria: [],
  },
  'model-free-bounds': {
    wording:
      'A model-free trigger allows exactly the reference times its down factor to the reference times its up factor, ends included.',
    failure: "The bounds are not exactly the reference times the trigger's factors.",
    section: 'Summary',
    criteria: [43],
  },
  'bounds-published': {
    wording: 'While a market trades, its market data gives the bounds of every trigger.',
    failure: 'Market data does not give each trigger its own bounds.',
    section: QUANT,
    criteria: [],
  },
  'valid-price-proceeds': {
    wording:
      'A transaction or a mark price inside every bound goes ahead, with no auction and no refusal.',
    failure: 'A price inside the bounds is refused, or starts an auction.',
    section: GUIDE,
    criteria: [6, 43],
  },
  'transaction-checked': {
    wording:
      'No transaction of any kind trades with an arrival price outside the bounds of any trigger.',
    failure: 'An order trades outside the bounds.',
    section: 'Summary',
    criteria: [3, 6],
  },
  'atomic-check': {
    wording: 'A transaction that breaches a bound trades nothing, and leaves the book as it was.',
    failure: 'An order that breaches a bound still trades in part, or changes the book.',
    section: GUIDE,
    criteria: [3, 6],
  },
  'persistent-order': {
    wording:
      'A breaching transaction that is valid in an auction starts a price auction, and takes part in it.',
    failure: 'A persistent order outside the bounds is not taken into an auction.',
    section: GUIDE,
    criteria: [6],
  },
  'non-persistent-order': {
    wording:
      'A breaching transaction that is not valid in an auction is rejected, and the market carries on as it was.',
    failure: 'A non-persistent order outside the bounds is not simply rejected.',
    section: GUIDE,
    criteria: [3],
    reading:
      'A GFN order is not valid in an auction, so it is rejected like an IOC or FOK order, and starts none.',
  },
  'significant-change-event': {
    wording: 'A breach that starts an auction is announced as a significant price change.',
    failure: 'An auction starts with no significant price change announced.',
    section: GUIDE,
    criteria: [],
  },
  'mark-price-checked': {
    wording:
      'A mark price candidate outside the bounds of any trigger is discarded, and starts a price auction.',
    failure: 'A mark price candidate outside the bounds is accepted, or starts no auction.',
    section: 'View from the Vega side',
    criteria: [40],
  },
  'mark-price-in-auction': {
    wording: 'Mark price candidates that come during a price auction are discarded.',
    failure: 'The mark price changes during a price auction.',
    section: 'View from the Vega side',
    criteria: [40],
  },
  'uncrossing-mark-price': {
    wording: 'The price at which a price auction uncrosses is the next mark price.',
    failure: 'The uncrossing price does not become the mark price.',
    section: 'View from the Vega side',
    criteria: [],
    reading:
      'It is set by the end of the block in which the auction ends, and does not wait for an update to fall due.',
  },
  'trigger-order': {
    wording:
      'Triggers are checked by rising horizon and then by falling probability, and only the first that is breached fires.',
    failure: 'The wrong trigger fires when several are breached.',
    section: ENGINE,
    criteria: [20],
  },
  'auction-length': {
    wording:
      'A price auction starts at once, and runs for the extension of the trigger that fired.',
    failure: "A price auction does not run for its trigger's extension.",
    section: ENGINE,
    criteria: [6, 20],
    reading:
      'The spec lists no extension for a model-free trigger, but its auction has "the extension period defined for the corresponding trigger". So the protocol gives every trigger one.',
  },
  'minimum-auction-length': {
    wording: "A price auction lasts at least the network's minimum.",
    failure: "The network's minimum auction length is not applied rightly.",
    section: ENGINE,
    criteria: [],
    reading:
      'The minimum is for the auction as a whole. An extension adds its own length, however short (008).',
  },
  'auction-extension': {
    wording:
      "When a period is over, an indicative price outside a remaining trigger's bounds adds that trigger's extension.",
    failure: 'A price auction is not extended as its indicative price demands.',
    section: ENGINE,
    criteria: [8, 20, 21],
    reading: 'The remaining triggers are those of either kind that have not fired in this auction.',
  },
  'stale-trigger': {
    wording: "A trigger is ignored once the auction's periods add up to more than its horizon.",
    failure: 'A trigger is ignored too soon in a long auction, or too late.',
    section: 'Acceptance Criteria',
    criteria: [9],
  },
  'auction-end': {
    wording:
      'When a period is over and no remaining bound is breached, the book uncrosses if it can, and trading resumes.',
    failure: 'A price auction does not end and uncross when it is due to.',
    section: ENGINE,
    criteria: [5, 6, 21],
  },
  'any-trading-mode': {
    wording:
      'After the opening, an auction of any other kind is extended rather than uncross outside the bounds.',
    failure: 'An auction of another kind is not held back by the bounds.',
    section: 'Summary',
    criteria: [],
    reading:
      'The spec asks for protection "with any valid trading mode", and makes `auctionExtension` an extension where the market "is already in auction mode". A suspension is such an auction.',
  },
  'bounds-at-opening': {
    wording: 'From the moment that a market opens, it has bounds around its opening price.',
    failure: 'A market does not open with bounds around its opening price.',
    section: ENGINE,
    criteria: [],
  },
  'reset-after-auction': {
    wording:
      'After a price auction the history restarts from the last traded price, and every trigger applies again.',
    failure: 'The bounds do not start again from the last trade after a price auction.',
    section: ENGINE,
    criteria: [5],
  },
  'reset-on-update': {
    wording:
      'Any change to the model-based triggers or the risk model clears the history, and gives new bounds at once.',
    failure: 'An update of the triggers or the risk model does not reset the bounds.',
    section: 'Model-based triggers',
    criteria: [11, 12],
  },
  'update-in-auction': {
    wording:
      'Such a change in a price auction keeps its end, lets no trigger extend it, and applies from its uncrossing.',
    failure: 'An update during a price auction is handled wrongly.',
    section: 'Model-based triggers',
    criteria: [13, 14],
  },
  'settlement-unchecked': {
    wording: 'A settlement price outside the bounds stands, and starts no auction.',
    failure: 'A settlement price is held to the bounds.',
    section: 'Acceptance Criteria',
    criteria: [18],
    reading: "The protocol shows that it stands: it is the settled market's mark price.",
  },
  'network-trade-unchecked': {
    wording:
      "The network's order in a closeout starts no auction, wherever the book would fill it.",
    failure: "The network's trade in a closeout starts an auction.",
    section: 'Acceptance Criteria',
    criteria: [19],
  },
} as const satisfies Record<string, Requirement>;

export type RequirementName = keyof typeof catalogue;

export const requirements: Readonly<Record<RequirementName, Requirement>> = catalogue;
export const REQUIREMENT_NAMES = Object.keys(catalogue) as RequirementName[];

export function isRequirement(name: string): name is RequirementName {
  return Object.hasOwn(catalogue, name);
}

/** Under these, a price beyond a bound was seen to be stopped. */
export const ON_BREACHES: readonly RequirementName[] = [
  'atomic-check',
  'persistent-order',
  'non-persistent-order',
  'auction-extension',
];
/** Under these, a price met bounds that the referee knew. The rest test terms, listings or timing. */
export const ON_PRICES: readonly RequirementName[] = [
  ...ON_BREACHES,
  'valid-price-proceeds',
  'transaction-checked',
  'mark-price-checked',
  'any-trading-mode',
];

export function pricesJudged(tested: Partial<Record<RequirementName, number>>): number {
  return ON_PRICES.reduce((sum, name) => sum + (tested[name] ?? 0), 0);
}

export function specLink(section: Section): string {
  return `${SPEC_URL}#${section.toLowerCase().replaceAll(' ', '-')}`;
}
