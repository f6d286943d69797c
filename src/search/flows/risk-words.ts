// A step gives a log-normal model by its volatility, and at most one other value.
import type { RiskModel } from '../../protocol/messages.js';
import { USUAL_LOG_NORMAL } from '../../../support/usual-terms.js';

const WORDS = { mu: 'drift', r: 'interest rate', tau: 'tau', riskAversion: 'risk aversion' };

export function hasWords(model: RiskModel): boolean {
  return unusualValues(model).length <= 1;
}

export function inWords(model: RiskModel): string {
  return model.kind === 'simple'
    ? `moves of ${model.maxMoveDown} down and ${model.maxMoveUp} up`
    : [`volatility ${model.sigma}`, ...unusualValues(model)].join(' and ');
}

function unusualValues(model: RiskModel): string[] {
  if (model.kind === 'simple') return [];
  return (Object.keys(WORDS) as (keyof typeof WORDS)[])
    .filter((name) => model[name] !== USUAL_LOG_NORMAL[name])
    .map((name) => `${WORDS[name]} ${model[name]}`);
}
