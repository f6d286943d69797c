// Triggers, risk models and bounds, between the protocol's way of writing them and the engine's.
import type * as engine from '../engine/price-monitoring/index.js';
import { refuse, type Outcome } from '../engine/venue/refusals.js';
import type * as wire from '../protocol/messages.js';
import { readMs, writeSeconds, type Units } from './units.js';

/** The parameters that only set margins may be left out. */
export type PriceModel =
  | (Pick<engine.LogNormalModel, 'kind' | 'mu' | 'sigma'> & Partial<engine.LogNormalModel>)
  | (Pick<engine.SimpleModel, 'kind' | 'maxMoveUp' | 'maxMoveDown'> & Partial<engine.SimpleModel>);

/** It stands in where every trigger is model-free. */
const NO_MODEL: PriceModel = { kind: 'simple', maxMoveUp: '0', maxMoveDown: '0' };

export function readTrigger({ horizon, extension, ...rest }: wire.Trigger): engine.Trigger {
  return {
    ...rest,
    horizonMs: readMs(horizon, 'invalid-horizon'),
    extensionMs: readMs(extension, 'invalid-extension'),
  };
}

export function readRiskModel(given: PriceModel | undefined, units: Units): engine.RiskModel {
  const model = given ?? NO_MODEL;
  if (model.kind === 'log-normal') return { r: '0', tau: '1', riskAversion: '0.01', ...model };
  const moves = {
    maxMoveUp: units.scale(model.maxMoveUp),
    maxMoveDown: units.scale(model.maxMoveDown),
  };
  return { longFactor: '0', shortFactor: '0', ...model, ...moves };
}

/** For a market that has no risk model. */
export function withoutModel(triggers: readonly Pick<wire.Trigger, 'kind'>[]): Outcome {
  const needsOne = triggers.some(({ kind }) => kind === 'model-based');
  return needsOne
    ? refuse('invalid-risk-model', 'a model-based trigger needs a risk model')
    : undefined;
}

export function writeTrigger({ horizonMs, extensionMs, ...rest }: engine.Trigger): wire.Trigger {
  return { ...rest, horizon: writeSeconds(horizonMs), extension: writeSeconds(extensionMs) };
}

export function writeBound(
  { trigger, reference, min, max }: engine.Bound,
  units: Units,
): wire.Bound {
  return {
    trigger: writeTrigger(trigger),
    reference: units.write(reference),
    min: units.write(min),
    max: units.write(max),
  };
}

export function writeBreach(breach: engine.Breach, units: Units): wire.Breach {
  return { bound: writeBound(breach.bound, units), price: units.write(breach.price) };
}
