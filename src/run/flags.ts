// Checks the flags of a run, and turns them into its options.
import { resolve } from 'node:path';
import { closest } from 'fastest-levenshtein';
import { driverSource } from '../driver/links/source.js';
import type { DriverOptions } from '../driver/protocol/driver.js';
import {
  CAPABILITIES,
  RULE_SETS,
  type Capability,
  type RuleSet,
} from '../driver/protocol/terms.js';
import { UsageError } from '../usage-error.js';
import type { SuiteOptions } from './suite.js';

const MAX_PARALLEL = 64;
const MAX_NUMBER = 2 ** 31 - 1;
const MAX_TIMEOUT_MS = 24 * 3_600_000;
const MILLISECONDS_IN: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000 };

/** What every command that takes a driver shares, as typed. */
export interface DriverFlags {
  readonly rules: string;
  readonly driver?: string;
  readonly timeout?: string;
  readonly trace?: string;
}

/** As typed. They are checked only once all are known, `--reports` among them. */
export interface RunFlags extends DriverFlags {
  readonly tags?: string[];
  readonly steps?: string[];
  readonly knownFailures?: string;
  readonly updateKnownFailures?: boolean;
  readonly require?: string[];
  readonly strict?: boolean;
  readonly explore?: string;
  readonly seed?: string;
  readonly explain?: boolean;
  readonly parallel: string;
  readonly reports: string;
}

export function driverOptions(flags: DriverFlags): { rules: RuleSet; driver: DriverOptions } {
  const rules = ruleSet(flags.rules);
  const { driver, timeout, trace } = flags;
  refuseEmptyPaths({ trace });
  return {
    rules,
    driver: {
      source: driver === undefined ? { kind: 'reference', rules } : driverSource(driver),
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
    paths,
    tags: flags.tags && allOf(flags.tags),
    steps: flags.steps,
    required: flags.require?.flatMap((names) => names.split(',')).map(capability),
    strict: flags.strict,
    parallel: wholeNumber('--parallel', flags.parallel, 1, MAX_PARALLEL),
  };
}

export function explorationOptions({ explore, seed, rules }: RunFlags): {
  flows?: number;
  seed?: number;
} {
  const flows = explore === undefined ? undefined : wholeNumber('--explore', explore, 0);
  if (flows && rules !== 'spec') {
    throw new UsageError(`--explore cannot go with --rules ${rules}: it judges by the rules spec`);
  }
  return { flows, seed: seed === undefined ? undefined : wholeNumber('--seed', seed, 0) };
}

export function wholeNumber(flag: string, text: string, least: number, most = MAX_NUMBER): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new UsageError(`${flag} ${text}: expected a whole number from ${least} to ${most}`);
}

/** An unset variable in a CI script gives an empty value. */
function refuseEmptyPaths(paths: Readonly<Record<string, string | undefined>>): void {
  for (const [name, value] of Object.entries(paths)) {
    if (value === '') throw new UsageError(`--${name} needs a path, and was given an empty one`);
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

function allOf(expressions: readonly string[]): string | undefined {
  return expressions.length > 1 ? `(${expressions.join(') and (')})` : expressions[0];
}

function milliseconds(text: string): number {
  const [, amount, unit = 's'] = /^(\d*\.?\d+)(ms|s|m)?$/.exec(text) ?? [];
  const timeoutMs = Math.round(Number(amount) * MILLISECONDS_IN[unit]!);
  if (timeoutMs >= 1 && timeoutMs <= MAX_TIMEOUT_MS) return timeoutMs;
  throw new UsageError(`--timeout ${text}: expected a time from 1ms to a day, such as 10 or 500ms`);
}
