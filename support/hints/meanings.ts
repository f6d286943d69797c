// Other ways in which people say each phrase. Only their concepts count: see lexicon.ts.
// A phrase that is not here is found by its own words.

export const MEANINGS: Readonly<Record<string, string>> = {
  'a {product} market with {riskModel} and the triggers:': `a market with a trigger; a market with price monitoring;
    create a market with horizon 1h probability 0.99 extension 5m; a trigger with horizon 1h probability 0.99 extension 5m;
    a model-free trigger with up factor 1.1 and down factor 0.9; the following triggers; a market;
    a market with horizon 0; a market with probability 1; a market with extension 0; create a market with a model-free trigger;
    a risk model with volatility 1; a market with bounds of 95 to 110; a market allows moves between 0.9 and 1.1 over 1h; create a trigger; a 1h trigger`,
  'a {product} market with {riskModel} and {someTriggers}': `create a market with 100 triggers; a market with no triggers;
    a market with no price monitoring; a market with a risk model with volatility 1; create a market; a spot market; a future market; 100 triggers`,
  'a {product} market with {riskModel} and the default triggers': `create a market with no triggers specified;
    create a market with default triggers; a market with default price monitoring`,
  'the next market has:': `the tick size is 1; the market has 2 decimals; the opening auction lasts 5m; a market named "x"`,
  'we turn to the market {string}': `switch to market "x"; select the market "x"`,
  'the triggers are changed to:': `change the triggers; change the market's trigger to horizon 1h probability 0.99 extension 5m;
    change the horizon to 1h; change the probability to 0.9; change the extension to 5m; change the price monitoring;
    change a model-free trigger with up factor 1.1 and down factor 0.9; change the market; governance changes the market's triggers in the auction`,
  'the triggers are changed to {someTriggers}': `change the market to 100 triggers; remove the triggers; remove price monitoring`,
  'the risk model is changed to {riskModel}': `change the risk model; change the market's volatility to 2; change the drift to 1;
    change the interest rate to 1; change tau to 1; change the risk aversion to 1; change sigma to 1; change mu to 1`,
  'the market in {string}': `load a market from the file "x"; a market definition in JSON`,
  'the market does not exist': `the market is not created; no market`,
  "the network's default triggers are:": `the network parameter is changed; the default triggers; change the default price monitoring;
    the default trigger has horizon 1h probability 0.99 extension 5m`,
  "the network's default is {someTriggers}": `the network has no default triggers`,
  'the minimum auction length is {duration}': `the network parameter min auction length is 5m; auctions last at least 5m; the minimum auction length`,
  'the mark price is updated every {duration}': `the mark price update frequency is 5s`,

  '{duration} pass(es)': `wait 5m; time passes; time advances by 5m; the clock moves 5m; 5m later; wait until the auction ends; the auction ends;
    the auction period passes; the extension ends; the extension passes; the horizon passes; the auction is left to run; the auction runs for 5m; the time is 5m; the network moves ahead 5m`,
  '{duration} pass(es) in blocks of {duration}': `10 blocks pass; the network moves ahead 10 blocks; time passes 5m in steps of 1s`,
  'the block ends': `the next block starts; a block passes; the mark price is updated; a block is produced`,

  'these orders arrive:': `submit an order; a party submits a buy order for 1 at 100; a party buys 1 at 100; submit a GTC order at 100;
    the following orders; the book has these orders; the book has a sell order at 100; a resting order; a buy order at 100; an IOC order; a market order;
    submit an order outside the bounds; an order breaches the trigger; submit an order inside the bounds; submit orders in the auction;
    an order would trade at 100; the network submits an order; a network trade at 100`,
  'these orders are amended:': `change the order; a party changes the order's price to 100; change the order's size to 5`,
  'the order {string} is cancelled': `cancel the order; a party cancels the order "x"; remove the order`,
  'a buyer and a seller meet at {price}': `a trade happens at 100; two parties trade at 100; matching orders are submitted at 100; orders cross at 100;
    the price moves to 100; a trade at price 100; a trade outside the bounds; a price breaches the bounds; a trade at 100 triggers an auction; the market is in a price monitoring auction;
    an auction starts; the indicative price is 100; the price moves by 5%; a trade breaches the trigger`,
  'a buyer and a seller meet at {price} for {size}': `two parties trade size 10 at 100; matching orders of size 10 are submitted at 100; a trade of size 10 happens at 100`,
  'the market opened at {price}': `the opening auction ends at price 100; the opening auction ends; the reference price is 100; the mark price is 100;
    the last traded price is 100; the opening price is 100; the market trades continuously at 100; the market is in continuous mode; the market starts at 100;
    the price is 100; the market is open; the market trades at 100`,

  "the next market's mark price is by {method} of:": `the mark price method is median; the market's mark price comes from an oracle; the mark price method`,
  'the mark price is changed to be by {method} of:': `change the mark price method`,
  'the mark price is changed to be the last trade': `the mark price method is the last trade`,
  'the oracle {string} reports {price}': `the oracle submits a price of 100; a mark price candidate of 100 arrives; a mark price update of 100 arrives;
    a mark price candidate outside the bounds; an oracle price of 100`,
  'trading moves the mark price to {price}': `the mark price moves to 100; the mark price is changed to 100; the reference price becomes 100; the mark price history has 100`,
  'trading is terminated': `terminate the market; the market expires; the oracle terminates trading`,
  'a settlement price of {price} arrives': `the market settles at 100; the oracle submits a settlement price of 100; a settlement price outside the bounds`,
  'the mark price is {price}': `the mark price remains 100; the mark price is unchanged; the mark price is changed to 100; the mark price candidate is refused;
    the mark price candidate is accepted; the mark price does not move; the price is 100`,

  'it is accepted': `the order is accepted; the market is created; the market creation is accepted; the change is accepted; there is no error;
    the order is not refused; the trigger is accepted; the request succeeds; the proposal passes`,
  'it is refused': `the order is refused; an error; an error is returned; the market creation is refused; the change is refused; the order is not accepted;
    the trigger is refused; the request fails; the IOC order is cancelled; the market is not created`,
  'it is refused as {reason}': `refused with the reason "x"; the error is "x"; the order is refused because of the bounds; refused because of the horizon;
    refused because of the probability; refused because of the extension; refused because of too many triggers; the order is refused by price monitoring`,
  'it is refused because {price} is outside {price} to {price}': `the order is refused because 100 is outside the bounds 90 to 95`,

  'the market trades continuously': `the market is in continuous mode; the mode is continuous; the market remains continuous; the auction ends; the market ends the auction;
    trading resumes; trading continues; the market resumes continuous trading; the market is open; no auction starts; the market remains in its mode; the mode is unchanged; the price monitoring auction is over`,
  'the market is not in an auction': `no auction; no auction starts; the market does not enter a price monitoring auction; the auction ends; no trigger fires;
    the order does not trigger an auction; trading is not halted; the market is not in auction mode; no bound is breached; price monitoring does not fire`,
  'the market is terminated': `trading is terminated; the market's mode is terminated; the market is closed`,
  'the market is settled': `the market settles at 100; the market's mode is settled`,
  'the market is in a(n) {cause} auction': `the market is in auction; the market is in a price monitoring auction; an auction starts; the market enters an auction;
    the mode is auction; the market remains in auction; the auction continues; the auction does not end; the market is in the opening auction;
    price monitoring fires; the order triggers an auction; the market does not trade continuously; a liquidity auction; the market is suspended; continuous trading ends; trading is halted; the auction's trigger is price`,
  'the market is in a(n) {cause} auction of {duration}': `the auction lasts 5m; the auction's duration is 5m; a price monitoring auction of 5m starts; the market enters an auction for 5m;
    the auction ends in 5m; the auction ends after 5m; the auction's end time is unchanged; the auction's end is unchanged; the total auction length; the auction lasts the trigger's extension; the auction lasts at least 5m; the auction has 5m left`,
  'the market is in a(n) {cause} auction with no set end': `the auction has no end time; the auction is indefinite`,
  'the auction began {duration} ago': `the auction's start time`,
  'the auction was extended by {duration}': `the auction is extended; the extension lasts 5m; the auction is extended by the second trigger's extension; the auction's end moves by 5m; 5m are added to the auction`,
  'the auction was extended by {cause} monitoring': `the auction is extended; the auction is extended by the trigger; the extension's reason is price monitoring`,
  'the auction has not been extended': `no extension; the auction ends with no extension; the trigger does not extend the auction; the trigger is ignored; the stale trigger is skipped; the bounds do not extend the auction`,
  'the indicative price is {price} for {size}': `the indicative price is 100; the indicative volume is 10; the indicative price is outside the bounds`,

  'the triggers are:': `query the triggers; the market has a trigger with horizon 1h probability 0.99 extension 5m; the market has the default triggers;
    the API shows the market's triggers; the market has a model-free trigger; the trigger's horizon is 1h; the trigger's probability is 0.99; the triggers are unchanged`,
  'the market has {int} trigger(s)': `there are 2 triggers; the market has no triggers; the number of triggers is 2; the API shows 2 triggers`,
  'the bounds are:': `the bounds are 95 and 110; prices from 95 to 110 are valid; the max valid price is 110; the min valid price is 95; the min bound is 95 and the max bound is 110; the reference price is 100;
    the bounds are reset; the bounds are reset around the reference 100; the bounds are unchanged; the bounds change; query the bounds; the price monitoring bounds;
    the trigger's bounds are between 95 and 110; the price history is reset; price monitoring is reset; the bounds are reset from the last traded price; the price history is cleared; the price history has 100; there are 2 bounds`,
  'the bounds are, to within {price}:': `the bounds are roughly 95 and 110; the bounds have a tolerance of 1`,
  'there are no bounds': `the bounds are removed; no bounds are active; the API shows no price monitoring bounds`,
  'the {duration} trigger fired': `the trigger is breached; the first trigger fires; the trigger with horizon 1h fires; the auction was started by the first trigger; the first bound is breached`,
  'these triggers fired:': `2 triggers are breached; the triggers fire in order; 1 out of 2 triggers is breached; the first trigger does not fire`,

  'the new trades are:': `the following trades happen; a trade happens between parties; a party trades with a party at 100; "x" buys 1 from "y" at 100; the order trades; a trade happens; the orders match; the network trades`,
  'the new trades total {size} at {price}': `a trade happens at 100; a trade of size 10 at 100; the trade's price is 100; the traded volume is 10; the auction ends with a trade at 100;
    the auction uncrosses at 100; the order is filled at 100; the order trades at 100; there is 1 trade; the orders match at 100`,
  'there are no new trades': `no trade happens; the order does not trade; the orders do not match; the order is not filled; the auction ends with no trade`,
  'a trade at {price} goes through': `a trade at 100 is accepted; a price of 100 is valid; a trade happens at 100; a trade inside the bounds; 100 is inside the bounds; a trade at 100 does not trigger an auction`,
  'the last traded price is {price}': `the last traded price remains 100; the last traded price is unchanged`,
  'the book is:': `the book has a buy order at 100; the book is unchanged; the best bid is 100; the book has 2 orders; the book keeps its state`,
  'the book is empty': `no orders are on the book`,
  'the order {string} is on the book': `the order rests; the order remains on the book; the order is added to the book; the order is active`,
  'the order {string} is not on the book': `the order never reaches the book; the order is removed from the book; the order is cancelled`,
  'the order {string} has the status {status}': `the order is filled; the order is cancelled; the order's status is rejected; the order expired; the order is parked; the order remains active`,

  'the new events are:': `the following events; an event is sent; a mark price event`,
  'the new auction events are:': `an auction started event is sent; an auction ended event; an auction extended event`,
  'a significant price change to {price} is announced': `a significant price change event is sent; a price monitoring event`,
  'no significant price change is announced': `no significant price change event is sent`,

  'governance suspends the market': `the market is suspended`,
  'these deposits are made:': `a party deposits 100; a party has 100 collateral`,
  'these parties have:': `the party's balance is 100; the party's position is 1; the party is closed out`,
  'distressed traders are closed out': `a party is closed out; a closeout trade happens at 100; the network closes out a party outside the bounds`,
};

/** Checks that are as often written to act, and so suit any keyword. */
export const ACTING_CHECKS = ['a trade at {price} goes through'];
