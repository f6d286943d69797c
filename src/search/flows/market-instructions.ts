// Creating and changing the market and the network, as commands and as steps.
import { TRIGGER_COLUMNS, triggerRow } from '../../../support/rows.js';
import { numberedTriggers, usualTerms } from '../../../support/usual-terms.js';
import type { MarkPriceMethod, RiskModel, Trigger } from '../../protocol/messages.js';
import type { MarketPlan, NetworkMove, Triggers } from './flow.js';
import { inWords } from './risk-words.js';
import { instruction, written, type Instruction, type Row, type Step } from './step.js';

export function createMarket(
  market: string,
  plan: MarketPlan,
  minimumAuctionMs: number,
): Instruction {
  const { product, riskModel, method, tick, decimals, assetDecimals, batchSeconds } = plan;
  const usual = { ...usualTerms(minimumAuctionMs, tick), ...(decimals && { decimals }) };
  const batchAuction = batchSeconds?.toString();
  const settings = {
    tick,
    decimals,
    'asset decimals': assetDecimals,
    'opening auction': usual.openingAuction === '1' ? undefined : inSeconds(usual.openingAuction),
    'batch auction': inSeconds(batchAuction),
  };
  const { triggers, rows, count } = plan.triggers ? spellOut(plan.triggers) : NETWORK_DEFAULT;

  const steps: Step[] = [];
  if (Object.values(settings).some(Boolean)) {
    steps.push({ text: 'the next market has:', rows: [settings] });
  }
  if (method.kind !== 'last-trade') {
    const text = `the next market's mark price is by ${method.kind} of:`;
    steps.push({ text, rows: sourceRows(method) });
  }
  const text = `a ${product} market with ${inWords(riskModel)} and ${count ?? 'the triggers:'}`;
  const terms = { product, riskModel, triggers, assetDecimals, batchAuction };
  const markPriceMethod = method.kind === 'last-trade' ? undefined : method;
  return {
    steps: [...steps, { text, rows }],
    commands: [{ op: 'createMarket', market, ...terms, markPriceMethod, ...usual }],
  };
}

export function setNetwork(move: NetworkMove): Instruction {
  const op = 'setNetwork';
  if (move.kind === 'default-triggers') {
    const { triggers, rows, count } = spellOut(move.triggers);
    const text = count
      ? `the network's default is ${count}`
      : "the network's default triggers are:";
    return instruction(text, { op, defaultTriggers: triggers }, rows);
  }
  const seconds = String(move.seconds);
  return move.kind === 'minimum-auction'
    ? instruction(`the minimum auction length is ${seconds}s`, { op, minimumAuction: seconds })
    : instruction(`the mark price is updated every ${seconds}s`, {
        op,
        markPriceFrequency: seconds,
      });
}

export function changeTriggers(market: string, to: Triggers): Instruction {
  const { triggers, rows, count } = spellOut(to);
  return instruction(
    `the triggers are changed to${count ? ` ${count}` : ':'}`,
    { op: 'updateMarket', market, triggers },
    rows,
  );
}

export function changeRiskModel(market: string, riskModel: RiskModel): Instruction {
  return instruction(`the risk model is changed to ${inWords(riskModel)}`, {
    op: 'updateMarket',
    market,
    riskModel,
  });
}

export function changeMethod(market: string, method: MarkPriceMethod): Instruction {
  const command = { op: 'updateMarket', market, markPriceMethod: method } as const;
  return method.kind === 'last-trade'
    ? instruction('the mark price is changed to be the last trade', command)
    : instruction(
        `the mark price is changed to be by ${method.kind} of:`,
        command,
        sourceRows(method),
      );
}

/** A step gives triggers either as a table or by a count. */
interface Spelling {
  readonly triggers?: Trigger[];
  readonly rows?: Row[];
  readonly count?: string;
}

const NETWORK_DEFAULT: Spelling = { count: 'the default triggers' };

function spellOut(given: Triggers): Spelling {
  if (!('count' in given)) {
    if (given.length === 0) return { triggers: [], count: 'no triggers' };
    return { triggers: [...given], rows: written(TRIGGER_COLUMNS, given.map(triggerRow)) };
  }
  const { count, kind } = given;
  return {
    triggers: numberedTriggers(count, kind),
    count: `${count} ${kind === 'model-free' ? 'model-free ' : ''}triggers`,
  };
}

function sourceRows({ sources }: Exclude<MarkPriceMethod, { kind: 'last-trade' }>): Row[] {
  return sources.map((source) => ({
    source: source.kind,
    name: source.kind === 'oracle' ? source.name : undefined,
    weight: source.weight,
    'stale after': inSeconds(source.staleAfter),
    ...(source.kind === 'trades' && {
      'decay weight': source.decayWeight,
      'decay power': source.decayPower,
    }),
    ...(source.kind === 'book' && { 'cash amount': source.cashAmount }),
  }));
}

function inSeconds(duration: string | undefined): string | undefined {
  return duration && `${duration}s`;
}
