// What the referee saw, kept small enough to work out the findings from afterwards.
import type { FactKind } from '../observe/facts.js';
import type { DriverFlaw } from '../protocol/driver.js';
import type { Traits } from '../referee/ruling.js';
import type { RequirementName } from '../spec/requirements.js';
import type { Charge } from './blame.js';

/** The charges of one flow, scenario or stretch of a recording, in order. The rest may follow from the first. */
export type Trail = readonly [Charge, ...Charge[]];

export type PassKind = `${RequirementName} ${FactKind}`;
/** An even sample of the cases that passed. */
export type Passes = Readonly<Partial<Record<PassKind, readonly Traits[]>>>;

export interface Evidence {
  readonly trails: readonly Trail[];
  readonly passes: Passes;
  readonly driverFlaw?: DriverFlaw;
}

const MOST_PASSES = 400;
const MOST_TRAILS = 300;

export class Collector {
  private readonly trails = new Map<RequirementName, Trail[]>();
  private readonly samples = new Map<RequirementName, Partial<Record<FactKind, Sample>>>();

  get evidence(): Evidence {
    const passes = [...this.samples].flatMap(([name, byFact]) =>
      Object.entries(byFact).map(([on, { kept }]) => [`${name} ${on}`, kept] as const),
    );
    return {
      trails: [...this.trails.values()].flat(),
      passes: Object.fromEntries(passes),
    };
  }

  /** The trail may still grow, by `extend`. */
  addTrail(trail: readonly Charge[]): void {
    if (!trail[0]) return;
    const alike = this.trails.get(trail[0].requirement) ?? [];
    this.trails.set(trail[0].requirement, alike);
    if (alike.length < MOST_TRAILS) alike.push(trail as Trail);
  }

  addPass(name: RequirementName, on: FactKind, traits: (turn: number) => Traits): void {
    let byFact = this.samples.get(name);
    if (!byFact) this.samples.set(name, (byFact = {}));
    const sample = (byFact[on] ??= { seen: 0, stride: 1, kept: [] });
    if (sample.seen++ % sample.stride > 0) return;
    if (sample.kept.push(traits(sample.kept.length >> 1)) < MOST_PASSES) return;
    sample.kept = sample.kept.filter((_, index) => index % 2 === 0);
    sample.stride *= 2;
  }
}

/** A trail holds only the first charge under each requirement. */
export function extend(trail: Charge[], charge: Charge): void {
  if (!trail.some(({ requirement }) => requirement === charge.requirement)) trail.push(charge);
}

interface Sample {
  seen: number;
  stride: number;
  kept: Traits[];
}
