// What 0032-PRIM leaves open. No gate may tell these readings apart.
import type { RequirementName } from './requirements.js';

export interface OpenPoint {
  readonly question: string;
  /** The requirement that it lies beside. */
  readonly beside: RequirementName;
  /** Each allowed reading, by name. The reference engine takes the first. */
  readonly readings: Readonly<Record<string, string>>;
}

const catalogue = {
  'refusal-reason': {
    question: 'What does an error say?',
    beside: 'triggers-accepted',
    readings: {
      specific: 'It names the cause, and for a breach the bound and the price',
      generic: 'It gives any reason, and no more',
    },
  },
  'extreme-values': {
    question: 'Must a venue take a large drift, fractions of a second or 18 decimals?',
    beside: 'triggers-accepted',
    readings: { taken: 'It takes them, and gets them right', refused: 'It refuses them' },
  },
  'listing-order': {
    question: 'In what order does market data list triggers, bounds and the book?',
    beside: 'triggers-queried',
    readings: { 'as-checked': 'Triggers as given, and the rest in priority', any: 'In any order' },
  },
  'probability-of-0.9': {
    question: 'Is a probability of 0.9 valid? The parameters say yes, and criterion 016 no',
    beside: 'probability-range',
    readings: { refused: 'No', taken: 'Yes' },
  },
  'down-factor-of-0': {
    question: 'Is a down factor of 0 or less valid?',
    beside: 'factor-range',
    readings: { refused: 'No', taken: 'Yes' },
  },
  'what-is-capped': {
    question: 'What else does the cap of 100 hold for?',
    beside: 'most-triggers',
    readings: {
      'each-kind': "Model-free triggers, counted apart, and the network's default",
      together: 'Both kinds, counted together',
      'nothing-else': 'Nothing, but no market can be made from a longer default',
    },
  },
  'empty-list': {
    question: 'Does a market with an empty list of triggers name none?',
    beside: 'default-triggers',
    readings: { unmonitored: 'It is not monitored', default: 'It takes the default' },
  },
  'candidate-timing': {
    question: 'When is a mark price candidate made?',
    beside: 'price-history',
    readings: { 'block-end': 'At the end of a block', 'any-time': 'After any command too' },
  },
  'prices-of-one-instant': {
    question: 'What does the history hold when one instant has several prices?',
    beside: 'price-history',
    readings: { mean: 'Their mean', last: 'The last', first: 'The first' },
  },
  'year-length': {
    question: 'How long is the year of a horizon?',
    beside: 'model-based-bounds',
    readings: { julian: '365.25 days', calendar: '365 days, or anything up to 366' },
  },
  'bound-rounding': {
    question: 'How are bounds rounded?',
    beside: 'model-based-bounds',
    readings: {
      inwards: 'Market data rounds them inwards to the tick, and prices meet the exact range',
      unrounded: 'Not at all',
      nearest:
        'A model-based bound is rounded to the nearest tick, but never shuts out a valid price',
      outwards: 'A model-based bound is rounded outwards, by less than a tick',
    },
  },
  'negative-bound': {
    question: 'Can an additive bound be negative?',
    beside: 'model-based-bounds',
    readings: { zero: 'No, it stops at 0', negative: 'Yes' },
  },
  'bounds-in-auction': {
    question: 'Which bounds does market data give during an auction?',
    beside: 'bounds-published',
    readings: { remaining: 'Those of the triggers that have not fired', any: 'Any, or none' },
  },
  'fills-checked': {
    question: "Which of an order's fills are checked?",
    beside: 'transaction-checked',
    readings: { every: 'Every one', last: 'The last, which is the arrival price' },
  },
  'unfillable-fok': {
    question: 'Is an FOK order that cannot be filled checked?',
    beside: 'non-persistent-order',
    readings: { unchecked: 'No, it is just stopped', checked: 'Yes, so it may be refused' },
  },
  'rejected-status': {
    question: 'What status does an order get when it is rejected for a breach?',
    beside: 'non-persistent-order',
    readings: { stopped: 'Stopped', cancelled: 'Cancelled or rejected' },
  },
  'other-events': {
    question: 'Is anything else announced as a significant price change?',
    beside: 'significant-change-event',
    readings: { extensions: 'An extension', rejections: 'A rejection too, or neither' },
  },
  'oracle-in-auction': {
    question: "Is an oracle's value lost if it comes during an auction?",
    beside: 'mark-price-in-auction',
    readings: { kept: 'No, it counts in later candidates', lost: 'Yes' },
  },
  'model-free-order': {
    question: 'Where does a trigger come among those of its horizon, if probability does not say?',
    beside: 'trigger-order',
    readings: { last: 'Model-free ones last, and equals as given', any: 'Anywhere' },
  },
  'minimum-length-timing': {
    question: 'When is an auction stretched to the minimum length?',
    beside: 'minimum-auction-length',
    readings: {
      'first-period': 'Its first period is, and extensions add to that',
      whole: 'Only if its periods add up to less',
    },
  },
  'end-instant': {
    question: 'Is a period over at the very instant of its end?',
    beside: 'auction-end',
    readings: { after: 'No, only after it', at: 'Yes' },
  },
  'late-review': {
    question: 'What if the clock jumps past the end of an extension too?',
    beside: 'auction-extension',
    readings: {
      'one-a-block': 'A block makes one extension',
      'catch-up': 'It makes all that are due',
    },
  },
  'auction-age': {
    question: 'Does waiting for a late block, or for the minimum length, make a trigger stale?',
    beside: 'stale-trigger',
    readings: {
      'to-its-end': "The price auction's periods count, with the stretch to the minimum",
      periods: "Only the triggers' extensions count",
      elapsed: 'All the time since the start counts',
    },
  },
  'uncrossing-price': {
    question: 'Where does a book uncross when several prices trade the most?',
    beside: 'auction-end',
    readings: { midpoint: 'At their midpoint, rounded down to the tick', any: 'At any of them' },
  },
  'uncrossing-mark-timing': {
    question: 'When does the uncrossing price become the mark price?',
    beside: 'uncrossing-mark-price',
    readings: { 'at-once': 'As the auction ends', 'block-end': 'At the end of that block' },
  },
  'holding-other-auctions': {
    question: 'How does a trigger keep an auction of another kind from uncrossing?',
    beside: 'any-trading-mode',
    readings: {
      'by-kind': "A price auction takes a batch's place, and any other is extended",
      extended: 'A batch is extended too',
      replaced: "A price auction takes a suspension's place too",
    },
  },
  'after-other-auctions': {
    question: 'Does an auction that no trigger took part in restart the history?',
    beside: 'any-trading-mode',
    readings: { restarts: 'Yes', continues: 'No' },
  },
  'opening-price': {
    question: 'Which price opens the history, and are there bounds before it?',
    beside: 'bounds-at-opening',
    readings: {
      'mark-price': 'The first mark price. Until then the first indicative price gives bounds',
      uncrossing: 'The uncrossing price',
    },
  },
  'price-after-update': {
    question: 'Which price restarts the history after an update?',
    beside: 'reset-on-update',
    readings: { 'mark-price': 'The mark price', 'last-trade': 'The last traded price' },
  },
  'model-free-update': {
    question:
      'Does a change to model-free triggers alone clear the history? The rule stands above them, and 011 names only the other list',
    beside: 'reset-on-update',
    readings: { clears: 'Yes', keeps: 'No, though the new factors apply at once' },
  },
  'idle-update': {
    question: 'Does an update that changes no trigger and no risk parameter clear the history?',
    beside: 'reset-on-update',
    readings: { keeps: 'No', clears: 'Yes' },
  },
  'network-order-price': {
    question: "May the network's order trade outside the bounds?",
    beside: 'network-trade-unchecked',
    readings: { anywhere: 'Yes', inside: 'No, it is held to them' },
  },
  'last-traded-price': {
    question: "Can the network's trade be the last traded price, from which the history restarts?",
    beside: 'reset-after-auction',
    readings: { 'parties-only': 'No', 'network-too': 'Yes, though it is no mark price candidate' },
  },
  'governance-close': {
    question: 'How does governance close a market?',
    beside: 'settlement-unchecked',
    readings: {
      'at-once': 'With no uncrossing, and a future at any price or none',
      any: 'In any way',
    },
  },
  // What 0032-PRIM takes as given.
  'order-book': {
    question: 'How does the book match, and which orders does it take?',
    beside: 'transaction-checked',
    readings: { reference: 'As the reference venue does', any: 'In any way' },
  },
  'mark-price-method': {
    question: 'How is a mark price candidate worked out?',
    beside: 'price-history',
    readings: { reference: 'As the reference venue does', any: 'In any way' },
  },
  'market-lifecycle': {
    question: 'How does a market open and close, and what else does it refuse?',
    beside: 'bounds-at-opening',
    readings: { reference: 'As the reference venue does', any: 'In any way' },
  },
  'other-protections': {
    question: 'What do the other protections do where their own texts are silent?',
    beside: 'any-trading-mode',
    readings: { reference: 'As the reference venue does', any: 'Anything' },
  },
} as const satisfies Record<string, OpenPoint>;

export type OpenPointName = keyof typeof catalogue;

export const openPoints: Readonly<Record<OpenPointName, OpenPoint>> = catalogue;
export const OPEN_POINT_NAMES = Object.keys(catalogue) as OpenPointName[];
