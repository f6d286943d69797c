// All that the cases know of the referee.
import { Exchange } from '../../src/observe/exchange/exchange.js';
import { Referee } from '../../src/referee/referee.js';
import { Tally } from '../../src/verdict/tally.js';

/** Takes requests with their replies. `tested` counts how often each requirement was put to the test. */
export function judge(exchange) {
  const objections = [];
  const tally = new Tally(({ requirement, message }) => objections.push({ requirement, message }));
  const observer = new Exchange(new Referee(tally));
  for (const { request, reply } of exchange) observer.observe(request, reply);
  observer.finish();
  return { objections, tested: tally.tested };
}
