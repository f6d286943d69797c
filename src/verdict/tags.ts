// The tags that mean something to the suite. Any other tag is the user's own.
import { closest, distance } from 'fastest-levenshtein';
import { RULE_SETS, type RuleSet } from '../protocol/terms.js';
import { OPEN_POINT_NAMES, type OpenPointName } from '../spec/open-points.js';
import { REQUIREMENT_NAMES, type RequirementName } from '../spec/requirements.js';
import {
  appliesUnder,
  catalogue,
  CODE_PREFIX,
  isCriterion,
  protections,
} from '../spec/criteria.js';

const DECISION = '@decision';
const EXTREME = '@extreme';
/** Any other name after one of these is a mistake. After `@shows:` or `@open:` it may be a user's. */
const NAMES_AFTER: Readonly<Record<string, readonly string[]>> = {
  '@rules:': RULE_SETS,
  '@except:': RULE_SETS,
  '@protection:': Object.keys(protections),
};
const OUR_TAGS = [
  DECISION,
  EXTREME,
  ...REQUIREMENT_NAMES.map((name) => `@shows:${name}`),
  ...OPEN_POINT_NAMES.map((name) => `@open:${name}`),
  ...catalogue.map(({ code }) => `@${code}`),
  ...Object.entries(NAMES_AFTER).flatMap(([prefix, names]) => names.map((name) => prefix + name)),
];

function namesAfter(prefix: string, tags: readonly string[]): string[] {
  const names = tags.filter((tag) => tag.startsWith(prefix)).map((tag) => tag.slice(prefix.length));
  return [...new Set(names)];
}

export function isDecision(tags: readonly string[]): boolean {
  return tags.includes(DECISION);
}

export function requirementsOf(tags: readonly string[]): RequirementName[] {
  const names = isDecision(tags) ? [] : namesAfter('@shows:', tags);
  return REQUIREMENT_NAMES.filter((name) => names.includes(name));
}

export function openPointsOf(tags: readonly string[]): OpenPointName[] {
  const names = namesAfter('@open:', tags);
  return OPEN_POINT_NAMES.filter((name) => names.includes(name));
}

/** Of twin criteria, a row of Examples that names its product counts only for that product's. */
export function tagsFor(product: string | undefined, tags: readonly string[]): readonly string[] {
  if (product === undefined) return tags;
  const others = catalogue.filter((c) => c.product !== product && tags.includes(`@${c.twin}`));
  return tags.filter((tag) => !others.some(({ code }) => tag === `@${code}`));
}

export function criteriaOf(tags: readonly string[]): string[] {
  return isDecision(tags) ? [] : namesAfter('@', tags).filter(isCriterion);
}

export function protectionsOf(tags: readonly string[]): string[] {
  return isDecision(tags) ? [] : namesAfter('@protection:', tags);
}

export function runsUnder(rules: RuleSet, tags: readonly string[]): boolean {
  const only = namesAfter('@rules:', tags);
  const criteria = criteriaOf(tags);
  return (
    (only.length === 0 || only.includes(rules)) &&
    !namesAfter('@except:', tags).includes(rules) &&
    (criteria.length === 0 || criteria.some((code) => appliesUnder(rules, code)))
  );
}

/** A tag that is nearly one of ours would quietly count for nothing. */
export function problemWithTag(tag: string): string | undefined {
  if (OUR_TAGS.includes(tag)) return undefined;
  const lowerCase = tag.toLowerCase();
  for (const [prefix, names] of Object.entries(NAMES_AFTER)) {
    if (lowerCase.startsWith(prefix)) {
      return `the tag ${tag} is not one of ${names.map((name) => prefix + name).join(', ')}`;
    }
  }
  const ours = OUR_TAGS.map((known) => known.toLowerCase());
  const nearest = closest(lowerCase, ours);
  const slips = distance(lowerCase, nearest);
  const hint = `did you mean ${OUR_TAGS[ours.indexOf(nearest)]}?`;
  if (/^@(?:0*32\W*prim\W|[\d\W_]*prim[\W_]*\d)/.test(lowerCase)) {
    const wellFormed = new RegExp(`^@${CODE_PREFIX}\\d{3}$`).test(tag);
    return `the tag ${tag} names no criterion; ${wellFormed ? '`prim criteria` lists them' : hint}`;
  }
  // These two are short enough for other words to lie within two slips of them: @precision.
  const isNear = slips <= ([DECISION, EXTREME].includes(nearest) ? 1 : 2);
  return isNear ? `the tag ${tag} is unknown; ${hint}` : undefined;
}
