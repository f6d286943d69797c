// What a refusal in a flow means, where it is not for the referee to judge.
import type { Command, Refusal, Trigger } from '../../protocol/messages.js';
import { areSurelyValid } from '../../referee/rules/1-parameters.js';
import { EXTREMES, extremesIn } from '../../spec/extreme-values.js';
import type { MarketLog } from '../flows/market-log.js';
import type { VenueLog } from '../flows/venue-log.js';

/** A venue may well have a least and a greatest time of its own, but not between these. */
const COMMON_SECONDS = { least: 60, most: 86_400 };

const ABOUT_VALUES: readonly Refusal['reason'][] = [
  'invalid-price',
  'invalid-order',
  'invalid-size',
  'off-tick',
];

/** The extreme values that the venue refused. Ask before the log has taken in the reply. */
export function limitsShownBy(command: Command, refusal: Refusal, log: VenueLog): string[] {
  const market = 'market' in command ? log.markets.get(command.market) : undefined;
  const extremes = extremesIn(command, market?.definition.decimals);
  if (isForUncommonTime(command, refusal, log))
    return extremes.filter((each) => each === EXTREMES.years);
  const isForValues = ABOUT_VALUES.includes(refusal.reason) || !mayBeForState(command, market);
  return extremes.length > 0 && isForValues && hasValidTriggers(command, log) ? extremes : [];
}

/** Whether a flow needed this, and a venue with no limits of its own would have taken it. */
export function isSetUp(command: Command, log: VenueLog): boolean {
  const isProposal = command.op === 'setNetwork' || command.op === 'createMarket';
  return isProposal && hasValidTriggers(command, log);
}

/** The spec says only that times are positive, so a venue may have a narrower range. */
export function isForUncommonTime(command: Command, { reason }: Refusal, log: VenueLog): boolean {
  if (reason !== 'invalid-horizon' && reason !== 'invalid-extension') return false;
  const field = reason === 'invalid-horizon' ? 'horizon' : 'extension';
  const isUncommon = (trigger: Trigger): boolean =>
    +trigger[field] < COMMON_SECONDS.least || +trigger[field] > COMMON_SECONDS.most;
  return hasValidTriggers(command, log) && triggersIn(command, log).some(isUncommon);
}

/** Whether a right venue may refuse it for how the market stands, whatever its values. */
function mayBeForState(command: Command, market: MarketLog | undefined): boolean {
  if (command.op === 'createMarket' || !market) return false;
  const { view, orders } = market;
  if (view?.mode !== 'continuous' && view?.mode !== 'auction') return true;
  if (command.op !== 'submit' && command.op !== 'amend') return false;
  const order = orders.get(command.order);
  const isOpen = command.op === 'submit' || view.book.some((each) => each.order === order?.order);
  const isPersistent = order?.timeInForce === 'GTC' || order?.timeInForce === 'GTT';
  return !isOpen || !isPersistent || order.postOnly === true;
}

function hasValidTriggers(command: Command, log: VenueLog): boolean {
  return areSurelyValid(triggersIn(command, log));
}

function triggersIn(command: Command, { defaultTriggers }: VenueLog): readonly Trigger[] {
  if (command.op === 'createMarket') return command.triggers ?? defaultTriggers;
  if (command.op === 'setNetwork') return command.defaultTriggers ?? [];
  return command.op === 'updateMarket' ? (command.triggers ?? []) : [];
}
