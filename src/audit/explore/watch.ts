// One flow on a venue, under the referee's eye.
import { DriverFault, type Session } from '../../driver/links/session.js';
import type { Command, CommandReply } from '../../driver/protocol/messages.js';
import { Referee } from '../../referee/exchange/referee.js';
import type { Objection, Tested } from '../../referee/findings.js';
import { areSurelyValid, FLAW_REQUIREMENTS } from '../../referee/rules/terms.js';
import { Rulings } from '../../referee/rulings.js';
import { extremesIn } from '../../requirements/extreme-values.js';
import type { RequirementName } from '../../requirements/requirements.js';
import { actsOf } from '../flows/acts.js';
import type { Flow } from '../flows/flow.js';
import type { Act } from '../flows/step.js';
import { VenueLog } from '../flows/venue-log.js';

export interface Sighting {
  readonly objection: Objection;
  /** Those that led to it. */
  readonly acts: readonly Act[];
}

export interface Watched {
  readonly acts: readonly Act[];
  readonly sightings: readonly Sighting[];
  readonly tested: Tested;
  /** The flow stopped because the venue refused a request with these values. */
  readonly limits: readonly string[];
  readonly fault?: DriverFault;
}

/** With `until`, it stops at the first objection under that requirement. */
export async function watch(
  flow: Flow,
  session: Session,
  until?: RequirementName,
): Promise<Watched> {
  const acts: Act[] = [];
  const sightings: Sighting[] = [];
  const limits: string[] = [];
  const taken = new Set<string>();
  let isOver = false;

  const rulings = new Rulings((objection) => {
    const { requirement, product, mayStemFrom } = objection;
    // A market with an invalid trigger is one that no right venue has.
    isOver ||= requirement === until || FLAW_REQUIREMENTS.includes(requirement);
    const isKnown = sightings.some(
      ({ objection: seen }) =>
        seen.requirement === requirement &&
        seen.product === product &&
        seen.mayStemFrom === mayStemFrom,
    );
    if (!isKnown && limits.length === 0) sightings.push({ objection, acts: [...acts] });
  });
  const noteLimits = ({ refusal }: CommandReply, command: Command): void => {
    const extremes = extremesIn(command).filter((each) => !taken.has(each));
    if (!refusal) for (const each of extremes) taken.add(each);
    if (!refusal || isOrdinary(refusal.reason)) return;
    const triggers =
      command.op === 'setNetwork'
        ? command.defaultTriggers
        : 'triggers' in command && command.triggers;
    if (areSurelyValid(triggers || [])) limits.push(...extremes);
  };

  try {
    const referee = new Referee(rulings, await session.start());
    const log = new VenueLog(session, noteLimits, referee);
    for (const act of actsOf(flow, log)) {
      acts.push(act);
      await log.play(act);
      if (isOver || limits.length > 0) break;
    }
    return { acts, sightings, tested: rulings.tested, limits };
  } catch (error) {
    if (!(error instanceof DriverFault)) throw error;
    return { acts, sightings, tested: rulings.tested, limits, fault: error };
  }
}

/** These come of the market's state, whatever the request's values. */
function isOrdinary(reason: NonNullable<CommandReply['refusal']>['reason']): boolean {
  return [
    'price-out-of-bounds',
    'auction-only',
    'continuous-only',
    'post-only-would-trade',
    'trading-terminated',
    'unknown-order',
    'unknown-oracle',
    'invalid-action',
  ].includes(reason);
}
