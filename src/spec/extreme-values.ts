// The values that 0032-PRIM does not oblige a venue to take. Refusing one is a limit, not a failure.
import type { Command, RiskModel, Trigger } from '../protocol/messages.js';

const YEAR_SECONDS = 365 * 86_400;
const DEFAULT_SECONDS = { least: 5, most: 30 * 86_400 };
const MOST_DECIMALS = 6;
const MOST_DIGITS = 12;

/** The ones that exploration uses, and then spares a venue that has refused them. */
export const EXTREMES = {
  fractions: 'a fraction of a second',
  years: 'a duration over a year',
  drift: 'a drift over 0.000001',
  decimals: `more than ${MOST_DECIMALS} decimals`,
  digits: `a price of over ${MOST_DIGITS} digits`,
} as const;

type Extreme = string | false | undefined;

/**
 * What is extreme about a request, such as `a drift over 0.000001`. None means it is ordinary.
 * Given its market's `decimals`, a price is as long as it is in that market's smallest unit.
 */
export function extremesIn(command: Command, decimals = '0'): string[] {
  return [...new Set(extremesOf(command, +decimals))].filter((each) => typeof each === 'string');
}

function extremesOf(command: Command, decimals: number): Extreme[] {
  switch (command.op) {
    case 'setNetwork':
      return [
        ...inTriggers(command.defaultTriggers),
        ...(command.defaultTriggers ?? []).flatMap(({ horizon, extension }) =>
          [horizon, extension].map(inDefault),
        ),
        ...[command.minimumAuction, command.markPriceFrequency].map(inSeconds),
      ];
    case 'createMarket':
      return [
        ...inTriggers(command.triggers),
        ...inRiskModel(command.riskModel),
        inSeconds(command.openingAuction),
        Math.max(+command.decimals, +(command.assetDecimals ?? 0)) > MOST_DECIMALS &&
          EXTREMES.decimals,
      ];
    case 'updateMarket':
      return [...inTriggers(command.triggers), ...inRiskModel(command.riskModel)];
    case 'beginBlock':
      return [inSeconds(command.time)];
    case 'submit':
    case 'amend':
      return [inPrice(command.price, decimals), inSeconds(command.expiresAt)];
    case 'apply':
      return ['price' in command.action && inPrice(command.action.price, decimals)];
    default:
      return [];
  }
}

function inTriggers(triggers: readonly Trigger[] = []): Extreme[] {
  return triggers.flatMap((trigger) => [
    inSeconds(trigger.horizon),
    inSeconds(trigger.extension),
    Math.max(+trigger.horizon, +trigger.extension) > YEAR_SECONDS && EXTREMES.years,
    levelsOf(trigger).some((level) => placesOf(level) > 9) &&
      'a probability or a factor with more than 9 decimals',
  ]);
}

function levelsOf(trigger: Trigger): string[] {
  return trigger.kind === 'model-based'
    ? [trigger.probability]
    : [trigger.maxDownMoveFactor, trigger.maxUpMoveFactor];
}

function inRiskModel(model: RiskModel | undefined): Extreme[] {
  if (model?.kind !== 'log-normal') return [];
  return [
    Math.abs(+model.mu) > 0.000001 && EXTREMES.drift,
    (+model.sigma < 0.001 || +model.sigma > 50) && 'a volatility outside 0.001 to 50',
    Math.abs(+model.r) > 1 && 'an interest rate over 1',
    +model.tau > 1 && 'a tau over 1',
    +model.riskAversion > 0.1 && 'a risk aversion over 0.1',
  ];
}

function inSeconds(seconds = '0'): Extreme {
  return placesOf(seconds) > 0 && EXTREMES.fractions;
}

/** A time of 0 or less is not extreme but invalid. */
function inDefault(seconds: string): Extreme {
  const { least, most } = DEFAULT_SECONDS;
  const isOutside = +seconds > 0 && (+seconds < least || +seconds > most);
  return isOutside && "a default trigger's time outside 5 s to 30 days";
}

function inPrice(price: string | undefined, decimals: number): Extreme {
  if (price === undefined) return false;
  const whole = /\d+/.exec(price)?.[0] ?? '';
  return whole.length + Math.max(placesOf(price), decimals) > MOST_DIGITS && EXTREMES.digits;
}

function placesOf(decimal: string): number {
  return decimal.split('.')[1]?.replace(/0+$/, '').length ?? 0;
}
