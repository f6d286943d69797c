// The words that people use for each concept. A key of several concepts stands for all of them.
// Endings such as -s, -ed and -ing are dropped, unless the very form is listed.

export const LEXICON: Readonly<Record<string, string>> = {
  not: 'not, no, never, none, nothing, without, cannot, neither, nor, nobody, no longer, absent, empty, unset, undefined',
  'not create default': 'unspecified, omit, omitted, leave out, left out',
  '#number': 'zero, positive, non positive, negative, several, many, both, number of',
  market: 'market, instrument, venue, exchange, product, contract',
  future: 'future, futures, perpetual, derivative',
  spot: 'spot',
  create:
    'introduce, establish, build, register, initialise, initialize, create, creation, propose, proposal, enact, set up, setup, define, configure, exist, list a, launch, specify, deploy',
  change:
    'set the, swap, change, update, modify, modification, alter, replace, switch, reconfigure, adjust, edit, amend, amendment, reprice, increase, raise, reduce, decrease, lowered, add, double, halve, widen, tighten',
  remove: 'remove, delete, clear, disable, deactivate, drop',
  default: 'default, fallback',
  'default network': 'market monitor price default parameter, network parameter, network wide',
  network: 'network, protocol',
  query:
    'query, queried, api, market data, return, show, report, list, publish, retrieve, fetch, read, expose, display, look up',

  monitoring:
    'price monitoring, monitoring, monitor, price protection, protection, protective, circuit breaker',
  trigger:
    'parameter, setting, configuration, config, rule, trigger, triplet, triple, monitoring parameter, price monitoring parameter, price monitoring setting, price monitoring configuration, price monitoring config, price monitoring trigger',
  fire: 'cause, responsible, kick in, triggered, fire, activate, trip, hit, breach, violate, violation, break, broke, broken, exceed',
  horizon: 'horizon, time horizon, window, look back',
  probability: 'probability, probability level, confidence, confidence level, alpha',
  'model-free': 'model free',
  'model-free up': 'max up move factor, max up factor, up move factor, up factor',
  'model-free down': 'max down move factor, max down factor, down move factor, down factor',
  'risk-model': 'risk model, model, log normal, lognormal, risk parameter',
  'risk-model volatility': 'volatility, sigma, vol',
  'risk-model drift': 'drift, mu',
  bound:
    'lower limit, upper limit, collar, allowed range, valid range, bound, boundary, boundaries, band, range, corridor, valid price, allowed price, price bound, price band, price range, price limit, limits, threshold',
  max: 'max, maximum, upper, highest, ceiling, top, at most',
  min: 'min, minimum, lower, lowest, floor, bottom, shortest, at least',
  reference: 'reference, reference price, ref price, centred, centered, based on, around',
  reset: 'reset, recalculate, recompute, recentre, recenter, refresh, restart',
  history: 'history, price history',
  outside: 'outside, beyond, out of, above, below, past the',
  inside: 'inside, within, between',
  ordinal: 'first, second trigger, third, 1st, 2nd, 3rd, shorter, longer, tighter, wider, other',

  auction: 'interrupt, interruption, auction, halt, pause, call period',
  'start auction':
    'trigger an auction, trigger a price, trigger auction, trigger the auction, trigger any auction, cause an auction, result in an auction, auction is triggered, auction be triggered, auction was triggered, auction been triggered, auction gets triggered, auction triggered',
  opening: 'open, opening, initial, starting',
  start:
    'start, begin, began, begun, commence, enter, go into, goes into, went into, move into, move to, put into, initiate, transition',
  end: 'end, finish, conclude, over, complete, leave, left, exit, come out, uncross, expire, run out, done, lift',
  extend:
    'push out, pushed out, push on, postpone, delay, extend, extension, auction extension, extension period, prolong, lengthen, push back',
  length:
    'remaining time, time left, time remaining, run for, runs for, scheduled end, duration, length, last for, lasts, lasting, last, long, period, end time, scheduled, due',
  continuous:
    'live, open market, continuous, continuously, continuous trading, normal, normally, regular, regular fashion, as usual, default trading mode, normal trading, regular trading, open for trading',
  continue:
    'remaining, continue, carry on, keep, kept, stay, remain, still, ongoing, go on, running, active, in progress',
  ignore: 'ignore, stale, no effect, disregard',
  unchanged:
    'not change, not be changed, not have changed, not been changed, not affect, not be affected, not move, unchanged, unaffected, same, untouched, intact',
  resume: 'resume, back to, back in, return to, revert, reopen, restore',
  mode: 'mode, trading mode, state, trading state, phase',
  indicative:
    'indicative, indicative price, uncrossing price, uncross price, clearing price, auction price, would uncross',

  time: 'time, clock, vega time',
  pass: 'go past, goes past, roll, tick over, pass, wait, elapse, advance, later, after, go by, goes by, went by, forward, fast forward, ahead, sleep, skip, progress, move on',
  block: 'block, epoch',
  ago: 'ago, earlier, past, backwards, goes back',

  order: 'order, limit order, transaction, quote',
  'order side':
    'go long, go short, lift the offer, buy, sell, bid, ask, offer, bought, sold, purchase',
  'order time-in-force':
    'gtc, gtt, gfa, gfn, ioc, fok, persistent, non persistent, immediate or cancel, fill or kill, good till cancelled, good til cancelled, good for auction, market order, aggressive, passive, iceberg, pegged, post only',
  submit:
    'lodge, issue, sweep, seed, submit, place, send, sent, put, post, arrive, receive, come in, incoming, provide, supply, push',
  party:
    'party, parties, trader, user, participant, someone, somebody, alice, bob, carol, client, maker, taker, account',
  'party match': 'buyer, seller',
  match: 'match, cross, meet, opposite, opposing, counterparty, pair, each other',
  cancel: 'cancel, cancellation, withdraw, pull, kill, stop',
  book: 'book, order book, orderbook, depth, rest, resting, best bid, best ask, best offer',
  status: 'status, marked',
  fill: 'fill, unfilled, partially',
  trade: 'trade, trading, execute, execution, deal, print',
  happen:
    'happen, occur, take place, took place, go through, goes through, went through, generate, produce, made, make, result',
  'last-price':
    'last traded price, last trade price, last price, last trade, latest trade, latest price, most recent trade',
  size: 'size, volume, quantity, qty, unit, lot, contracts, total',
  price: 'price, priced, value',
  move: 'drop by, drop to, drops by, drops to, climb, surge, plunge, gap, move, rise, rose, fall, fell, jump, drift to, drift up, drift down, becomes, spike, crash, go up, go down, goes to',
  tick: 'tick, tick size, decimal, decimal place',

  accept:
    'pass validation, passes validation, accept, succeed, success, successful, successfully, allow, approve, valid, ok, process, commit, permit',
  refuse:
    'fail validation, complain, told that, prevent, forbid, blocked, bounce, refuse, refusal, reject, rejection, fail, failure, error, invalid, deny, denied, decline, throw, disallow, discard, exception',
  reason: 'reason, because, due to, message, saying, code, mention',

  'mark-price': 'mark price, mark, mark to market',
  candidate: 'candidate',
  method:
    'method, methodology, methodologies, calculate, calculation, compute, derive, composite, source, weight, weighted, median, average',
  frequency: 'frequency, every, interval, each',
  oracle: 'oracle, feed, external, data source',
  settle: 'settle, settlement, final price',
  terminate: 'terminate, termination, mature, maturity, expiry',
  event: 'event, emit, announce, notify, notification, signal, broadcast, alert',
  significant: 'significant price change, significant price move, significant change, significant',

  governance: 'governance, vote',
  suspend: 'suspend, suspension, freeze',
  close: 'close, closure, shut',
  closeout: 'closeout, close out, closed out, liquidate, liquidation, distressed, bankrupt',
  liquidity: 'liquidity, stake, commitment, lp',
  margin: 'margin, collateral, balance, position',
  deposit: 'deposit, fund, top up, credit, pay in, paid',
  insurance: 'insurance, pool',
};

