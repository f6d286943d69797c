// An earlier release may have blamed one mistake on other scenarios and requirements than this one
// does. So until it is updated, its list accepts the whole of each finding that it accepts a part of.
import { catalogue } from '../../spec/criteria.js';
import { counted } from '../../text/wording.js';
import { findingsAmong } from '../findings/of-run.js';
import type { Examined, ObjectionResult, ScenarioResult, Shortfalls } from '../run-result.js';
import { excuse, Listed } from './excuses.js';
import type { KnownFailures } from './list.js';
import { isShipped } from './released.js';

type Failure = ScenarioResult | ObjectionResult;

export function acceptedBy(
  list: KnownFailures,
  found: Shortfalls,
  { rules, exploration }: Examined,
): Shortfalls & { readonly warnings: readonly string[] } {
  const excused = excuse(found, list, rules);
  if (list.isOfThisSuite) return { ...excused, warnings: [] };
  const listed = new Listed(list);
  // The user's own scenarios are as they were, and so is one whose entry names another failure.
  const mayBeNew = (scenario: ScenarioResult): boolean =>
    isShipped(scenario.uri) && listed.naming(scenario).length === 0;

  const reasons = new Map<ScenarioResult | string, string>();
  for (const { scenarios, objections } of findingsAmong(excused, exploration?.evidence)) {
    const known = [...scenarios, ...objections].filter((each) => each.knownFailure !== undefined);
    const products = new Set(known.flatMap(productsOf));
    for (const failure of [...scenarios.filter(mayBeNew), ...objections]) {
      const isWithin =
        products.size === 0 || productsOf(failure).every((each) => products.has(each));
      if (!known[0] || failure.knownFailure !== undefined || !isWithin) continue;
      reasons.set('uri' in failure ? failure : failure.requirement, known[0].knownFailure!);
    }
  }
  const withReason = <One extends Failure>(failure: One, reason?: string): One =>
    reason === undefined ? failure : { ...failure, knownFailure: reason };
  const warning =
    `${list.file} has no entry for ${counted(reasons.size, 'failure')}, accepted for now as part of a finding ` +
    'that it lists. To bring it up to date, run once with --update-known-failures.';
  return {
    scenarios: excused.scenarios.map((each) => withReason(each, reasons.get(each))),
    objections: excused.objections.map((each) => withReason(each, reasons.get(each.requirement))),
    warnings: reasons.size > 0 ? [warning] : [],
  };
}

/** None, if it is not known. */
function productsOf(failure: Failure): readonly string[] {
  if (!('uri' in failure)) return failure.products;
  const seenOn = failure.record?.evidence?.charge?.product;
  if (seenOn) return [seenOn];
  return catalogue
    .filter(({ code }) => failure.criteria.includes(code))
    .map(({ product }) => product);
}
