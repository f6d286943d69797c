// Holds a venue to the spec on generated flows, and gives a short example of each objection.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DriverFault, Session } from '../../driver/links/session.js';
import type { DriverOptions } from '../../driver/protocol/driver.js';
import type { Capability } from '../../driver/protocol/terms.js';
import { explainingErrors } from '../../inputs/text.js';
import type { Exploration, ExploredObjection, Product } from '../../referee/findings.js';
import { EXTREMES } from '../../requirements/extreme-values.js';
import { isRequirement, REQUIREMENT_NAMES } from '../../requirements/requirements.js';
import type { RequirementName } from '../../requirements/requirements.js';
import type { Supports } from '../flows/choice.js';
import type { Flow } from '../flows/flow.js';
import { canMakeMarket, flowsOf } from '../flows/generator.js';
import { shrink } from '../flows/shrink.js';
import { faultFeature, objectionFeature } from './feature.js';
import { watch, type Sighting } from './watch.js';

export const DEFAULT_FLOWS = 400;
export const DEFAULT_SEED = 1;
const SHRINKING_MS = { each: 5000, all: 20_000 };

const FAULT_FILE = 'driver-fault';
const DID_NOT_RECUR =
  'A driver that was started afresh did not show it. Either "reset" leaves something of an ' +
  'earlier flow behind, or the driver is not deterministic.';

export interface ExploreOptions {
  readonly driver: DriverOptions;
  readonly flows?: number;
  readonly seed?: number;
  /** Each objection's feature is written here, in place of those of an earlier run. */
  readonly featureFolder?: string;
  /** Only whether there is an objection matters, so the first ends it and is not shrunk. */
  readonly stopsAtFirst?: boolean;
  readonly onProgress?: (played: number, total: number) => void;
}

/** All that was seen of one requirement's breach. */
interface Case {
  readonly products: Set<Product>;
  best: Sighting & { readonly flow: Flow };
}

export async function explore(options: ExploreOptions): Promise<Exploration> {
  const search = new Search(options);
  if (options.featureFolder) clearFeatures(options.featureFolder);
  let driverFault: string | undefined;
  try {
    await search.play();
    if (!options.stopsAtFirst) await search.shrinkCases();
  } catch (error) {
    if (!(error instanceof DriverFault)) throw error;
    const written = search.faultFile && `\nThe flow that led there is in ${search.faultFile}`;
    driverFault = error.message + (written ?? '');
  } finally {
    await search.session.close();
  }
  return { ...search.result(), driverFault };
}

class Search {
  readonly session: Session;
  faultFile: string | undefined;
  private readonly seed: number;
  private played = 0;
  private readonly tested: Partial<Record<RequirementName, number>> = {};
  private readonly limits = new Set<string>();
  private readonly cases = new Map<RequirementName, Case>();
  private readonly notRecurring = new Set<RequirementName>();

  constructor(private readonly options: ExploreOptions) {
    this.session = new Session(options.driver);
    this.seed = options.seed ?? DEFAULT_SEED;
  }

  async play(): Promise<void> {
    const { flows: total = DEFAULT_FLOWS, stopsAtFirst, onProgress } = this.options;
    if (total === 0) return;
    const { capabilities } = await this.session.start();
    const supports: Supports = (feature) =>
      feature in EXTREMES
        ? !this.limits.has(EXTREMES[feature as keyof typeof EXTREMES])
        : capabilities.includes(feature as Capability);
    if (!canMakeMarket(supports)) return;

    for (const flow of flowsOf(this.seed, supports)) {
      const { acts, sightings, tested, limits, fault } = await watch(flow, this.session);
      for (const name of REQUIREMENT_NAMES) {
        if (tested[name]) this.tested[name] = (this.tested[name] ?? 0) + tested[name];
      }
      for (const limit of limits) this.limits.add(limit);
      for (const sighting of sightings) this.note({ ...sighting, flow });
      if (fault) {
        this.faultFile = this.write(FAULT_FILE, faultFeature(acts, this.seed));
        throw fault;
      }
      this.played++;
      onProgress?.(this.played, total);
      if (this.played === total || (stopsAtFirst && this.cases.size > 0)) return;
    }
  }

  async shrinkCases(): Promise<void> {
    const cases = this.charges();
    const limitMs = Math.min(SHRINKING_MS.each, SHRINKING_MS.all / cases.length);
    for (const [requirement, found] of cases) {
      const shows = async (flow: Flow): Promise<boolean> => {
        const { sightings, fault } = await watch(flow, this.session, requirement);
        if (fault) throw fault;
        const sighting = sightings.find(({ objection }) => objection.requirement === requirement);
        if (!sighting || rankOf(sighting) > rankOf(found.best)) return false;
        found.best = { ...sighting, flow };
        return true;
      };
      const shortest = await shrink(found.best.flow, shows, limitMs);
      await this.session.close();
      if (!(await shows(shortest))) this.notRecurring.add(requirement);
    }
  }

  result(): Omit<Exploration, 'driverFault'> {
    const { seed, played: flows, tested } = this;
    const objections = this.charges().map(
      ([requirement, { best, products }]): ExploredObjection => {
        const note = this.notRecurring.has(requirement) ? DID_NOT_RECUR : '';
        const feature = objectionFeature(best, seed, note);
        const featureFile = this.write(requirement, feature);
        const { mayStemFrom, ...objection } = best.objection;
        return { ...objection, products: [...products].sort(), feature, featureFile };
      },
    );
    return { seed, flows, tested, objections, limits: [...this.limits] };
  }

  private note(sighting: Case['best']): void {
    const { requirement, product } = sighting.objection;
    const found = this.cases.get(requirement) ?? { products: new Set(), best: sighting };
    this.cases.set(requirement, found);
    if (product) found.products.add(product);
    if (rankOf(sighting) < rankOf(found.best)) found.best = sighting;
  }

  /** A breach that another one accounts for is not charged twice. */
  private charges(): [RequirementName, Case][] {
    return REQUIREMENT_NAMES.flatMap((name): [RequirementName, Case][] => {
      const found = this.cases.get(name);
      const cause = found?.best.objection.mayStemFrom;
      return found && !(cause && this.cases.has(cause)) ? [[name, found]] : [];
    });
  }

  private write(name: string, feature: string): string | undefined {
    const { featureFolder } = this.options;
    if (featureFolder === undefined) return;
    const file = join(featureFolder, `${name}.feature`);
    explainingErrors(file, () => {
      mkdirSync(featureFolder, { recursive: true });
      writeFileSync(file, feature);
    });
    return file;
  }
}

/** The lower the better: first one that no other breach would explain, and then a short one. */
function rankOf({ objection, acts }: Sighting): number {
  const commands = acts.reduce((count, act) => count + act.commands.length, 0);
  return commands + (objection.mayStemFrom ? 1e9 : 0);
}

function clearFeatures(folder: string): void {
  let names: string[] = [];
  try {
    names = readdirSync(folder);
  } catch {
    // It is made when there is something to write.
  }
  for (const name of names) {
    const stem = /^(.*)\.feature$/.exec(name)?.[1] ?? '';
    if (stem === FAULT_FILE || isRequirement(stem)) rmSync(join(folder, name));
  }
}
