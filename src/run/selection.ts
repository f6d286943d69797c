// Which scenarios a run is about.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parse } from '@cucumber/tag-expressions';
import { titleOf, type PlannedScenario } from '../verdict/scenarios.js';
import { problemWithTag, runsUnder } from '../verdict/tags.js';
import type { RuleSet } from '../protocol/terms.js';
import { oneLine } from '../text/printable.js';
import { UsageError } from '../text/usage-error.js';
import { readFeatureFile, type FeatureFile } from './feature-file.js';
import type { ChosenPath } from './find-files.js';
import { PACKAGE_ROOT } from './locations.js';

const MAX_TAG_WORDS = 1000;

export interface Selection {
  readonly chosen: readonly PlannedScenario[];
  /** Left out by tags, names or lines, and not by the rules. */
  readonly unchosen: readonly PlannedScenario[];
  /** How many were asked for, but belong to other rules. */
  readonly leftOutByRules: number;
}

export function readFeatureFiles(
  paths: readonly ChosenPath[],
  only?: readonly string[],
): Map<string, FeatureFile> {
  const files = new Map<string, FeatureFile>();
  for (const path of paths.flatMap((chosen) => chosen.files)) {
    if (only && !only.includes(resolve(path))) continue;
    if (!files.has(resolve(path))) files.set(resolve(path), readFeatureFile(path));
  }
  return files;
}

export function select(
  paths: readonly ChosenPath[],
  files: ReadonlyMap<string, FeatureFile>,
  rules: RuleSet,
  tags: string | undefined,
  names?: readonly RegExp[],
): Selection {
  const all = [...files.values()].flatMap(({ scenarios }) => scenarios);
  if (files.size === 0) throw new UsageError('no scenario ran: the file is no part of this run');
  const onPaths = new Set(
    paths.flatMap(({ files: found, lines }) =>
      found
        .flatMap((path) => files.get(resolve(path)) ?? [])
        .flatMap((file) => atLines(file, lines)),
    ),
  );
  const hasTags = tags === undefined ? () => true : tagFilter(tags, all);
  const hasName = nameFilter(names, all);
  const isWanted = (scenario: PlannedScenario): boolean =>
    onPaths.has(scenario) && hasTags(scenario.about.tags) && hasName(scenario);
  const applicable = all.filter(({ about }) => runsUnder(rules, about.tags));

  const chosen = applicable.filter(isWanted);
  if (chosen.length === 0) {
    const filters = [
      ...(tags === undefined ? [] : [`--tags ${JSON.stringify(tags)}`]),
      ...(names ?? []).map(({ source }) => `--name ${JSON.stringify(source)}`),
    ];
    const cause = all.some(isWanted)
      ? `none of the chosen scenarios applies under the rules ${rules}`
      : `none matches ${filters.join(' and ')}`;
    throw new UsageError(`no scenario ran: ${cause}`);
  }
  return {
    chosen,
    unchosen: applicable.filter((scenario) => !isWanted(scenario)),
    leftOutByRules: all.filter(isWanted).length - chosen.length,
  };
}

function atLines(file: FeatureFile, lines: readonly number[]): readonly PlannedScenario[] {
  if (lines.length === 0) return file.scenarios;
  return lines.flatMap((line) => {
    const found = file.scenarios.filter((scenario) => scenario.lines.includes(line));
    if (found.length === 0) throw new UsageError(`${file.uri}:${line}: no scenario starts here`);
    return found;
  });
}

function nameFilter(
  names: readonly RegExp[] | undefined,
  scenarios: readonly PlannedScenario[],
): (scenario: PlannedScenario) => boolean {
  if (!names) return () => true;
  const matches = (name: RegExp, { about }: PlannedScenario): boolean =>
    [about.name, titleOf(about)].some((text) => name.test(text) || text.includes(name.source));
  const unused = names.find((name) => !scenarios.some((scenario) => matches(name, scenario)));
  if (unused) {
    throw new UsageError(`--name ${JSON.stringify(unused.source)}: no scenario has such a name`);
  }
  return (scenario) => names.some((name) => matches(name, scenario));
}

function tagFilter(
  expression: string,
  scenarios: readonly PlannedScenario[],
): (tags: readonly string[]) => boolean {
  const refuse = (cause: string): never => {
    throw new UsageError(`--tags ${oneLine(JSON.stringify(expression), 200)}: ${cause}`);
  };
  if (expression.trim() === '') refuse('the expression is empty');
  const words = expression.match(/(?:\\.|[^\s()])+/g) ?? [];
  if (words.length > MAX_TAG_WORDS) {
    refuse(
      `the expression is too long or too deep (the limit is ${MAX_TAG_WORDS} tags and operators)`,
    );
  }
  let matches: (tags: readonly string[]) => boolean;
  try {
    const node = parse(expression);
    matches = (tags) => node.evaluate([...tags]);
  } catch (error) {
    return refuse((error as Error).message.replace(/^.*syntax error: /s, ''));
  }

  const inUse = new Set(scenarios.flatMap(({ about }) => about.tags));
  for (const word of new Set(words)) {
    const tag = word.replace(/\\(.)/g, '$1');
    if (['and', 'or', 'not'].includes(tag) || inUse.has(tag)) continue;
    const problem = tag.startsWith('@')
      ? problemWithTag(tag)
      : `a tag starts with @, unlike ${tag}`;
    if (problem) refuse(problem);
    // `@a or @typo` would pass on half of what was asked for. `not @absent` loses nothing.
    const wouldAdd = ({ about }: PlannedScenario): boolean =>
      !matches(about.tags) && matches([...about.tags, tag]);
    if (scenarios.some(wouldAdd)) refuse(`no scenario has the tag ${tag}`);
  }
  return matches;
}

/** Looks up a file that a list of known failures names, which need not be in the run. */
export function scenarioFinder(
  inRun: ReadonlyMap<string, FeatureFile>,
): (uri: string) => PlannedScenario['about'][] {
  const files = new Map(inRun);
  const scenariosAt = (path: string): readonly PlannedScenario[] => {
    if (!files.has(path) && existsSync(path)) files.set(path, readFeatureFile(path));
    return files.get(path)?.scenarios ?? [];
  };
  return (uri) =>
    [resolve(uri), join(PACKAGE_ROOT, uri)].flatMap(scenariosAt).map(({ about }) => about);
}
