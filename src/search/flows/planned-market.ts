// The market that a plan calls for.
import type { MarkPriceMethod, RiskModel, Trigger } from '../../protocol/messages.js';
import type { Supports } from './choice.js';
import type { FlowPlan } from './planner.js';
import type { MarketPlan, Triggers } from './flow.js';
import { simpleModel, USUAL_LOG_NORMAL } from '../../../support/usual-terms.js';

const YEAR_SECONDS = 31_557_600;
const TICKS = { 'coarse-tick': '0.25', '18-decimals': '0.000000000000000001' };

// Each is wider than the one before. Floats get several of the factors wrong, around 100 or 1000.
const PROBABILITIES = ['0.91', '0.97', '0.99', '0.999', '0.9999', '0.99999', '0.9999999'];
const DOWN_FACTORS = ['0.993', '0.985', '0.97', '0.93', '0.81', '0.57', '0.55'];
const UP_FACTORS = ['1.005', '1.013', '1.029', '1.11', '1.13', '1.15', '2.3'];
// No two are alike, and none is a sum of earlier ones, so a length tells which triggers fired.
export const EXTENSIONS = [20, 11, 45, 7, 90, 33, 160];

export function marketOf(plan: FlowPlan, supports: Supports): MarketPlan {
  const { product, numbers } = plan;
  return {
    product,
    riskModel: riskModelOf(plan, supports),
    triggers: triggersOf(plan),
    method: methodOf(plan),
    tick: TICKS[numbers as keyof typeof TICKS],
    batchSeconds: plan.path === 'batch' ? 5 : undefined,
    opens: true,
  };
}

export function riskModelOf({ kind, numbers }: FlowPlan, supports: Supports, scale = 1): RiskModel {
  if (kind === 'simple' || !supports('log-normal-risk-model')) {
    return simpleModel(String(7.5 * scale), String(12 * scale));
  }
  const sigma = String((numbers === 'years' ? 0.125 : 3) * scale);
  return { kind: 'log-normal', sigma, ...USUAL_LOG_NORMAL };
}

/** They are given against the order of checking. */
export function triggersOf(plan: FlowPlan): Trigger[] {
  const { kind, shape, numbers } = plan;
  const count = Number(plan.count);
  return Array.from({ length: count }, (_, place): Trigger => {
    const width = shape === 'last-narrowest' ? 6 - (place === count - 1 ? 6 : place % 3) : place;
    const fraction = numbers === 'fractions' ? 0.25 : 0;
    const times = {
      horizon: String(horizonOf(plan, place) + 2 * fraction),
      extension: String(EXTENSIONS[place]! + fraction),
    };
    if (kind === 'model-free' || (kind === 'mixed' && place % 2 === 1)) {
      const factors = {
        maxDownMoveFactor: DOWN_FACTORS[width]!,
        maxUpMoveFactor: UP_FACTORS[width]!,
      };
      return { kind: 'model-free', ...times, ...factors };
    }
    return { kind: 'model-based', ...times, probability: PROBABILITIES[width]! };
  }).reverse();
}

/** What makes a trigger of the kind, but for its times. */
export function levelOf(
  kind: Trigger['kind'],
  probability: string,
  percent: number,
):
  | { kind: 'model-based'; probability: string }
  | Omit<Trigger & { kind: 'model-free' }, 'horizon' | 'extension'> {
  if (kind === 'model-based') return { kind, probability };
  return {
    kind,
    maxDownMoveFactor: String((100 - percent) / 100),
    maxUpMoveFactor: String((100 + percent) / 100),
  };
}

/** The market's own, with the flaw in the first or the last. */
export function flawedTriggersOf(plan: FlowPlan): Triggers {
  const { flaw, side, breach } = plan;
  if (flaw === 'too-many') return { count: 101, kind: 'model-based' };
  const triggers = triggersOf(plan);
  const place = breach === 'nearest' ? 0 : triggers.length - 1;
  const trigger = triggers[place]!;
  const one = side === 'buy' ? { maxUpMoveFactor: '1' } : { maxDownMoveFactor: '1' };
  const isFree = trigger.kind === 'model-free';
  const change = {
    'zero-horizon': { horizon: '0' },
    'negative-horizon': { horizon: '-60' },
    'zero-extension': { extension: '0' },
    'negative-extension': { extension: '-60' },
    'low-level': isFree
      ? { maxUpMoveFactor: '0.99' }
      : { probability: side === 'buy' ? '0.89' : '0' },
    'high-level': isFree ? { maxDownMoveFactor: '1.01' } : { probability: '1.01' },
    'level-of-1': isFree ? one : { probability: '1' },
  }[flaw];
  return triggers.with(place, { ...trigger, ...change });
}

export function horizonOf({ shape, numbers }: FlowPlan, place: number): number {
  if (shape === 'short-horizons') return [15, 19, 40, 64, 70, 170, 600][place]!;
  const base = numbers === 'years' ? 2 * YEAR_SECONDS : 600;
  return base + (shape === 'one-horizon' ? 0 : 30 * place);
}

function methodOf({ method, path, side }: FlowPlan): MarkPriceMethod {
  if (method === 'last-trade') return { kind: method };
  const terms = { weight: '1', staleAfter: '86400' };
  const oracle = { kind: 'oracle', name: 'feed', ...terms } as const;
  const trades = { kind: 'trades', ...terms, decayWeight: '0', decayPower: '1' } as const;
  if (path === 'late-mark-price') return { kind: method, sources: [trades] };
  if (path === 'book-price') {
    const best = { cashAmount: '0', initialMarginFactor: '1', linearSlippage: '0' };
    return { kind: method, sources: [{ kind: 'book', ...terms, ...best }] };
  }
  return {
    kind: method,
    sources: path === 'oracle' || side === 'buy' ? [oracle] : [oracle, trades],
  };
}
