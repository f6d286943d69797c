// A market's terms, and when two of them are the same in value.
import type { RiskModel, Trigger } from '../protocol/messages.js';

export type Product = 'future' | 'spot';

export interface MarketTerms {
  readonly market: string;
  readonly product: Product;
  readonly tick: string;
  readonly decimals: string;
  readonly assetDecimals?: string;
  readonly riskModel: RiskModel;
  readonly triggers: readonly Trigger[];
}

/** It stands in where every trigger is model-free. */
export const NO_MODEL: RiskModel = {
  ...{ kind: 'simple', maxMoveUp: '0', maxMoveDown: '0' },
  ...{ longFactor: '0', shortFactor: '0' },
};

export type TermChanges = Partial<Pick<MarketTerms, 'riskModel' | 'triggers'>>;

export function changed(terms: MarketTerms, changes: TermChanges): MarketTerms {
  const { riskModel = terms.riskModel, triggers = terms.triggers } = changes;
  return { ...terms, riskModel, triggers };
}

export function keyOf(trigger: Trigger): string {
  const level =
    trigger.kind === 'model-based'
      ? trimmed(trigger.probability)
      : `${trimmed(trigger.maxDownMoveFactor)} ${trimmed(trigger.maxUpMoveFactor)}`;
  return `${+trigger.horizon} ${level} ${+trigger.extension}`;
}

export function areSameTriggers(a: readonly Trigger[], b: readonly Trigger[]): boolean {
  if (a.length !== b.length) return false;
  const [ours, theirs] = [a.map(keyOf), b.map(keyOf)];
  return ours.every((key, at) => key === theirs[at]) || ours.sort().join() === theirs.sort().join();
}

export function isSameModel(a: RiskModel, b: RiskModel): boolean {
  return Object.entries(a).every(
    ([name, value]) => trimmed(value) === trimmed(b[name as keyof RiskModel] ?? ''),
  );
}

function trimmed(decimal: string): string {
  return decimal.endsWith('0') && decimal.includes('.') ? decimal.replace(/\.?0*$/, '') : decimal;
}
