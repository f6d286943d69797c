// Holds a venue to the spec on generated flows, and gives a short example of each objection.
import { checkDriver } from '../../driver/links/first-trade.js';
import { DriverFault, Session } from '../../driver/links/session.js';
import type { DriverFlaw, DriverOptions } from '../../protocol/driver.js';
import type { Capability } from '../../protocol/terms.js';
import type { Product } from '../../observe/terms.js';
import type { Inputs } from '../../text/outputs.js';
import { EXTREMES } from '../../spec/extreme-values.js';
import { REQUIREMENT_NAMES, type RequirementName } from '../../spec/requirements.js';
import { needingRestart, rootCauses, type Charge } from '../../verdict/blame.js';
import { Collector } from '../../verdict/evidence.js';
import type { Exploration, ExploredObjection } from '../../verdict/exploration.js';
import { causeOf } from '../../verdict/findings/suspects.js';
import type { OwnMarket } from '../../protocol/own-market.js';
import { allOf } from '../../text/lists.js';
import { counted } from '../../text/wording.js';
import type { Supports } from '../flows/choice.js';
import type { Flow } from '../flows/flow.js';
import { drawScript } from '../flows/gherkin.js';
import { canMakeMarket, flowsOf } from '../flows/generator.js';
import { aimedFlows, lacksFor, ownFlows } from '../flows/own-flows.js';
import { withoutRestarts } from '../flows/restarts.js';
import { DID_NOT_RECUR, shrink } from '../flows/shrink.js';
import { FeatureFolder } from './feature-folder.js';
import { faultFeature, objectionFeature } from './feature.js';
import { Trial } from './market-trial.js';
import { secondPlay, type Exchanged } from './second-play.js';
import { watch, type Counterexample, type Watched } from './watch.js';

export const DEFAULT_FLOWS = 460;
export const DEFAULT_SEED = 1;
const SHRINKING_MS = { each: 5000, all: 20_000 };
/** The search gives up once the venue has refused so many flows. */
const MOST_REFUSED = { perFlow: 3, besides: 20 };
/** On a user's own markets, beside those that are aimed at their triggers. */
const USUAL_FLOWS = { inAll: 46, leastEach: 3 };
/** One flow in so many is played again, unless it is a large one. */
const SECOND_PLAYS = { onceIn: 16, most: 100, mostRequests: 500 };

export interface ExploreOptions {
  readonly driver: DriverOptions;
  readonly flows?: number;
  readonly seed?: number;
  /** Each is played after the `flows`: with those aimed at its triggers and a few more, unless `flowsEach` says. */
  readonly markets?: readonly OwnMarket[];
  readonly flowsEach?: number;
  /** Each objection's feature is written here, in place of those of an earlier run. */
  readonly featureFolder?: string;
  /** These are neither removed from that folder nor replaced. */
  readonly inputs?: Inputs;
  /** Only whether there is an objection matters, so the first ends it and is not shrunk. */
  readonly stopsAtFirst?: boolean;
  /** With `false`, examples stay as they were found. */
  readonly shrinks?: boolean;
  readonly onProgress?: (played: number, total: number, of?: 'markets') => void;
}

/** All that was seen of one requirement's breach. */
interface Case {
  readonly products: Set<Product>;
  best: Counterexample & { readonly flow: Flow };
  /** Whether a driver that was started afresh showed it too. */
  recurs?: boolean;
}

export async function explore(options: ExploreOptions): Promise<Exploration> {
  const search = new Search(options);
  search.folder?.clear();
  let driverFault: string | undefined;
  try {
    await search.play();
    if (!options.stopsAtFirst) {
      await search.playAgain();
      await search.lookAtDriver();
    }
    if (options.shrinks ?? !options.stopsAtFirst) await search.shrinkCases();
  } catch (error) {
    if (!(error instanceof DriverFault)) throw error;
    driverFault = error.message;
  } finally {
    await search.session.close();
  }
  return { ...search.result(), driverFault };
}

class Search {
  readonly session: Session;
  readonly folder: FeatureFolder | undefined;
  private readonly seed: number;
  private played = 0;
  private driverFlaw: DriverFlaw | undefined;
  private refusedFlows = 0;
  private firstRefusal: string | undefined;
  private shortfall: string | undefined;
  private capabilities: readonly Capability[] | undefined;
  private readonly tested: Partial<Record<RequirementName, number>> = {};
  private readonly limits = new Set<string>();
  private readonly collector = new Collector();
  private readonly toPlayAgain = new Map<number, readonly Exchanged[]>();
  private difference: string | undefined;
  private readonly trials: readonly Trial[];
  private readonly supports: Supports = (feature) =>
    feature in EXTREMES
      ? !this.limits.has(EXTREMES[feature as keyof typeof EXTREMES])
      : this.capabilities!.includes(feature as Capability);
  private readonly cases = new Map<RequirementName, Case>();

