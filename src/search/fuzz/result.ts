// A search as the result that every verdict is made from.
import { claims } from '../../protocol/needs.js';
import type { Capability } from '../../protocol/terms.js';
import type { Exploration } from '../../verdict/exploration.js';
import type { Tested } from '../../verdict/tally.js';
import { pricesJudged, REQUIREMENT_NAMES, type RequirementName } from '../../spec/requirements.js';
import { objectionUnder, problems, type Result } from '../../verdict/result.js';
import { unplayed } from '../../verdict/own-markets.js';
import { counted } from '../../text/wording.js';
import type { FuzzResult } from './fuzz.js';

/** No flow can reach the requirement without one of these. */
const NEEDS: Partial<Record<RequirementName, readonly Capability[]>> = {
  'factor-range': ['model-free-triggers'],
  'model-free-bounds': ['model-free-triggers'],
  'significant-change-event': ['significant-change-events'],
  'any-trading-mode': ['governance', 'batch-auctions'],
  'settlement-unchecked': ['settlement'],
  'network-trade-unchecked': ['network-orders'],
};

interface Searched extends Pick<Result, 'judged' | 'grounds'> {
  readonly tested: Tested;
  readonly capabilities?: readonly Capability[];
  readonly broken?: readonly RequirementName[];
}

export function resultAgainstSpec(found: Exploration): Result {
  const { tested, capabilities, objections, driverFault, shortfall } = found;
  const broken = objections.map(({ requirement }) => requirement);
  const unbroken = 'no order broke a bound, so price monitoring was not judged: raise --runs';
  return resultOf({
    tested,
    capabilities,
    broken,
    judged: pricesJudged(tested),
    grounds: [
      ...problems('driver-fault', driverFault),
      ...broken.map((name) => objectionUnder(name)),
      ...unplayed(found.markets),
      ...problems('unjudged', shortfall ?? (!tested['atomic-check'] && unbroken)),
    ],
  });
}

export function resultAgainstReference(found: FuzzResult): Result {
  const { runs, activity, capabilities, differing, breaking, shortfall } = found;
  const unbroken =
    `no price broke a bound in ${counted(runs, 'run')}, so price monitoring was not compared: ` +
    'raise --runs';
  return resultOf({
    tested: activity.rulings.tested,
    capabilities,
    judged: activity.breaches,
    grounds: [
      ...problems('driver-fault', breaking?.fault?.message),
      ...problems('breach', differing && 'The driver differs from the reference.'),
      ...problems('unjudged', shortfall ?? (activity.breaches === 0 && unbroken)),
    ],
  });
}

function resultOf({ tested, capabilities, broken = [], judged, grounds }: Searched): Result {
  const requirements = REQUIREMENT_NAMES.map((name): Result['requirements'][number] => {
    if (broken.includes(name)) return { name, verdict: 'broken' };
    if (tested[name]) return { name, verdict: 'held' };
    const needs = NEEDS[name];
    const isUnclaimed = needs && capabilities && !needs.some((each) => claims(capabilities, each));
    const whyUntested = isUnclaimed
      ? `the driver does not claim ${needs.join(' or ')}`
      : 'no flow led there';
    return { name, verdict: 'untested', whyUntested };
  });
  return { source: 'search', judged, grounds, requirements };
}
