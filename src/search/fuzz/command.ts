// What `prim fuzz` does.
import { randomInt } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { driverOptions, wholeNumber, type Configured, type DriverFlags } from '../../run/flags.js';
import { isFeature } from '../../run/find-files.js';
import { namedInputs, SCRIPT } from '../../run/run-files.js';
import { writeWhole, type Inputs } from '../../text/outputs.js';
import { messageOf, printable } from '../../text/printable.js';
import { redactedCommand } from '../../driver/links/secrets.js';
import { startTrace } from '../../driver/links/trace.js';
import { UsageError } from '../../text/usage-error.js';
import { verdictOn, type Verdict } from '../../verdict/verdict.js';
import { explore } from '../explore/explore.js';
import { summaryOf } from '../explore/summary.js';
import { featureOf, stepCount } from './feature.js';
import { fuzz, type FuzzOptions, type FuzzResult } from './fuzz.js';
import type { Play } from './play.js';
import { resultAgainstReference, resultAgainstSpec } from './result.js';

const FEATURES = ['difference', 'fault'] as const;

/** As typed. */
export interface FuzzFlags extends DriverFlags {
  readonly against: string;
  readonly seed?: string;
  readonly runs: string;
  readonly out: string;
  readonly configured?: Configured;
}

/** Answers the exit code. */
export async function fuzzCommand(flags: FuzzFlags): Promise<number> {
  const { against } = flags;
  if (against !== 'spec' && against !== 'reference') {
    throw new UsageError(`--against ${against}: expected spec or reference`);
  }
  if (flags.driver === undefined)
    throw new UsageError('--driver is needed: a command, a URL or a module');
  const { driver, rules } = driverOptions(flags);
  if (against === 'spec' && rules !== 'spec') {
    throw new UsageError(
      `--against spec cannot go with --rules ${rules}: it judges by the rules spec`,
    );
  }
  const runs = wholeNumber('--runs', flags.runs, 1);
  const seed = flags.seed === undefined ? randomInt(1e9) : wholeNumber('--seed', flags.seed, 0);
  const { trace = '', out } = flags;
  // We cannot see what a driver imports, and a feature is someone's work too.
  const isWork = isFeature(trace) || SCRIPT.test(trace);
  const inputs = namedInputs(isWork ? [trace] : [], flags);
  const features =
    against === 'reference' ? FEATURES.map((name) => fileFor(name, seed, flags)) : [];
  inputs.guard([
    ...(trace ? [{ path: trace, flag: '--trace' }] : []),
    ...features.map((path) => ({ path, flag: '--out' })),
  ]);
  makeFolder(out);
  if (driver.traceFile) startTrace(driver.traceFile);

  const judge = against === 'spec' ? 'the spec' : `the reference under ${rules}`;
  console.log(`Seed ${seed}: ${counted(runs, 'run')} against ${judge}.`);
  const options = { driver, rules, seed, runs };
  const onProgress = progressReporter(runs);
  const verdict =
    against === 'spec'
      ? await againstSpec(options, flags, inputs, (played) => onProgress({ runs: played }))
      : await againstReference({ ...options, onProgress }, flags);
  return verdict.exitCode;
}

async function againstSpec(
  options: FuzzOptions,
  flags: FuzzFlags,
  inputs: Inputs,
  onProgress: (played: number) => void,
): Promise<Verdict> {
  const { driver, seed, runs: flows } = options;
  const featureFolder = join(flags.out, `spec-${seed}`);
  const found = await explore({ driver, seed, flows, featureFolder, inputs, onProgress }).finally(
    clearProgress,
  );
  const verdict = verdictOn(resultAgainstSpec(found));
  console.log(summaryOf(found, (file) => howToRerun(file, options, flags)));
  sayUntested(verdict);
  const { length } = found.objections;
  if (length > 0 || verdict.conclusion === 'conforms') {
    const made = length > 0 ? counted(length, 'objection') : 'No objection';
    console.log(`${made} in ${counted(found.flows, 'run')}.`);
  }
  sayIfNoVerdict(verdict);
  return verdict;
}

