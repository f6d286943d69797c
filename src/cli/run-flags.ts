import { resolve } from 'node:path';
import { driverSource } from '../driver/links/source.js';
import { RULE_SETS, type RuleSet } from '../driver/protocol/terms.js';
import type { SuiteOptions } from '../run/suite.js';
import { UsageError } from '../usage-error.js';

const MAX_PARALLEL = 64;
const MAX_TIMEOUT_MS = 24 * 3_600_000;
const MILLISECONDS_IN: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000 };

/** As typed. They are checked only once all are known, `--reports` among them. */
export interface RunFlags {
  readonly rules: string;
  readonly tags?: string[];
  readonly steps?: string[];
  readonly driver?: string;
  readonly timeout?: string;
  readonly trace?: string;
  readonly knownFailures?: string;
  readonly updateKnownFailures?: boolean;
  readonly strict?: boolean;
  readonly parallel: string;
  readonly reports: string;
}

export function suiteOptions(paths: readonly string[], flags: RunFlags): SuiteOptions {
  if (flags.updateKnownFailures && flags.knownFailures === undefined) {
    throw new UsageError('--update-known-failures needs --known-failures FILE');
  }
  // An unset variable in a CI script gives an empty value.
  const { reports, trace, knownFailures } = flags;
  for (const [name, value] of Object.entries({ reports, trace, 'known-failures': knownFailures })) {
    if (value === '') throw new UsageError(`--${name} needs a path, and was given an empty one`);
  }
  const rules = ruleSet(flags.rules);
  return {
    paths,
    rules,
    tags: flags.tags && allOf(flags.tags),
    steps: flags.steps,
    strict: flags.strict,
    parallel: processCount(flags.parallel),
    driver: {
      source:
        flags.driver === undefined ? { kind: 'reference', rules } : driverSource(flags.driver),
      timeoutMs: flags.timeout === undefined ? undefined : milliseconds(flags.timeout),
      traceFile: trace && resolve(trace),
    },
  };
}

function ruleSet(name: string): RuleSet {
  const rules = RULE_SETS.find((known) => known === name);
  if (!rules) throw new UsageError(`--rules ${name}: expected one of ${RULE_SETS.join(', ')}`);
  return rules;
}

function allOf(expressions: readonly string[]): string | undefined {
  return expressions.length > 1 ? `(${expressions.join(') and (')})` : expressions[0];
}

function processCount(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MAX_PARALLEL) return Number(text);
  throw new UsageError(`--parallel ${text}: expected a whole number from 1 to ${MAX_PARALLEL}`);
}

function milliseconds(text: string): number {
  const [, amount, unit = 's'] = /^(\d*\.?\d+)(ms|s|m)?$/.exec(text) ?? [];
  const timeoutMs = Math.round(Number(amount) * MILLISECONDS_IN[unit]!);
  if (timeoutMs >= 1 && timeoutMs <= MAX_TIMEOUT_MS) return timeoutMs;
  throw new UsageError(`--timeout ${text}: expected a time from 1ms to a day, such as 10 or 500ms`);
}