  constructor(private readonly options: ExploreOptions) {
    this.session = new Session(options.driver);
    this.trials = (options.markets ?? []).map((market) => new Trial(market));
    this.seed = options.seed ?? DEFAULT_SEED;
    if (options.featureFolder)
      this.folder = new FeatureFolder(options.featureFolder, options.inputs);
  }

  async play(): Promise<void> {
    const { flows: total = DEFAULT_FLOWS, onProgress } = this.options;
    if (total === 0 && this.trials.length === 0) return;
    this.capabilities = (await this.session.start()).capabilities;
    if (total > 0 && !canMakeMarket(this.supports)) {
      this.shortfall =
        'No flow could be set up, since the driver claims too little to make a market.';
    }
    const flows = flowsOf(this.seed, this.supports);
    while (this.played < total && !this.shortfall && !this.isSettled) {
      const { refusal } = await this.playOne(flows.next().value);
      if (refusal) this.noteRefusal(refusal, total);
      else this.played++;
      onProgress?.(this.played, total);
    }
    for (const [place, trial] of this.trials.entries()) {
      await this.playMarket(trial);
      onProgress?.(place + 1, this.trials.length, 'markets');
    }
  }

  private get isSettled(): boolean {
    return this.options.stopsAtFirst === true && this.cases.size > 0;
  }

  private async playMarket(trial: Trial): Promise<void> {
    const { market } = trial;
    const lacks = lacksFor(market, this.supports);
    if (lacks.length > 0) trial.whyUnplayed = `the driver does not claim ${allOf(lacks)}.`;
    const aimed = aimedFlows(market, this.supports).length;
    const usual = Math.max(
      USUAL_FLOWS.leastEach,
      Math.floor(USUAL_FLOWS.inAll / this.trials.length),
    );
    const flows = ownFlows(market, this.seed + this.trials.indexOf(trial), this.supports);
    while (trial.flows < (this.options.flowsEach ?? aimed + usual) && !trial.whyUnplayed) {
      const { refusal, limits, charges } = await this.playOne(flows.next().value, trial);
      trial.endFlow(charges);
      // The aimed flows ask for nothing but the market itself, and prices near its own.
      const isAimed = trial.flows < Math.max(aimed, 1);
      if (isAimed && refusal) trial.whyUnplayed = refusal;
      else if (isAimed && limits[0]) trial.whyUnplayed = `the venue refuses ${allOf(limits)}.`;
      else trial.flows++;
    }
  }

  private async playOne(flow: Flow, trial?: Trial): Promise<Omit<Watched, 'examples'>> {
    const { examples, ...watched } = await this.watch(flow, trial);
    const { instructions, charges, tested, limits, fault } = watched;
    this.collector.addTrail(charges);
    for (const name of REQUIREMENT_NAMES) {
      if (tested[name]) this.tested[name] = (this.tested[name] ?? 0) + tested[name];
    }
    for (const limit of limits) this.limits.add(limit);
    for (const example of examples) this.note(example);
    if (!fault) return watched;
    const file = this.folder?.write('driver-fault', faultFeature(instructions, this.seed));
    if (file) fault.message += `\nThe flow that led there is in ${file}`;
    throw fault;
  }

  /** What a flow with restarts shows is put down to them only if it shows nothing without. */
  private async watch(
    flow: Flow,
    trial?: Trial,
  ): Promise<Omit<Watched, 'examples'> & { examples: Case['best'][] }> {
    const { session, collector, played, toPlayAgain } = this;
    const exchanges: Exchanged[] = [];
    const isKept =
      !trial && played % SECOND_PLAYS.onceIn === 0 && toPlayAgain.size < SECOND_PLAYS.most;
    const onExchange = isKept
      ? (...each: Exchanged) => exchanges.push(structuredClone(each))
      : undefined;
    const watched = await watch(flow, session, { collector, trial, onExchange });
    if (isKept && exchanges.length <= SECOND_PLAYS.mostRequests) toPlayAgain.set(played, exchanges);

    const unbroken = watched.charges[0] && !watched.fault && withoutRestarts(flow);
    const without = unbroken && (await watch(unbroken, session));
    const stands = without && (without.charges[0] ?? without.fault);
    const { examples, charges, ...rest } = stands ? without : watched;
    const marked = without && !stands ? needingRestart : (charge: Charge) => charge;
    return {
      ...rest,
      charges: charges.map(marked),
      examples: examples.map((each) => ({
        ...each,
        objection: marked(each.objection),
        flow: stands ? unbroken : flow,
      })),
    };
  }

