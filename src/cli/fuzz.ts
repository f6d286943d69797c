// What `prim fuzz` does.
import { randomInt } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { driverOptions, wholeNumber, type Configured, type DriverFlags } from '../run/flags.js';
import { isFeature } from '../run/find-files.js';
import { namedInputs, SCRIPT } from '../run/run-files.js';
import { writeWhole, type Inputs } from '../text/outputs.js';
import { messageOf, printable } from '../text/printable.js';
import { startTrace } from '../driver/links/trace.js';
import { Progress } from '../text/progress.js';
import { many } from '../text/wording.js';
import { UsageError } from '../text/usage-error.js';
import { verdictOn, type Verdict } from '../verdict/verdict.js';
import { explore } from '../search/explore/explore.js';
import { file } from '../verdict/findings/filing.js';
import { differenceHeading, searchSummary } from '../report/search.js';
import { marketsOf } from './market-file.js';
import { repeatCommand } from './repeat.js';
import { DID_NOT_RECUR } from '../search/flows/shrink.js';
import { featureOf, stepCount } from '../search/fuzz/feature.js';
import { fuzz, type FuzzOptions, type FuzzResult } from '../search/fuzz/fuzz.js';
import type { Play } from '../search/fuzz/play.js';
import { resultAgainstReference, resultAgainstSpec } from '../search/fuzz/result.js';

const FEATURES = ['difference', 'fault'] as const;
type FeatureName = (typeof FEATURES)[number];

/** As typed. */
export interface FuzzFlags extends DriverFlags {
  readonly against: string;
  readonly seed?: string;
  readonly runs: string;
  readonly out: string;
  readonly verbose?: boolean;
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
  const markets = await marketsOf(flags);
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
  console.log(`Seed ${seed}: ${many(runs, 'run')} against ${judge}.`);
  const options = { driver, rules, seed, runs, markets };
  const verdict = await (against === 'spec'
    ? againstSpec(options, flags, inputs)
    : againstReference(options, flags));
  sayIfNoVerdict(verdict);
  return verdict.exitCode;
}

async function againstSpec(
  options: FuzzOptions,
  flags: FuzzFlags,
  inputs: Inputs,
): Promise<Verdict> {
  const { driver, seed, runs, markets } = options;
  const [flows, flowsEach] = markets ? [0, Math.ceil(runs / markets.length)] : [runs];
  const featureFolder = join(flags.out, `spec-${seed}`);
  const progress = new Progress();
  const onProgress = (played: number, total: number): void =>
    showRuns(progress, Math.floor((runs * played) / total), runs);
  const search = explore({
    driver,
    seed,
    flows,
    markets,
    flowsEach,
    featureFolder,
    inputs,
    onProgress,
  });
  const found = await search.finally(() => progress.clear());
  const verdict = verdictOn(resultAgainstSpec(found));
  const objections = found.objections.map((each) => ({ ...each, criteria: [] }));
  const repeat = (place: string): string => repeatCommand(place, flags);
  const { findings } = file({ scenarios: [], objections }, { evidence: found.evidence, repeat });
  console.log(searchSummary(found, findings, flags.verbose));
  if (found.difference) console.log(`Warning: ${found.difference}`);
  sayUntested(verdict);
  const { length } = findings;
  if (length > 0 || verdict.conclusion === 'conforms') {
    const made = length > 0 ? many(length, 'finding') : 'No objection';
    console.log(
      `${made} in ${many(found.markets?.reduce((sum, each) => sum + each.flows, 0) ?? found.flows, 'run')}.`,
    );
  }
  return verdict;
}

async function againstReference(options: FuzzOptions, flags: FuzzFlags): Promise<Verdict> {
  const progress = new Progress();
  const onProgress = ({ runs, differing }: FuzzResult): void => {
    const length = differing && process.stderr.isTTY ? `: ${stepCount(differing)} steps` : '';
    if (differing) progress.show(`Shrinking a difference${length}`, true);
    else showRuns(progress, runs, options.runs);
  };
  const found = await fuzz({ ...options, onProgress }).finally(() => progress.clear());
  const verdict = verdictOn(resultAgainstReference(found));
  const { runs, differing, breaking, recurs, stderr } = found;
  if (differing) {
    console.log(`${differenceHeading(found.charge, options.rules)}\n`);
    console.log(`Run ${runs} found a difference, shrunk to ${stepCount(differing)} steps:\n`);
    console.log(featureOf(differing, options));
    if (stderr) console.log(`The driver's standard error:\n${stderr.replace(/^/gm, '  ')}\n`);
    if (recurs === false) console.log(DID_NOT_RECUR);
    save(differing, 'difference', options, flags);
  }
  if (breaking) {
    console.log(`The driver broke, which is no verdict on it.\n${breaking.fault?.message}`);
    if (breaking.turns.length > 0) save(breaking, 'fault', options, flags);
  }
  if (verdict.conclusion === 'conforms') reportAgreement(found);
  // A search that stopped at its first find makes no claim on the rest.
  if (!differing && !breaking) sayUntested(verdict);
  return verdict;
}

function reportAgreement({ runs, activity, unclaimed = [] }: FuzzResult): void {
  console.log(
    `No difference in ${many(runs, 'run')} (${many(activity.comparisons, 'comparison')}).\n` +
      `They held ${many(activity.trades, 'trade')}, ${many(activity.priceAuctions, 'price auction')}, ` +
      `${many(activity.extensions, 'extension')} and ${many(activity.outOfBounds, 'order')} ` +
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

function fileFor(name: FeatureName, seed: number, { out }: FuzzFlags): string {
  return join(out, `${name}-${seed}.feature`);
}

function save(play: Play, name: FeatureName, options: FuzzOptions, flags: FuzzFlags): void {
  const path = fileFor(name, options.seed, flags);
  writeWhole(path, featureOf(play, options));
  console.log(`Wrote ${path}. To see it again:\n  ${repeatCommand(path, flags)}`);
}

/** A log gets a line at each tenth of the runs. */
function showRuns(progress: Progress, runs: number, total: number): void {
  progress.show(`${runs} of ${total} runs`, runs % Math.min(Math.ceil(total / 10), 10_000) === 0);
}

function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw new UsageError(`--out ${folder}: cannot write there (${messageOf(error)})`);
  }
}
