import {
  refuse,
  ruleSets,
  unknownMarket,
  Venue,
  type MarketEvent,
  type Outcome,
} from '../../engine/index.js';
import type { Driver } from '../../protocol/driver.js';
import type {
  Command,
  CommandReply,
  Reply,
  Request,
  RequestOf,
  Trigger,
  ViewReply,
} from '../../protocol/messages.js';
import { marketOf } from '../../protocol/needs.js';
import { writeEvent, writeRefusal, writeView } from './replies.js';
import { withoutModel } from '../../monitor/terms.js';
import * as read from './requests.js';
import { readMs, Unrepresentable, WHOLE, type Units } from '../../monitor/units.js';
import {
  CAPABILITIES,
  PROTOCOL_VERSION,
  type Capability,
  type RuleSet,
} from '../../protocol/terms.js';

/** Others include these, and earlier releases do not know their names. */
const IMPLIED: readonly Capability[] = ['significant-change-events', 'own-closeouts'];

export type VenueMaker = (onEvent: (event: MarketEvent) => void) => Venue;

/** The reference engine as a Driver. */
export function referenceDriver(rules: RuleSet = 'spec'): Driver {
  const makeVenue: VenueMaker = (onEvent) => new Venue({ rules: ruleSets[rules], onEvent });
  // Only the spec's own monitor can be saved.
  return new VenueDriver(rules, makeVenue, rules === 'spec');
}

/** Drives the reference engine, or one made from it. `version` says which. */
export class VenueDriver implements Driver {
  private venue: Venue;
  private events: MarketEvent[] = [];
  private readonly marketUnits = new Map<string, Units>();
  private readonly assetDecimals = new Map<string, number>();
  private defaultTriggers: readonly Trigger[] = [];
  /** The markets that have no risk model. */
  private readonly modelless = new Set<string>();

  constructor(
    private readonly version: string,
    private readonly makeVenue: VenueMaker,
    private readonly claimsRestart = true,
  ) {
    this.venue = this.reset();
  }

  send(request: Request): Promise<Reply> {
    return new Promise((resolve) => resolve(this.answer(request)));
  }

  answer(request: Request): Reply {
    if (request.op === 'view') return this.view(request.market);
    if (request.op !== 'hello') return this.command(request);
    // Rules that lack something refuse it, so that its criteria fail and are not merely skipped.
    const capabilities = CAPABILITIES.filter(
      (each) => !IMPLIED.includes(each) && (each !== 'restart' || this.claimsRestart),
    );
    return { protocol: PROTOCOL_VERSION, name: 'reference', version: this.version, capabilities };
  }

  private view(market: string): ViewReply {
    const view = this.venue.view(market);
    if (!view) return { refusal: writeRefusal(unknownMarket(market), WHOLE) };
    return { view: writeView(view, this.unitsOf(market)) };
  }

  private command(request: Command): CommandReply {
    this.events = [];
    let refusal: Outcome;
    try {
      refusal = this.carryOut(request);
    } catch (error) {
      if (!(error instanceof Unrepresentable)) throw error;
      refusal = error.refusal;
    }
    const events = this.events.map((event) => writeEvent(event, this.unitsOf(event.market)));
    if (!refusal) return { events };
    return { events, refusal: writeRefusal(refusal, this.unitsOf(marketOf(request) ?? '')) };
  }

  private carryOut(request: Command): Outcome {
    const { venue } = this;
    switch (request.op) {
      case 'reset':
        this.venue = this.reset();
        return;
      case 'setNetwork': {
        const refusal = venue.setNetwork(read.readNetwork(request));
        if (!refusal) this.defaultTriggers = request.defaultTriggers ?? this.defaultTriggers;
        return refusal;
      }
      case 'createMarket':
        return this.createMarket(request);
      case 'beginBlock':
        return venue.beginBlock(readMs(request.time, 'time-went-back'));
      case 'endBlock':
        return void venue.endBlock();
      case 'restart':
        return void venue.restart();
      case 'custom':
        return refuse('invalid-action', 'the reference has no operations of its own');
    }
    const { market } = request;
    const units = this.marketUnits.get(market);
    if (!units) return unknownMarket(market);
    switch (request.op) {
      case 'updateMarket':
        return this.updateMarket(request, units);
      case 'submit':
        return venue.submit(market, read.readOrder(request, units));
      case 'amend':
        return venue.amend(market, read.readAmendment(request, units));
      case 'cancel':
        return venue.cancel(market, request.order);
      case 'apply':
        return venue.apply(market, read.readAction(request.action, units));
    }
  }

  private createMarket(request: RequestOf<'createMarket'>): Outcome {
    const units = read.unitsOf(request);
    const asset = request.margin?.asset;
    if (asset && (this.assetDecimals.get(asset) ?? units.decimals) !== units.decimals) {
      throw new Unrepresentable('invalid-market', `"${asset}" has other decimals elsewhere`);
    }
    const { triggers = this.defaultTriggers } = request;
    const refusal =
      (request.riskModel ? undefined : withoutModel(triggers)) ??
      this.venue.createMarket(read.readDefinition(request, units));
    if (refusal) return refusal;
    if (!request.riskModel) this.modelless.add(request.market);
    this.marketUnits.set(request.market, units);
    if (asset) this.assetDecimals.set(asset, units.decimals);
  }

  private updateMarket(request: RequestOf<'updateMarket'>, units: Units): Outcome {
    const { market, riskModel, triggers = [] } = request;
    const lack = this.modelless.has(market) && !riskModel ? withoutModel(triggers) : undefined;
    const refusal = lack ?? this.venue.updateMarket(market, read.readChanges(request, units));
    if (!refusal && riskModel) this.modelless.delete(market);
    return refusal;
  }

  private reset(): Venue {
    this.marketUnits.clear();
    this.assetDecimals.clear();
    this.modelless.clear();
    this.defaultTriggers = [];
    return this.makeVenue((event) => this.events.push(event));
  }

  private unitsOf(market: string): Units {
    return this.marketUnits.get(market) ?? WHOLE;
  }
}
