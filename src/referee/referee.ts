// Puts each fact to the rules, and then moves the market's model on.
import type { Fact, FactKind, MarketFact } from '../observe/facts.js';
import type { Listener, Market } from '../observe/market.js';
import type { RequirementName } from '../spec/requirements.js';
import type { Candidate } from './model/candidate.js';
import { candidatesAfter, candidatesFor, keyOf, type AuctionFact } from './model/auction.js';
import { Model } from './model/model.js';
import { step } from './model/step.js';
import type { Rule } from './rule.js';
import { RULES } from './rules/index.js';
import type { Complaint, Objection, Ruling, RulingListener, Traits } from './ruling.js';
import { MOST_CANDIDATES } from './tolerances.js';
import { traitsOf } from './traits.js';

type Judge = (...facts: unknown[]) => Ruling;
type Ruled = readonly [RequirementName, Ruling];
const NO_JUDGES: readonly (readonly [RequirementName, Judge])[] = [];
const [ON_FACTS, ON_CANDIDATES] = [judgesIn('on'), judgesIn('onEachCandidate')];

export class Referee implements Listener {
  private readonly models = new WeakMap<Market, Model>();

  constructor(private readonly listener: RulingListener) {}

  modelOf(market: Market): Model {
    let model = this.models.get(market);
    if (!model) this.models.set(market, (model = new Model(market)));
    return model;
  }

  hearProposal(fact: Fact<'proposal'>): void {
    this.report(rulingsBy(ON_FACTS, fact.kind, fact), fact);
  }

  hear(fact: MarketFact, market: Market): void {
    const model = this.modelOf(market);
    const rulings = rulingsBy(ON_FACTS, fact.kind, fact, model);
    const isAuctions = fact.kind === 'auction-started' || fact.kind === 'auction-reviewed';
    const tried = isAuctions ? tryCandidates(fact, model) : undefined;
    if (tried) rulings.push(...tried.rulings);
    if (fact.kind === 'unclear') this.listener.cannotJudge?.(fact.what);
    const isAllowed = this.report(rulings, fact, model);
    step(model, fact, isAllowed, tried?.survivors);
  }

  /** Answers whether there was no objection. */
  private report(rulings: readonly Ruled[], fact: Fact, model?: Model): boolean {
    let objections: Map<RequirementName, Objection> | undefined;
    for (const [name, ruling] of rulings) {
      if (ruling.is === 'held') this.listener.held(name);
      else if (ruling.is === 'untested') this.listener.cannotJudge?.(ruling.why!);
      else if (!objections?.has(name)) {
        (objections ??= new Map()).set(name, objection(name, ruling.complaint(), fact, model));
      }
    }
    if (objections) this.listener.object([...objections.values()]);
    else if (rulings.length > 0) {
      const traits = (turn: number): Traits => traitsOf(fact, model, undefined, turn);
      for (const [name, { is }] of rulings) {
        if (is === 'held') this.listener.passed?.(name, fact.kind, traits);
      }
    }
    return objections === undefined;
  }
}

/**
 * A fact is allowed if one candidate passes every rule. If none does, the rulings are those on the
 * nearest candidates, which break the fewest.
 */
function tryCandidates(
  fact: AuctionFact,
  model: Model,
): { rulings: Ruled[]; survivors?: Candidate[] } | undefined {
  const first = candidatesFor(fact, model);
  if (!first) return undefined;
  const { tried, isWhole } = tryAll(first, fact, model, 0);
  const passing = tried.filter(({ breaks }) => breaks === 0);
  const survivors = [
    ...new Map(passing.map((each) => [keyOf(each.candidate), each.candidate])).values(),
  ];
  if (!isWhole || survivors.length > MOST_CANDIDATES) return { rulings: [] };
  if (passing[0]) return { rulings: passing[0].rulings, survivors };

  // A venue that catches up with the clock may have broken a rule on the way.
  const near = tryAll(first, fact, model, 1).tried;
  const fewest = near.reduce((least, { breaks }) => Math.min(least, breaks), Infinity);
  const nearest = near.filter(({ breaks }) => breaks === fewest);
  return { rulings: nearest.flatMap(({ rulings }) => rulings.filter(isBroken)), survivors };
}

/** An unfinished candidate leads on to others, unless it has broken more rules than `slack`. */
function tryAll(
  first: readonly Candidate[],
  fact: AuctionFact,
  model: Model,
  slack: number,
): { tried: { candidate: Candidate; rulings: Ruled[]; breaks: number }[]; isWhole: boolean } {
  const open = [...first];
  const tried = [];
  const followed = new Set<string>();
  for (const candidate of open) {
    const rulings = rulingsBy(ON_CANDIDATES, fact.kind, candidate, fact, model);
    const breaks = rulings.filter(isBroken).length;
    if (candidate.outcome !== 'is-overdue') tried.push({ candidate, rulings, breaks });
    else if (breaks <= slack && followed.size <= MOST_CANDIDATES) {
      const key = `${keyOf(candidate)} ${rulings.find(isBroken)?.[0]}`;
      if (!followed.has(key)) open.push(...candidatesAfter(candidate, fact, model));
      followed.add(key);
    }
  }
  return { tried, isWhole: followed.size <= MOST_CANDIDATES };
}

const isBroken = ([, { is }]: Ruled): boolean => is === 'broken';

/** Those that say something. */
function rulingsBy(
  judges: typeof ON_FACTS,
  kind: FactKind,
  a: unknown,
  b?: unknown,
  c?: unknown,
): Ruled[] {
  const rulings: Ruled[] = [];
  for (const [name, judge] of judges.get(kind) ?? NO_JUDGES) {
    const ruling = judge(a, b, c);
    if (ruling.is !== 'untested' || ruling.why) rulings.push([name, ruling]);
  }
  return rulings;
}

function judgesIn(part: keyof Rule & `on${string}`): Map<string, typeof NO_JUDGES> {
  const judges = new Map<string, typeof NO_JUDGES>();
  for (const [name, rule] of Object.entries(RULES) as [RequirementName, Rule][]) {
    for (const [kind, judge] of Object.entries(rule[part] ?? {})) {
      judges.set(kind, [...(judges.get(kind) ?? []), [name, judge as Judge]]);
    }
  }
  return judges;
}

function objection(
  requirement: RequirementName,
  { symptoms, isShuffled, showsSome, listsNone, hasFiredAlready, ...complaint }: Complaint,
  fact: Fact,
  model: Model | undefined,
): Objection {
  const { market, product } = (fact.kind === 'proposal' ? fact.terms : model!.terms) ?? {};
  const timeMs = 'timeMs' in fact ? fact.timeMs : model!.nowMs;
  const signs = { on: fact.kind, symptoms, isShuffled, showsSome, listsNone, hasFiredAlready };
  const circumstances = { ...signs, ...model?.circumstances(complaint.price) };
  const traits = traitsOf(fact, model, complaint);
  return { requirement, market, product, timeMs, ...complaint, circumstances, traits };
}