  /** On a new driver, since some orders, such as that of a hash table, last as long as a process. */
  async playAgain(): Promise<void> {
    if (this.toPlayAgain.size > 0) await this.session.close();
    for (const [place, exchanges] of this.toPlayAgain) {
      const difference = await secondPlay(exchanges, this.session);
      if (!difference) continue;
      this.difference = `The venue answered flow ${place + 1} in two ways, so a finding may not come back. ${difference}`;
      return;
    }
  }

  private noteRefusal(refusal: string, total: number): void {
    this.firstRefusal ??= refusal;
    if (++this.refusedFlows < MOST_REFUSED.perFlow * total + MOST_REFUSED.besides) return;
    this.shortfall =
      `Only ${this.played} of ${counted(total, 'flow')} could be set up, since the venue ` +
      `refused ${this.refusedFlows} others, of which the first: ${this.firstRefusal}`;
  }

  async lookAtDriver(): Promise<void> {
    if (this.cases.size > 0) this.driverFlaw = await checkDriver(this.session);
  }

  async shrinkCases(): Promise<void> {
    const cases = this.causes();
    const limitMs = Math.min(SHRINKING_MS.each, SHRINKING_MS.all / cases.length);
    for (const found of cases) {
      const { requirement } = found.best.objection;
      // One that another breach may explain does not stand in for one that none does.
      const fits = (objection: Charge): boolean =>
        objection.requirement === requirement &&
        (!objection.mayStemFrom || found.best.objection.mayStemFrom !== undefined);
      const shows = async (flow: Flow): Promise<boolean> => {
        const { examples, fault } = await watch(flow, this.session, { until: fits });
        if (fault) throw fault;
        const example = examples.find(({ objection }) => fits(objection));
        if (!example) return false;
        const { needsRestart } = found.best.objection.traits;
        const objection = needsRestart ? needingRestart(example.objection) : example.objection;
        if (rankOf({ ...example, objection }) > rankOf(found.best)) return false;
        found.best = { ...example, objection, flow };
        return true;
      };
      const shortest = await shrink(found.best.flow, shows, limitMs);
      await this.session.close();
      found.recurs = await shows(shortest);
    }
  }

  result(): Omit<Exploration, 'driverFault'> {
    const { seed, played, tested, capabilities, refusedFlows, firstRefusal, shortfall } = this;
    const objections = this.causes().map(({ best, products, recurs }): ExploredObjection => {
      const { objection } = best;
      const feature = objectionFeature(best, seed, recurs === false ? DID_NOT_RECUR : '');
      const featureFile = this.folder?.write(objection.requirement, feature);
      const steps = drawScript(best.instructions);
      return { ...objection, products: [...products].sort(), feature, steps, featureFile };
    });
    const refusals = { limits: [...this.limits], refusedFlows, firstRefusal, shortfall };
    return {
      seed,
      flows: played,
      tested,
      objections,
      evidence: { ...this.collector.evidence, driverFlaw: this.driverFlaw },
      capabilities,
      difference: this.difference,
      markets: this.options.markets && this.trials.map((trial) => trial.result()),
      ...refusals,
    };
  }

  private note(example: Case['best']): void {
    const { requirement, product } = example.objection;
    const found = this.cases.get(requirement) ?? { products: new Set(), best: example };
    this.cases.set(requirement, found);
    if (product) found.products.add(product);
    if (rankOf(example) < rankOf(found.best)) found.best = example;
  }

  private causes(): Case[] {
    const cases = REQUIREMENT_NAMES.flatMap((name) => this.cases.get(name) ?? []);
    return rootCauses(cases, ({ best }) => best.objection);
  }
}

/** The lower the better: first one that nothing else would explain, and then a short one. */
function rankOf({ objection, isLater, instructions }: Counterexample): number {
  const commands = instructions.flatMap((each) => each.commands).length;
  const isSymptom = causeOf(objection) !== objection.requirement;
  return (
    commands +
    (objection.traits.needsRestart ? 1e10 : 0) +
    (objection.mayStemFrom ? 1e9 : 0) +
    (isLater ? 1e8 : 0) +
    (isSymptom ? 1e7 : 0)
  );
}
