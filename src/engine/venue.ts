import { isDurationMs } from './numbers.js';
import { standardParts, type Parts } from './parts.js';
import { triggersOfNewMarket, type Bound, type Trigger } from './price-monitoring/index.js';
import { Asset } from './protections/accounts.js';
import { frozenCopy } from './values.js';
import { partsUnder } from './variants/parts-under-rules.js';
import type { Rules } from './variants/rules.js';
import { spec } from './variants/spec.js';
import { validateTriggers } from './variants/trigger-limits.js';
import { apply, type Action } from './venue/actions.js';
import { checkType } from './venue/arguments.js';
import type { OrderRequest } from './venue/book/order.js';
import type { NetworkParameters } from './venue/context.js';
import type { MarketEvent } from './venue/events.js';
import {
  validateDefinition,
  type MarketChanges,
  type MarketDefinition,
  type MarketTerms,
  type TriggerValidation,
} from './venue/market-definition.js';
import { viewOf, type MarketView } from './venue/market-view.js';
import type { Market } from './venue/market.js';
import type { Amendment } from './venue/orders/amendment.js';
import { assertShape, fieldsOf, ofType, oneOf, optional, record } from './venue/shapes.js';
import { refuse, type Outcome, type Refusal } from './venue/refusals.js';
import { loadMonitoring, saveMonitoring } from './venue/restart.js';
import type { ResumableMarket, SavedMonitoring } from './venue/restart.js';
import { ResumableMonitor } from './venue/resumable-monitor.js';

export interface VenueOptions {
  readonly rules?: Rules;
  /** Called as things happen, in the middle of a command, so it must not send one itself. */
  readonly onEvent?: (event: MarketEvent) => void;
  readonly parts?: Partial<Parts>;
}

const OPTIONS = record({
  rules: optional(
    record({
      ...fieldsOf(spec),
      historyOf: oneOf('mark-prices', 'trades'),
      defaultMarkPriceFrequencyMs: optional(ofType('number')),
    }),
  ),
  onEvent: optional(ofType('function')),
});
const PARTS = record(fieldsOf(standardParts));

/** The reference engine: a network of markets, driven block by block. Its clock starts at 0. */
export class Venue {
  protected readonly rules: Rules;
  protected readonly network: NetworkParameters;
  protected readonly markets = new Map<string, Market>();
  private readonly assets = new Map<string, Asset>();
  private readonly clock = { nowMs: 0 };
  private readonly parts: Parts;
  private readonly emit: (event: MarketEvent) => void;
  protected readonly validateTriggers: TriggerValidation = (triggers, unchecked) =>
    validateTriggers(triggers, this.rules, unchecked);

  constructor(options: VenueOptions = {}) {
    assertShape('options', options, OPTIONS);
    const { rules = spec, onEvent = () => {} } = options;
    const parts = { ...standardParts, ...options.parts };
    assertShape('options.parts', parts, PARTS);
    this.rules = rules;
    this.emit = onEvent;
    const varied = partsUnder(rules, parts);
    // The short cut rests on how the standard parts use the monitor.
    const isStandard = Object.entries(standardParts).every(
      ([name, part]) => varied[name as keyof Parts] === part,
    );
    this.parts = isStandard ? { ...varied, PriceMonitor: ResumableMonitor } : varied;
    this.network = {
      defaultTriggers: [],
      minimumAuctionMs: 0,
      markPriceFrequencyMs: rules.defaultMarkPriceFrequencyMs,
    };
  }

  /** What is left out keeps its value. */
  setNetwork(parameters: Partial<NetworkParameters>): Outcome {
    const mistake = checkType.network(parameters);
    if (mistake) return mistake;
    const {
      defaultTriggers = this.network.defaultTriggers,
      minimumAuctionMs = this.network.minimumAuctionMs,
      markPriceFrequencyMs = this.network.markPriceFrequencyMs,
    } = parameters;
    if (![minimumAuctionMs, markPriceFrequencyMs ?? 0].every(isDurationMs)) {
      return refuse('invalid-network-parameter', 'a duration must not be negative');
    }
    const refusal = this.validateTriggers(defaultTriggers);
    if (refusal) return refusal;
    Object.assign(this.network, {
      defaultTriggers: frozenCopy(defaultTriggers),
      minimumAuctionMs,
      markPriceFrequencyMs,
    });
    for (const market of this.markets.values()) market.auction.applyMinimumLength();
  }

