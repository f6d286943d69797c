// What a refusal in a flow means, where it is not for the referee to judge.
import type { Command, Refusal, Trigger } from '../../protocol/messages.js';
import { isOrder, isPersistent } from '../../observe/exchange/book.js';
import { areSurelyValid } from '../../referee/rules/1-parameters.js';
import { EXTREMES, extremesIn } from '../../spec/extreme-values.js';
import type { MarketTranscript } from '../../observe/exchange/transcript.js';
import type { Player } from '../flows/player.js';

/** A venue may well have a least and a greatest time of its own, but not between these. */
const COMMON_SECONDS = { least: 60, most: 86_400 };

const ABOUT_VALUES: readonly Refusal['reason'][] = [
  'invalid-price',
  'invalid-order',
  'invalid-size',
  'off-tick',
];

/** The extreme values that the venue refused. Ask before the player has taken in the reply. */
export function limitsShownBy(command: Command, refusal: Refusal, player: Player): string[] {
  const market = player.addressedBy(command);
  const extremes = extremesIn(command, market?.definition.decimals);
  if (isForUncommonTime(command, refusal, player))
    return extremes.filter((each) => each === EXTREMES.years);
  const isForValues = ABOUT_VALUES.includes(refusal.reason) || !mayBeForState(command, market);
  return extremes.length > 0 && isForValues && hasValidTriggers(command, player) ? extremes : [];
}

/** Whether a flow needed this, and a venue with no limits of its own would have taken it. */
export function isSetUp(command: Command, player: Player): boolean {
  const isProposal = command.op === 'setNetwork' || command.op === 'createMarket';
  return isProposal && hasValidTriggers(command, player);
}

/** The spec says only that times are positive, so a venue may have a narrower range. */
export function isForUncommonTime(command: Command, { reason }: Refusal, player: Player): boolean {
  if (reason !== 'invalid-horizon' && reason !== 'invalid-extension') return false;
  const field = reason === 'invalid-horizon' ? 'horizon' : 'extension';
  const isUncommon = (trigger: Trigger): boolean =>
    +trigger[field] < COMMON_SECONDS.least || +trigger[field] > COMMON_SECONDS.most;
  return hasValidTriggers(command, player) && triggersIn(command, player).some(isUncommon);
}

/** Whether a right venue may refuse it for how the market stands, whatever its values. */
function mayBeForState(command: Command, market: MarketTranscript | undefined): boolean {
  if (command.op === 'createMarket' || !market) return false;
  const { view, submitted } = market;
  if (view?.mode !== 'continuous' && view?.mode !== 'auction') return true;
  if (!isOrder(command)) return false;
  const order = command.op === 'submit' ? command : submitted.get(command.order);
  const isOpen = command.op === 'submit' || view.book.some((each) => each.order === order?.order);
  return !order || !isOpen || !isPersistent(order) || order.postOnly === true;
}

function hasValidTriggers(command: Command, player: Player): boolean {
  return areSurelyValid(triggersIn(command, player));
}

function triggersIn(command: Command, { network }: Player): readonly Trigger[] {
  if (command.op === 'createMarket') return command.triggers ?? network.defaultTriggers;
  if (command.op === 'setNetwork') return command.defaultTriggers ?? [];
  return command.op === 'updateMarket' ? (command.triggers ?? []) : [];
}
