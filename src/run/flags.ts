// Checks the flags of a run, and turns them into its options.
import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { closest } from 'fastest-levenshtein';
import { driverSource } from '../driver/links/source.js';
import type { MarketFileFlags } from '../markets/market-flags.js';
import type { DriverOptions } from '../protocol/driver.js';
import { CAPABILITIES, RULE_SETS, type Capability, type RuleSet } from '../protocol/terms.js';
import { refuseEmptyPaths, UsageError } from '../text/usage-error.js';
import { FEATURES_APART, isFolder, PROJECT_FEATURES } from './find-files.js';
import { isWithin } from './locations.js';
import { rerunFileIn } from './rerun.js';
import type { SuiteOptions } from './suite.js';

const MAX_PARALLEL = 64;
const MAX_NUMBER = 2 ** 31 - 1;
const MAX_TIMEOUT_MS = 24 * 3_600_000;
const MILLISECONDS_IN: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000 };

/** What a config file added to the flags. */
export interface Configured {
  readonly file: string;
  /** The folder in which the command was given. */
  readonly startedIn: string;
  /** Its settings as flags, with no secrets. */
  readonly summary: string;
  /** `FILE:LINE`, by flag. */
  readonly places: Readonly<Record<string, string>>;
  readonly warnings: readonly string[];
}

/** What every command that takes a driver shares, as typed. */
export interface DriverFlags extends MarketFileFlags {
  readonly rules: string;
  readonly driver?: string;
  /** Where it was typed, if the process has since moved to the folder of a config file. */
  readonly driverFolder?: string;
  readonly header?: string[];
  readonly timeout?: string;
  readonly trace?: string;
  /** `false` for `--no-config`. */
  readonly config?: string | false;
  readonly configured?: Configured;
}

/** As typed. They are checked only once all are known, `--reports` among them. */
export interface RunFlags extends DriverFlags {
  readonly tags?: string[];
  readonly name?: string[];
  readonly rerun?: boolean;
  readonly dryRun?: boolean;
  readonly failFast?: boolean;
  readonly watch?: boolean;
  readonly format?: string[];
  readonly formatOptions?: string;
  readonly steps?: string[];
  readonly knownFailures?: string;
  readonly updateKnownFailures?: boolean;
  readonly require?: string[];
  readonly strict?: boolean;
  readonly explore?: string;
  readonly seed?: string;
  readonly explain?: boolean;
  readonly verbose?: boolean;
  readonly map?: boolean;
  readonly parallel: string;
  readonly reports: string;
}

export function driverOptions(flags: DriverFlags): { rules: RuleSet; driver: DriverOptions } {
  const rules = ruleSet(flags.rules);
  const { driver, driverFolder, header, timeout, trace } = flags;
  if (header && driver === undefined)
    throw new UsageError('--header needs a --driver that is a URL');
  refuseEmptyPaths({ trace });
  return {
    rules,
    driver: {
      source:
        driver === undefined
          ? { kind: 'reference', rules }
          : driverSource(driver, header, driverFolder),
      timeoutMs: timeout === undefined ? undefined : milliseconds(timeout),
      traceFile: trace && resolve(trace),
    },
  };
}

export function suiteOptions(paths: readonly string[], flags: RunFlags): SuiteOptions {
  if (flags.updateKnownFailures && flags.knownFailures === undefined) {
    throw new UsageError('--update-known-failures needs --known-failures FILE');
  }
  refuseEmptyPaths({ reports: flags.reports, 'known-failures': flags.knownFailures });
  return {
    ...driverOptions(flags),
    paths: flags.rerun ? [rerunFile(paths, flags)] : paths,
    projectFeatures: projectFeatures(flags),
    names: flags.name?.map(namePattern),
    dryRun: flags.dryRun,
    failFast: flags.failFast,
    tags: flags.tags && together(flags.tags),
    steps: flags.steps,
    required: flags.require?.flatMap((names) => names.split(',')).map(capability),
    strict: flags.strict,
    warnings: flags.configured?.warnings,
    parallel: wholeNumber('--parallel', flags.parallel, 1, MAX_PARALLEL),
  };
}

export function explorationOptions({ explore, seed, rules, configured }: RunFlags): {
  flows?: number;
  seed?: number;
  evenIfPartial: boolean;
} {
  const flows = explore === undefined ? undefined : wholeNumber('--explore', explore, 0);
  // In a config file it sizes the gate, and must not slow down every run of one scenario.
  const evenIfPartial = Boolean(flows) && !configured?.places['--explore'];
  if (evenIfPartial && rules !== 'spec') {
    throw new UsageError(`--explore cannot go with --rules ${rules}: it judges by the rules spec`);
  }
  return {
    flows,
    evenIfPartial,
    seed: seed === undefined ? undefined : wholeNumber('--seed', seed, 0),
  };
}

/** An error about a flag that came from the config file gets its place there. */
export async function namingPlaces<T>(
  { configured }: DriverFlags,
  work: () => Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const flag = /^--[\w-]+/.exec(error.message)?.[0] ?? '';
    const place = configured?.places[flag];
    throw place ? new UsageError(`${place}: ${error.message}`) : error;
  }
}

export function wholeNumber(flag: string, text: string, least: number, most = MAX_NUMBER): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new UsageError(`${flag} ${text}: expected a whole number from ${least} to ${most}`);
}

/** With `--config ci/gate.json`, the project is still where the command was given. */
export function projectFeatures({ configured }: RunFlags): string {
  if (
    !configured ||
    isWithin('.', configured.startedIn) ||
    [PROJECT_FEATURES, FEATURES_APART].some(isFolder)
  ) {
    return PROJECT_FEATURES;
  }
  return relative('.', resolve(configured.startedIn, PROJECT_FEATURES));
}

function rerunFile(paths: readonly string[], { reports, configured }: RunFlags): string {
  if (paths.length > 0 && !configured?.places.paths) throw new UsageError('--rerun takes no paths');
  const file = rerunFileIn(reports);
  if (existsSync(file)) return file;
  throw new UsageError(`--rerun: no earlier run has left ${file}`);
}

function namePattern(text: string): RegExp {
  if (text.trim() === '') throw new UsageError('--name needs part of a name, and was given none');
  try {
    return new RegExp(text);
  } catch {
    return new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  }
}

function ruleSet(name: string): RuleSet {
  const rules = RULE_SETS.find((known) => known === name);
  if (!rules) throw new UsageError(`--rules ${name}: expected one of ${RULE_SETS.join(', ')}`);
  return rules;
}

function capability(text: string): Capability {
  const name = text.trim();
  const found = CAPABILITIES.find((known) => known === name);
  if (found) return found;
  throw new UsageError(
    `--require ${name}: no such capability. The nearest is ${closest(name, CAPABILITIES)}, ` +
      `of ${CAPABILITIES.join(', ')}`,
  );
}

function together(expressions: readonly string[]): string | undefined {
  return expressions.length > 1 ? `(${expressions.join(') and (')})` : expressions[0];
}

function milliseconds(text: string): number {
  const [, amount, unit = 's'] = /^(\d*\.?\d+)(ms|s|m)?$/.exec(text) ?? [];
  const timeoutMs = Math.round(Number(amount) * MILLISECONDS_IN[unit]!);
  if (timeoutMs >= 1 && timeoutMs <= MAX_TIMEOUT_MS) return timeoutMs;
  throw new UsageError(`--timeout ${text}: expected a time from 1ms to a day, such as 10 or 500ms`);
}
