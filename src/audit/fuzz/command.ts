// What `prim fuzz` does.
import { randomInt } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { driverOptions, wholeNumber, type DriverFlags } from '../../run/flags.js';
import { messageOf } from '../../printable.js';
import { redactedCommand } from '../../driver/links/secrets.js';
import { startTrace } from '../../driver/links/trace.js';
import { UsageError } from '../../usage-error.js';
import { explore } from '../explore/explore.js';
import { summaryOf } from '../explore/summary.js';
import { featureOf, stepCount } from './feature.js';
import { fuzz, type FuzzOptions, type FuzzResult } from './fuzz.js';
import type { Play } from './play.js';

/** As typed. */
export interface FuzzFlags extends DriverFlags {
  readonly against: string;
  readonly seed?: string;
  readonly runs: string;
  readonly out: string;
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
  writing(flags.out, () => mkdirSync(flags.out, { recursive: true }));
  if (driver.traceFile) startTrace(driver.traceFile);

  const judge = against === 'spec' ? 'the spec' : `the reference under ${rules}`;
  console.log(`Seed ${seed}: ${counted(runs, 'run')} against ${judge}.`);
  const options = { driver, rules, seed, runs };
  const onProgress = progressReporter(runs);
  if (against === 'spec')
    return againstSpec(options, flags, (played) => onProgress({ runs: played }));
  return report(await fuzz({ ...options, onProgress }).finally(clearProgress), options, flags);
}

async function againstSpec(
  options: FuzzOptions,
  flags: FuzzFlags,
  onProgress: (played: number) => void,
): Promise<number> {
  const { driver, seed, runs: flows } = options;
  const featureFolder = join(flags.out, `spec-${seed}`);
  const found = await explore({ driver, seed, flows, featureFolder, onProgress }).finally(
    clearProgress,
  );
  const summary = summaryOf(found, (file) => howToRerun(file, options, flags));
  const isBroken = found.driverFault !== undefined;
  if (!isBroken && found.objections.length === 0 && !found.tested['atomic-check']) {
    const cure =
      found.flows === 0 ? 'the driver claims too little to make a market' : 'raise --runs';
    throw new UsageError(`no order broke a bound, so price monitoring was not judged: ${cure}`);
  }
  console.log(summary);
  return isBroken ? 3 : Number(found.objections.length > 0);
}

function report(result: FuzzResult, options: FuzzOptions, flags: FuzzFlags): number {
  const { runs, differing, breaking, recurs, stderr } = result;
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
    return 3;
  }
  if (differing) return 1;
  reportAgreement(result);
  return 0;
}

function reportAgreement({ runs, tally, unclaimed = [] }: FuzzResult): void {
  if (tally.breaches === 0) {
    throw new UsageError(
      `no price broke a bound in ${counted(runs, 'run')}, so price monitoring was not compared: ` +
        'raise --runs',
    );
  }
  console.log(
    `No difference in ${counted(runs, 'run')} (${counted(tally.comparisons, 'comparison')}).\n` +
      `They held ${counted(tally.trades, 'trade')}, ${counted(tally.priceAuctions, 'price auction')}, ` +
      `${counted(tally.extensions, 'extension')} and ${counted(tally.outOfBounds, 'order')} ` +
      'refused as out of bounds.',
  );
  if (unclaimed.length > 0) console.log(`Not claimed, so not compared: ${unclaimed.join(', ')}.`);
}

function save(play: Play, name: string, options: FuzzOptions, flags: FuzzFlags): void {
  const file = join(flags.out, `${name}-${options.seed}.feature`);
  writing(flags.out, () => writeFileSync(file, featureOf(play, options)));
  console.log(howToRerun(file, options, flags));
}

function howToRerun(file: string, { rules }: FuzzOptions, { driver = '' }: FuzzFlags): string {
  const command = redactedCommand(['prim', 'run', file, '--rules', rules, '--driver', driver]);
  return `Wrote ${file}. To see it again:\n  ${command}`;
}

/** A terminal's line is rewritten at each hundredth of the runs, and a log gets one at each tenth. */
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

function writing(folder: string, write: () => unknown): void {
  try {
    write();
  } catch (error) {
    throw new UsageError(`--out ${folder}: cannot write there (${messageOf(error)})`);
  }
}

function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
