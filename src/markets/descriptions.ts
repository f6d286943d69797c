// How both tools speak of markets and triggers, to programs and to people.
import type { Trigger } from '../engine/index.js';
import { oneLine } from '../text/printable.js';
import { durationText } from '../text/durations.js';
import type { MarketSettings } from './market-settings.js';

export const JSON_VERSION = 1;

export type MarketSummary = Pick<MarketSettings, 'code' | 'name' | 'id' | 'riskModel'> & {
  readonly tick: string;
  readonly tickAssumed: boolean;
};

export function marketSummary(market: MarketSettings, tick: string): MarketSummary {
  const { code, name, id, riskModel } = market;
  return { code, name, id, tick, riskModel, tickAssumed: market.tick === undefined };
}

export function marketHeading(market: MarketSummary): string {
  const { code, name } = market;
  const title = code && name && code !== name ? `${code} (${name})` : (code ?? name ?? 'Market');
  return `${oneLine(title, 200)}: ${marketTerms(market)}`;
}

function marketTerms({ riskModel, tick, tickAssumed }: MarketSummary): string {
  const step = `tick ${tick}${tickAssumed ? ' (assumed; set it with --tick)' : ''}`;
  if (!riskModel) return step;
  return riskModel.kind === 'log-normal'
    ? `sigma ${riskModel.sigma}, mu ${riskModel.mu}, ${step}`
    : `moves of -${riskModel.maxMoveDown} to +${riskModel.maxMoveUp}, ${step}`;
}

export function triggerJson({ horizonMs, extensionMs, ...terms }: Trigger): object {
  return { ...terms, horizonSeconds: horizonMs / 1000, extensionSeconds: extensionMs / 1000 };
}

export const TRIGGER_HEADINGS = ['Horizon', 'Probability', 'Extension'];

export function triggerCells(trigger: Trigger): string[] {
  const level =
    trigger.kind === 'model-based'
      ? trigger.probability
      : `x${trigger.maxDownMoveFactor} to x${trigger.maxUpMoveFactor}`;
  return [durationText(trigger.horizonMs), level, durationText(trigger.extensionMs)];
}

/** Numbers the rows from 1, and gives a run of equal rows one line: markets do repeat triggers. */
export function numberedRuns(rows: readonly string[][]): string[][] {
  const same = (a: number, b: number): boolean => rows[a]?.join() === rows[b]?.join();
  return rows.flatMap((row, first) => {
    if (same(first, first - 1)) return [];
    let last = first;
    while (same(first, last + 1)) last++;
    return [[last > first ? `${first + 1}-${last + 1}` : `${first + 1}`, ...row]];
  });
}