async function againstReference(options: FuzzOptions, flags: FuzzFlags): Promise<Verdict> {
  const found = await fuzz(options).finally(clearProgress);
  const verdict = verdictOn(resultAgainstReference(found));
  const { runs, differing, breaking, recurs, stderr } = found;
  if (differing) {
    console.log(`Run ${runs} found a difference, shrunk to ${stepCount(differing)} steps:\n`);
    console.log(featureOf(differing, options));
    if (stderr) console.log(`The driver's standard error:\n${stderr.replace(/^/gm, '  ')}\n`);
    if (recurs === false) {
      console.log(
        'A driver that was started afresh did not show it. Either "reset" leaves something of ' +
          'an earlier run behind, or the driver is not deterministic.',
      );
    }
    save(differing, 'difference', options, flags);
  }
  if (breaking) {
    console.log(`The driver broke, which is no verdict on it.\n${breaking.fault?.message}`);
    if (breaking.turns.length > 0) save(breaking, 'fault', options, flags);
  }
  if (verdict.conclusion === 'conforms') reportAgreement(found);
  // A search that stopped at its first find makes no claim on the rest.
  if (!differing && !breaking) sayUntested(verdict);
  sayIfNoVerdict(verdict);
  return verdict;
}

function reportAgreement({ runs, activity, unclaimed = [] }: FuzzResult): void {
  console.log(
    `No difference in ${counted(runs, 'run')} (${counted(activity.comparisons, 'comparison')}).\n` +
      `They held ${counted(activity.trades, 'trade')}, ${counted(activity.priceAuctions, 'price auction')}, ` +
      `${counted(activity.extensions, 'extension')} and ${counted(activity.outOfBounds, 'order')} ` +
      'refused as out of bounds.',
  );
  if (unclaimed.length > 0) console.log(`Not claimed, so not compared: ${unclaimed.join(', ')}.`);
}

function sayUntested({ untested }: Verdict): void {
  for (const sentence of untested) console.log(sentence);
}

function sayIfNoVerdict({ conclusion, headline, problems }: Verdict): void {
  if (conclusion === 'driver-fault') console.log(`${headline.join('')}.`);
  if (conclusion !== 'inconclusive') return;
  const reason = printable(problems.join(' '));
  const sentence = reason.replace(/^./, (first) => first.toUpperCase()).replace(/\.?$/, '.');
  console.log(`${headline.join('')}. ${sentence}`);
  // Scripts look here for the cause of any exit code 2.
  console.error(`error: ${reason}`);
}

function fileFor(name: (typeof FEATURES)[number], seed: number, { out }: FuzzFlags): string {
  return join(out, `${name}-${seed}.feature`);
}

function save(
  play: Play,
  name: (typeof FEATURES)[number],
  options: FuzzOptions,
  flags: FuzzFlags,
): void {
  const file = fileFor(name, options.seed, flags);
  writeWhole(file, featureOf(play, options));
  console.log(howToRerun(file, options, flags));
}

function howToRerun(file: string, { rules }: FuzzOptions, { driver = '' }: FuzzFlags): string {
  const command = redactedCommand(['prim', 'run', file, '--rules', rules, '--driver', driver]);
  return `Wrote ${file}. To see it again:\n  ${command}`;
}

/** A terminal's line is rewritten at each hundredth of the runs, and a player gets one at each tenth. */
function progressReporter(
  total: number,
): (progress: Pick<FuzzResult, 'runs' | 'differing'>) => void {
  const { isTTY } = process.stderr;
  const stride = Math.min(Math.ceil(total / (isTTY ? 100 : 10)), isTTY ? 100 : 10_000);
  let shown = '';
  return ({ runs, differing }) => {
    if (!differing && runs % stride !== 0) return;
    const line = differing
      ? `Shrinking a difference${isTTY ? `: ${stepCount(differing)} steps` : ''}`
      : `${runs} of ${total} runs`;
    if (line !== shown) process.stderr.write(isTTY ? `\r\x1b[K${line}` : `${line}\n`);
    shown = line;
  };
}

function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
}

function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw new UsageError(`--out ${folder}: cannot write there (${messageOf(error)})`);
  }
}

function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
