// Counts the referee's rulings, and passes on one charge for each fact that it objects to.
import type { Objection, RulingListener } from '../referee/ruling.js';
import type { RequirementName } from '../spec/requirements.js';
import { blame, type Charge } from './blame.js';
import type { Collector } from './evidence.js';

/** How often each requirement was put to the test. One that is absent never was. */
export type Tested = Readonly<Partial<Record<RequirementName, number>>>;

export class Tally implements RulingListener {
  private readonly counts = new Map<RequirementName, number>();

  constructor(
    private readonly onCharge: (charge: Charge) => void,
    readonly collector?: Collector,
  ) {}

  get tested(): Tested {
    return Object.fromEntries(this.counts);
  }

  held(requirement: RequirementName): void {
    this.counts.set(requirement, (this.counts.get(requirement) ?? 0) + 1);
  }

  passed(...pass: Parameters<Collector['addPass']>): void {
    this.collector?.addPass(...pass);
  }

  object(objections: readonly Objection[]): void {
    const charge = blame(objections);
    this.held(charge.requirement);
    this.onCharge(charge);
  }
}
