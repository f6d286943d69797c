// 0032-PRIM and nothing else, in the spec's order. Each "§" names a heading of the spec, and
// quotation marks hold its words. Square brackets hold a requirement, as `prim criteria` lists it,
// and the criteria that it serves.
// A name in round brackets is a point that the spec leaves open, where we take one reading.
//
// To find a criterion, search for its number. A spot criterion is under its twin for futures.

/** § Summary: starting and extending an auction, and its minimum length. */
export * from './1-auction.js';
/** § Parameters: the two kinds of trigger, their limits, and the network's default. */
export * from './2-parameters.js';
/** § Parameters: what a change to the triggers or the risk model resets. */
export * from './3-updates.js';
/** § View from the Vega side: each transaction, each mark price, and the end of an auction. */
export * from './4-market-side.js';
/** § View from the price monitoring engine side: the check, the order of triggers, extensions. */
export * from './5-price-monitor.js';
/** § View from the price monitoring engine side: the history, and the reference price. */
export * from './6-price-history.js';
/** § View from quant library side: the range of valid prices around a reference price. */
export * from './7-quant-library.js';
