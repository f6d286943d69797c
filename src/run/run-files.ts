// Keeps the files that a run writes or removes apart from those that it reads.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { endsOf } from '../text/inputs.js';
import { Inputs, type Output } from '../text/outputs.js';
import { earlierReports, reportPaths } from '../report/folder.js';
import { isFeature, isRerunList } from './find-files.js';
import type { RunFlags } from './flags.js';
import type { Formats } from './formats.js';
import { rerunFileIn } from './rerun.js';

export const SCRIPT = /\.(?:py|rb|sh|[cm]?[jt]s)$/;

/** How Cucumber's junit, message, json and html start, and how its formats for people end. */
const FORMAT_START =
  /^(?:<\?xml version="1.0"\?>\n<testsuite |\{"meta":\{|\[\n {2}\{\n {4}"description": |<!DOCTYPE html>[^]{0,99}<title>Cucumber<)/;
const FORMAT_END = /\n\d+m[\d.]+s \(executing steps: \d+m[\d.]+s\)\s*$/;

/** The inputs that are known before any is read. */
export function namedInputs(paths: readonly string[], flags: Partial<RunFlags>): Inputs {
  return new Inputs([...onlyRead(paths, flags), ...paths, flags.knownFailures]);
}

/** Removes what could be taken for a run's result. The run may be one that never started. */
export function clearResults({ reports, format = [] }: RunFlags, inputs: Inputs): void {
  const targets = format.flatMap((one) => /^(?:"[^"]*"|[^:]*):"?([^"]+)/.exec(one)?.[1] ?? []);
  const formatted = targets.filter((path) => {
    const { start = '', end = '' } = endsOf(path) ?? {};
    return FORMAT_START.test(start) || FORMAT_END.test(end);
  });
  inputs.clear([...earlierReports(reports), ...formatted]);
}

/** `found` are the run's feature and step files. */
export function guardOutputs(
  paths: readonly string[],
  flags: RunFlags,
  formats: Formats,
  found: readonly string[],
): void {
  const { reports, trace, knownFailures, updateKnownFailures } = flags;
  const by = (flag: string, files: readonly (string | undefined)[]): Output[] =>
    files.flatMap((path) => (path ? { path, flag } : []));
  const ownList = rerunFileIn(reports);
  const lists = [
    ...by('--reports', [ownList]),
    ...by('--format', formats.rerunFiles).filter(({ path }) => resolve(path) !== resolve(ownList)),
  ];
  const named = [
    ...by('--trace', [trace]),
    ...by('--format', formats.files),
    ...by('--update-known-failures', [updateKnownFailures ? knownFailures : undefined]),
  ];
  const targets = [...named, ...lists].map(({ path }) => path);
  const others = [...by('--reports', reportPaths(reports, targets)), ...named];

  const inputs = new Inputs([
    ...found,
    ...onlyRead(paths, flags),
    ...formats.modules.map((name) => (name.startsWith('file:///') ? fileURLToPath(name) : name)),
    updateKnownFailures ? undefined : knownFailures,
    // We cannot see what steps and drivers import, and a feature outside this run is work too.
    ...targets.filter((path) => isFeature(path) || SCRIPT.test(path)),
  ]);
  inputs.guard([...others, ...lists]);
  // Only a list to run again may take the place of one.
  inputs.add(paths.filter(isRerunList)).guard(others);
}

function onlyRead(paths: readonly string[], flags: Partial<RunFlags>): (string | undefined)[] {
  const { driver = '', driverFolder = '.', steps = [], configured } = flags;
  // Any word of a command may name its script, or a file that the script reads.
  const words = (driver.match(/(?:"[^"]*"|'[^']*'|\\.|[^\s;|&<>()])+/g) ?? [])
    .map((word) => word.replace(/\\(?=\s)|["']/g, ''))
    .flatMap((word) => [word, word.slice(word.indexOf('=') + 1)]);
  return [
    ...paths.filter((path) => !isRerunList(path)),
    ...steps,
    ...[driver, ...words].map((word) => resolve(driverFolder, word)),
    configured?.file,
    flags.marketFile,
    flags.network,
  ];
}
