// A market's definition in a log, and the changes to it.
import { quoted } from '../../text/printable.js';
import { BadLine } from '../lines.js';
import { Exact } from '../../text/numbers.js';
import { areSameTriggers, isSameModel, NO_MODEL, type MarketTerms } from '../terms.js';
import type { Definition } from './reader.js';
import type { Terms } from './terms.js';

export function marketTerms(definition: Definition): MarketTerms {
  const { market, tick, assetDecimals, triggers = [], riskModel = NO_MODEL } = definition;
  const decimals = String(new Exact(tick).dp());
  return withModel({
    market,
    product: 'future',
    tick,
    decimals,
    assetDecimals,
    riskModel,
    triggers,
  });
}

/** A parameter that an update leaves out is as it was. */
export function updatedTerms(terms: MarketTerms, changes: Terms): MarketTerms {
  const { triggers = terms.triggers, riskModel = terms.riskModel } = changes;
  const isSameKind = terms.riskModel !== NO_MODEL && terms.riskModel.kind === riskModel.kind;
  const merged = isSameKind ? { ...terms.riskModel, ...riskModel } : riskModel;
  return withModel({ ...terms, triggers, riskModel: merged });
}

/** Files that were joined each define their markets. */
export function requireRepeat(definition: Definition, terms: MarketTerms, minimumMs: number): void {
  const { market, tick, triggers, riskModel } = marketTerms(definition);
  const isRepeat =
    tick === terms.tick &&
    areSameTriggers(triggers, terms.triggers) &&
    isSameModel(riskModel, terms.riskModel) &&
    (definition.minimumAuctionMs ?? 0) === minimumMs;
  if (isRepeat) return;
  throw new BadLine(
    `${quoted(market)} is already defined, with other terms: write a change as an "update"`,
  );
}

function withModel(terms: MarketTerms): MarketTerms {
  const needsModel = terms.triggers.some(({ kind }) => kind === 'model-based');
  if (terms.riskModel !== NO_MODEL || !needsModel) return terms;
  throw new BadLine('riskModel: missing (a model-based trigger needs one)');
}