  /** It starts in its opening auction. */
  createMarket(definition: MarketDefinition): Outcome {
    const mistake = checkType.definition(definition);
    if (mistake) return mistake;
    const { name, margin } = definition;
    if (this.markets.has(name)) return refuse('duplicate-market', `"${name}" exists already`);
    const terms = frozenCopy<MarketTerms>({
      ...definition,
      triggers: triggersOfNewMarket(definition.triggers, this.network),
      markPriceMethod: definition.markPriceMethod ?? { kind: 'last-trade' },
      quoteUnit: definition.quoteUnit ?? 1n,
    });
    const refusal =
      validateDefinition(terms, this.validateTriggers) ?? this.validateSuccession(terms);
    if (refusal) return refusal;

    if (margin && !this.assets.has(margin.asset)) this.assets.set(margin.asset, new Asset());
    const { clock, network, emit, parts, validateTriggers } = this;
    const asset = margin && this.assets.get(margin.asset);
    const market = new parts.Market(terms, {
      clock,
      network,
      emit,
      parts,
      asset,
      validateTriggers,
    });
    this.markets.set(name, market);
    if (margin?.successorOf) this.markets.get(margin.successorOf.market)!.successor = market;
    market.open();
  }

  updateMarket(name: string, changes: MarketChanges): Outcome {
    const market = this.markets.get(name);
    return market
      ? (checkType.changes(changes) ?? market.update(frozenCopy(changes)))
      : unknownMarket(name);
  }

  /** Several blocks may share an instant. */
  beginBlock(timeMs: number): Outcome {
    const mistake = checkType.time(timeMs);
    if (mistake) return mistake;
    if (timeMs < this.clock.nowMs) {
      return refuse('time-went-back', `the time must be whole ms from ${this.clock.nowMs} on`);
    }
    this.clock.nowMs = timeMs;
    for (const market of this.markets.values()) market.beginBlock();
  }

  endBlock(): void {
    for (const market of this.markets.values()) market.endBlock();
  }

  /** Between blocks, it saves each monitor and loads it again. One of other `parts` or `rules` is kept as it is. */
  restart(): void {
    for (const market of this.markets.values()) {
      if (!(market.priceMonitor instanceof ResumableMonitor)) continue;
      const resumable = market as Market & ResumableMarket;
      loadMonitoring(resumable, this.saved(resumable));
    }
  }

  submit(name: string, order: OrderRequest): Outcome {
    const market = this.markets.get(name);
    return market ? (checkType.order(order) ?? market.submit(order)) : unknownMarket(name);
  }

  amend(name: string, amendment: Amendment): Outcome {
    const market = this.markets.get(name);
    return market
      ? (checkType.amendment(amendment) ?? market.amend(amendment))
      : unknownMarket(name);
  }

  cancel(name: string, order: string): Outcome {
    const market = this.markets.get(name);
    return market ? (checkType.orderId(order) ?? market.cancel(order)) : unknownMarket(name);
  }

  apply(name: string, action: Action): Outcome {
    const market = this.markets.get(name);
    return market ? (checkType.action(action) ?? apply(market, action)) : unknownMarket(name);
  }

  view(name: string): MarketView | undefined {
    const market = this.markets.get(name);
    return market && viewOf(market);
  }

  triggers(name: string): readonly Trigger[] | undefined {
    return this.view(name)?.triggers;
  }

  bounds(name: string): readonly Bound[] | undefined {
    return this.view(name)?.bounds;
  }

  protected saved(market: ResumableMarket): SavedMonitoring {
    return saveMonitoring(market);
  }

  private validateSuccession({ margin }: MarketTerms): Outcome {
    if (!margin?.successorOf) return undefined;
    const parent = this.markets.get(margin.successorOf.market);
    if (!parent) return unknownMarket(margin.successorOf.market);
    if (
      parent.terms.margin?.asset !== margin.asset ||
      parent.successor ||
      parent.mode === 'settled'
    ) {
      return refuse(
        'invalid-market',
        'a market has one successor, in its asset, before it settles',
      );
    }
  }
}

export function unknownMarket(name: string): Refusal {
  return checkType.marketName(name) ?? refuse('unknown-market', `there is no market "${name}"`);
}
