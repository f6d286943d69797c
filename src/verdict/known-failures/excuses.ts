// Which failures a list accepts.
import { resolve } from 'node:path';
import { waysToClaim } from '../../protocol/needs.js';
import type { Capability, RuleSet } from '../../protocol/terms.js';
import { appliesUnder, criteriaServedBy } from '../../spec/criteria.js';
import type { ObjectionResult, ScenarioResult, Shortfalls } from '../run-result.js';
import { titleOf, type ScenarioName } from '../scenarios.js';
import { requirementsOf } from '../tags.js';
import { fellShort, lackOf } from '../judgements.js';
import { formatSubject, type Entry, type KnownFailures } from './list.js';
import { isShipped, successorsOf } from './released.js';
import { coversProducts, isSameObjection, isStepGone, seenIn } from './seen.js';

export const folded = (text: string): string =>
  text.normalize().replace(/\s+/g, ' ').trim().toLowerCase();

const keyOf = (uri: string, title: string): string => `${folded(resolve(uri))}\n${folded(title)}`;

/** A list's entries, by what they name. */
export class Listed {
  private readonly byKey = new Map<string, Entry[]>();
  private readonly successors: { entry: Entry; start: string }[] = [];

  constructor({ entries, version, isOfThisSuite }: KnownFailures) {
    for (const entry of entries) {
      const { subject } = entry;
      const key =
        subject.kind === 'scenario' ? keyOf(subject.uri, subject.title) : formatSubject(subject);
      if (!this.byKey.has(key)) this.byKey.set(key, []);
      this.byKey.get(key)!.push(entry);
      for (const start of isOfThisSuite ? [] : successorsOf(subject, version)) {
        this.successors.push({ entry, start: folded(start) });
      }
    }
  }

  /** By a criterion's code, `capability:NAME` or `requirement:NAME`. */
  under(key: string): Entry[] {
    return this.byKey.get(key) ?? [];
  }

  naming(scenario: ScenarioName): Entry[] {
    const titles = new Set([titleOf(scenario), scenario.name]);
    const name = folded(`${scenario.uri} | ${titleOf(scenario)}`);
    return [
      ...[...titles].flatMap((title) => this.under(keyOf(scenario.uri, title))),
      ...this.successors.filter(({ start }) => name.startsWith(start)).map(({ entry }) => entry),
    ];
  }

  forLack(capability: Capability | undefined): Entry | undefined {
    const names = capability ? waysToClaim(capability) : [];
    return names.flatMap((name) => this.under(`capability:${name}`))[0];
  }

  /** Listing one criterion or requirement must not excuse another that failed with it. */
  forAllOf(keys: readonly string[]): Entry | undefined {
    const entries = keys.map((key) => this.under(key).find(({ seen }) => seen === undefined));
    return entries.includes(undefined) ? undefined : entries[0];
  }
}

export function isAsSeen({ seen }: Entry, scenario: ScenarioResult): boolean {
  if (seen === undefined) return true;
  return scenario.outcome === 'failed' && folded(seen) === folded(seenIn(scenario));
}

/** The suite has rewritten the step that the entry names, or its objection, so the failure has other words now. */
export function wasRewritten(list: KnownFailures, entry: Entry, scenario: ScenarioResult): boolean {
  const { seen = '' } = entry;
  if (list.isOfThisSuite) return false;
  return (isShipped(scenario.uri) && isStepGone(seen, scenario)) || isSameObjection(seen, scenario);
}

/** Those whose entries may accept it. An objection that names no product concerns both. */
export function criteriaServed({ requirement, products }: ObjectionResult): string[] {
  return criteriaServedBy(requirement)
    .filter(({ product }) => products.length === 0 || products.includes(product))
    .map(({ code }) => code);
}

/** Gives its reason to each scenario that fell short, and each objection, that the list accepts. */
export function excuse(found: Shortfalls, list: KnownFailures, rules: RuleSet): Shortfalls {
  const listed = new Listed(list);
  const forScenario = (scenario: ScenarioResult): Entry | undefined =>
    listed.naming(scenario).find((entry) => isAsSeen(entry, scenario)) ??
    listed
      .naming(scenario)
      .find((entry) => scenario.outcome === 'failed' && wasRewritten(list, entry, scenario)) ??
    listed.forAllOf(scenario.criteria.filter((code) => appliesUnder(rules, code))) ??
    (scenario.outcome === 'failed'
      ? listed.forAllOf(requirementsOf(scenario.tags).map((name) => `requirement:${name}`))
      : listed.forLack(lackOf(scenario)));

  // Version 1 had no way to name an objection, so the entry for a scenario stands for its like.
  const inVersion1 = (objection: ObjectionResult): Entry | undefined =>
    found.scenarios
      .filter(
        (s) => s.outcome === 'failed' && requirementsOf(s.tags).includes(objection.requirement),
      )
      .map(forScenario)
      .find(
        (entry) =>
          entry && (entry.subject.kind === 'scenario' || criteriaServed(objection).length === 0),
      );
  const forObjection = (objection: ObjectionResult): Entry | undefined =>
    listed
      .under(`requirement:${objection.requirement}`)
      .find(({ seen }) => seen === undefined || coversProducts(seen, objection)) ??
    listed.forAllOf(criteriaServed(objection)) ??
    (list.version === 1 ? inVersion1(objection) : undefined);

  return {
    scenarios: found.scenarios.map((scenario) =>
      fellShort(scenario) ? { ...scenario, knownFailure: forScenario(scenario)?.reason } : scenario,
    ),
    objections: found.objections.map((objection) => ({
      ...objection,
      knownFailure: forObjection(objection)?.reason,
    })),
  };
}
