import type { RequestOf } from '../../src/protocol/messages.js';
import { unknown } from '../../support/values.js';
import { stepsAbout } from '../../support/vocabulary.js';
import type { World } from '../../support/world.js';
import type { MarkPriceTerms } from './mark-price-method.js';
import * as presets from './presets.js';

export function vegaStepsAbout(subject: string): ReturnType<typeof stepsAbout> {
  return stepsAbout(subject, { dialect: 'vega' });
}

/** A check that is not made is counted, and never just passed. */
export function passOver(world: World, check: string): void {
  if (world.parameters.strict) throw new Error(`--strict fails what is not modelled: ${check}.`);
  world.record.notModelled.push(check);
}

class Definitions<Value> extends Map<string, Value> {
  constructor(
    private readonly what: string,
    defaults: Record<string, Value> = {},
  ) {
    super(Object.entries(defaults));
  }

  named(name: string): Value {
    if (!this.has(name)) throw unknown(this.what, name, [...this.keys()]);
    return this.get(name)!;
  }
}

export interface PriceOracle {
  readonly signers: readonly string[];
  readonly property: string;
  readonly decimals: string;
}

/** What the Driver does not keep of a market, and an update may leave out. */
export interface MarketRecord {
  readonly assetDecimals: string;
  dataSource: presets.DataSource | null;
  markPrice: MarkPriceTerms;
}

export interface PlacedOrder {
  readonly market: string;
  readonly order: string;
  readonly party: string;
  readonly side: string;
  readonly reference: string | undefined;
  peg: RequestOf<'submit'>['peg'];
}

/** What Vega's runner remembers. Each scenario has its own, so no name reaches the next. */
export class Runner {
  blockMs = 1000;
  readonly assetDecimals = new Map<string, string>();
  readonly triggers = new Definitions('price monitoring', presets.TRIGGERS);
  readonly riskModels = new Definitions('risk model', presets.RISK_MODELS);
  readonly marginFactors = new Definitions('margin calculator', presets.INITIAL_MARGIN_FACTORS);
  readonly dataSources = new Definitions('data source', presets.DATA_SOURCES);
  readonly oracles = new Definitions<PriceOracle>('oracle');
  readonly markets = new Definitions<MarketRecord>('market');
  readonly orders: PlacedOrder[] = [];

  /** References can be used again. The latest order counts. */
  orderOf(party: string, reference: string): PlacedOrder {
    const own = this.orders.filter((order) => order.party === party);
    const found = own.findLast((order) => order.reference === reference);
    if (found) return found;
    const references = own.flatMap((order) => order.reference ?? []);
    throw unknown(`order of "${party}" with the reference`, reference, references);
  }
}

const runners = new WeakMap<World, Runner>();

export function runnerOf(world: World): Runner {
  if (!runners.has(world)) runners.set(world, new Runner());
  return runners.get(world)!;
}
