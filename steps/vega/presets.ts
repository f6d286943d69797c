// What Vega's files may name without defining it.
import type { RiskModel, Trigger } from '../../src/protocol/messages.js';

export interface DataSource {
  readonly signers: readonly string[];
  readonly settlementProperty: string;
}

export function trigger(horizon: string, probability: string, extension: string): Trigger {
  return { kind: 'model-based', horizon, probability, extension };
}

/** Its moves are in the asset's smallest unit, until a market takes the model. */
export function simple(long: string, short: string, up: string, down: string): RiskModel {
  return { kind: 'simple', longFactor: long, shortFactor: short, maxMoveUp: up, maxMoveDown: down };
}

function logNormal(tau: string, r: string, sigma: string): RiskModel {
  return { kind: 'log-normal', riskAversion: '0.001', tau, mu: '0', r, sigma };
}

function futureOn(asset: string): DataSource {
  return { signers: ['0xDEADBEEF', '0xCAFEDOOD'], settlementProperty: `prices.${asset}.value` };
}

const AN_HOUR_IN_YEARS = '0.00011407711613050422';

export const TRIGGERS: Record<string, Trigger[]> = {
  'default-none': [],
  'default-basic': [trigger('5', '0.95', '6'), trigger('10', '0.99', '8')],
};

export const RISK_MODELS: Record<string, RiskModel> = {
  'default-log-normal-risk-model': logNormal(AN_HOUR_IN_YEARS, '0.016', '2'),
  'default-st-risk-model': logNormal(AN_HOUR_IN_YEARS, '0.016', '1.5'),
  'closeout-st-risk-model': logNormal('0.01', '0', '1.2'),
  'default-simple-risk-model': simple('0.2', '0.1', '0', '0'),
  'default-simple-risk-model-2': simple('0', '0', '0', '0.016'),
  'default-simple-risk-model-3': simple('0.11', '0.1', '0', '0'),
  'default-simple-risk-model-4': simple('0.1', '0.1', '-1', '-1'),
  'system-test-risk-model': simple('0.0862878105813663', '0.0937092234842849', '1', '-1'),
};

/** Of a margin calculator only this bears on prices, through the book's part in the mark price. */
export const INITIAL_MARGIN_FACTORS: Record<string, string> = {
  'default-margin-calculator': '1.2',
  'default-overkill-margin-calculator': '4',
};

/** A perpetual's data source is null: it never ends trading. */
export const DATA_SOURCES: Record<string, DataSource | null> = {
  'default-eth-for-future': futureOn('ETH'),
  'default-usd-for-future': futureOn('USD'),
  'default-dai-for-future': futureOn('DAI'),
};
