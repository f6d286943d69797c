// What `prim fuzz` does.
import { randomInt } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { suiteOptions } from '../../run/flags.js';
import { messageOf } from '../../printable.js';
import { quoteForShell } from '../../driver/links/launch.js';
import { startTrace } from '../../driver/links/trace.js';
import { UsageError } from '../../usage-error.js';
import { featureOf, stepCount } from './feature.js';
import { fuzz, type FuzzOptions, type FuzzResult } from './fuzz.js';
import type { Play } from './play.js';

const MAX_NUMBER = 2 ** 31 - 1;

/** As typed. */
export interface FuzzFlags {
  readonly driver: string;
  readonly rules: string;
  readonly seed?: string;
  readonly runs: string;
  readonly out: string;
  readonly timeout?: string;
  readonly trace?: string;
}

/** Answers the exit code. */
export async function fuzzCommand(flags: FuzzFlags): Promise<number> {
  const { driver, rules = 'spec' } = suiteOptions([], { ...flags, parallel: '1', reports: '.' });
  const runs = wholeNumber('--runs', flags.runs, 1);
  const seed = flags.seed === undefined ? randomInt(1e9) : wholeNumber('--seed', flags.seed, 0);
  writing(flags.out, () => mkdirSync(flags.out, { recursive: true }));
  if (driver.traceFile) startTrace(driver.traceFile);

  console.log(`Seed ${seed}: ${counted(runs, 'run')} against the reference under ${rules}.`);
  const options = { driver, rules, seed, runs };
  const result = await fuzz({ ...options, onProgress: progressReporter(runs) });
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  return report(result, options, flags);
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
  const words = [file, '--rules', options.rules, '--driver', flags.driver].map(quoteForShell);
  console.log(`Wrote ${file}. To see it again:\n  prim run ${words.join(' ')}`);
}

/** A terminal's line is rewritten at each hundredth of the runs, and a log gets one at each tenth. */
function progressReporter(total: number): (progress: FuzzResult) => void {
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

function wholeNumber(flag: string, text: string, least: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= MAX_NUMBER)
    return Number(text);
  throw new UsageError(`${flag} ${text}: expected a whole number from ${least} to ${MAX_NUMBER}`);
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
