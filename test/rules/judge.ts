// All that the cases know of the referee.
import { Referee } from '../../src/referee/exchange/referee.js';
import { Rulings } from '../../src/referee/rulings.js';

/** Takes requests with their replies. `tested` counts how often each requirement was put to the test. */
export function judge(exchange) {
  const objections = [];
  const rulings = new Rulings(({ requirement, message }) =>
    objections.push({ requirement, message }),
  );
  const referee = new Referee(rulings);
  for (const { request, reply } of exchange) referee.observe(request, reply);
  referee.finish();
  return { objections, tested: rulings.tested };
}