/** One of a family half stands for another. */
export const AKIN = [
  'end terminate cancel close',
  'change move reset unchanged',
  'continue unchanged',
  'create submit',
  'time length end',
  'trade side match fill',
  'continue continuous resume',
  'start opening happen',
  'trigger bound monitoring horizon probability',
  'auction suspend',
  'cancel remove refuse',
  'inside accept',
  'outside fire',
  'price mark-price last-price reference',
].map((family) => family.split(' '));

/** A wording means something else without these. */
export const PIVOTS = ['end', 'extend', 'block', 'event', 'default'];

/** These come up whatever the subject. */
export const EVERYDAY =
  `party happen time reason deposit create change remove query submit start end continue reset move ago
  status mode opening size length ordinal min max inside outside method default close frequency`.split(
    /\s+/,
  );

export const FILLERS = `a an the this that these those it its i we you my our their they he she there here
  is are was were be been being am has have had having do does did get gets got should shall must will would can could may might
  expect expected see seen observe check verify assert ensure confirm want try attempt let s
  of in on at to for from by with into onto as and or but so then when given if while during until than which whose who what where how about per via
  now currently current already just only also again exactly approximately about immediately yet any all both some another more further
  following follows such like using use uses used equal equals set called named up down out off
  new next previous latest recent original existing single simple standard based level own respectively accordingly correctly properly engine system
  look looks told respond responds reflect reflects appear appears own properly immediately go goes went`;
