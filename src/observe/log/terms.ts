// A market's terms as a log writes them, in the form that the referee takes.
import type { RiskModel, Trigger } from '../../protocol/messages.js';
import { Exact } from '../../text/numbers.js';
import { BadLine } from '../lines.js';
import type { Written } from './schema.js';

export interface Terms {
  readonly triggers?: readonly Trigger[];
  /** It may lack the parameters that shape no bound. */
  readonly riskModel?: RiskModel;
  readonly minimumAuctionMs?: number;
}

type Range = readonly [wanted: string, holds: (value: InstanceType<typeof Exact>) => boolean];

const POSITIVE: Range = ['above 0', (value) => value.gt(0)];
const PERIOD: Range = [
  'seconds, above 0 and to three decimals at most',
  (value) => value.gt(0) && value.dp() <= 3,
];

/** No venue can have run with other values, so they are a mistake of the export. */
const RANGES: Readonly<Record<string, Range>> = {
  tick: POSITIVE,
  assetDecimals: ['a count of decimals', (value) => value.isInt() && value.gte(0)],
  sigma: POSITIVE,
  maxMoveUp: POSITIVE,
  horizon: PERIOD,
  extension: PERIOD,
  minimumAuction: [
    'seconds, to three decimals at most',
    (value) => value.gte(0) && value.dp() <= 3,
  ],
  probability: ['from 0.9 to under 1', (value) => value.gte('0.9') && value.lt(1)],
  maxUpMoveFactor: ['above 1, such as 1.05 for 5%', (value) => value.gt(1)],
  maxDownMoveFactor: ['under 1, such as 0.95 for 5%', (value) => value.lt(1)],
};

export function plainDecimal(value: string | number): string {
  const text = String(value);
  return text.includes('e') || text.includes('E') ? new Exact(text).toFixed() : text;
}

export function termsIn(written: Written<'market' | 'update'>): Terms {
  const { triggers, riskModel, minimumAuction } = written;
  return {
    triggers: triggers?.map((each, index) => parametersOf<Trigger>(each, `triggers[${index}].`)),
    riskModel: riskModel && parametersOf<RiskModel>(riskModel, 'riskModel.'),
    minimumAuctionMs:
      minimumAuction === undefined
        ? undefined
        : Math.round(+parameter('minimumAuction', minimumAuction) * 1000),
  };
}

export function parameter(name: string, written: string | number, place = ''): string {
  const value = new Exact(written);
  const [wanted, holds] = RANGES[name] ?? [];
  if (holds?.(value) === false)
    throw new BadLine(`${place}${name} must be ${wanted}, not ${written}`);
  return value.toFixed();
}

function parametersOf<T>(written: Record<string, string | number>, place: string): T {
  const entries = Object.entries(written).map(([name, value]) => [
    name,
    name === 'kind' ? value : parameter(name, value, place),
  ]);
  return Object.fromEntries(entries) as T;
}
