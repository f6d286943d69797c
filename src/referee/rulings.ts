// What a rule answers, and the count of it.
import type { RequirementName } from '../requirements/requirements.js';
import type { Objection, Tested } from './findings.js';
import type { Market } from './market.js';

export type Complaint = Omit<Objection, 'requirement' | 'market' | 'product' | 'timeMs'>;

/** `true` if the requirement was put to the test and held, and otherwise nothing to say. */
export type Ruling = Complaint | boolean | undefined;

export type Rule<Happening> = (market: Market, happening: Happening) => Ruling;

/** The first to object ends it, so a rule may count on those before it. */
export type Rules<Happening> = readonly (readonly [RequirementName, Rule<Happening>])[];

export class Rulings {
  private readonly counts = new Map<RequirementName, number>();
  /** How often something could not be judged, by a phrase that says what and why. */
  readonly unjudged = new Map<string, number>();

  constructor(private readonly onObjection: (objection: Objection) => void) {}

  get tested(): Tested {
    return Object.fromEntries(this.counts);
  }

  /** Answers whether there was no objection. */
  judge<Happening>(rules: Rules<Happening>, market: Market, happening: Happening): boolean {
    for (const [requirement, rule] of rules) {
      if (!this.note(requirement, rule(market, happening), market)) return false;
    }
    return true;
  }

  note(
    requirement: RequirementName,
    ruling: Ruling,
    where: { nowMs: number; terms?: Pick<Objection, 'market' | 'product'> },
  ): boolean {
    if (!ruling) return true;
    this.counts.set(requirement, (this.counts.get(requirement) ?? 0) + 1);
    if (ruling === true) return true;
    const { market, product } = where.terms ?? {};
    this.onObjection({ requirement, market, product, timeMs: where.nowMs, ...ruling });
    return false;
  }

  cannotJudge(what: string): void {
    this.unjudged.set(what, (this.unjudged.get(what) ?? 0) + 1);
  }
}
