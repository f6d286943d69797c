// Gives a command the settings of the config file, wherever the command line has none.
import { existsSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve } from 'node:path';
import type { Command, Option } from 'commander';
import { redactedCommand } from '../driver/links/secrets.js';
import { MARKET_FILE_KEYS, type MarketFileFlags } from '../markets/market-flags.js';
import type { Configured } from '../run/flags.js';
import { endsOf } from '../text/inputs.js';
import { refuseEmptyPaths, UsageError } from '../text/usage-error.js';
import { CONFIG_FILE, findConfigFile, readConfigFile, type Setting } from './config-file.js';

/** The other keys mean something to `prim run` alone, even where a flag has the same name. */
const SHARED_KEYS = ['driver', 'header', 'timeout', 'rules', 'steps', ...MARKET_FILE_KEYS];

/** Left on in a file, these would turn every run of the gate into something else. */
const FOR_A_SINGLE_RUN = ['dryRun', 'updateKnownFailures', 'rerun', 'watch'];

/** Call it once the command's own flags are defined. */
export function useConfig(command: Command): Command {
  return command
    .option('--config <file>', `read these settings (default: the nearest ${CONFIG_FILE})`)
    .option('--no-config', 'read no config file')
    .hook('preAction', () => applyConfig(command));
}

/** The process moves to the file's folder, so that a run is the same from anywhere. */
export function applyConfig(command: Command): void {
  if (command.getOptionValue('configured')) return;
  const named = command.getOptionValue('config') as string | false | undefined;
  refuseEmptyPaths({ config: named });
  const file = named ?? findConfigFile();
  if (!file) return;
  const { settings, mistakes } = readConfigFile(file);
  const folder = resolve(dirname(file));
  const startedIn = resolve('.');
  const driver = command.getOptionValue('driver') as string | undefined;

  if (folder !== startedIn) {
    rebaseFlags(command, folder);
    if (driver !== undefined) command.setOptionValue('driverFolder', startedIn);
    process.chdir(folder);
  }
  const isRun = command.name() === 'run';
  const ignored = settings.filter(({ key, value }) => FOR_A_SINGLE_RUN.includes(key) && value);
  const used = settings.filter(({ key }) => {
    if (FOR_A_SINGLE_RUN.includes(key)) return false;
    if (!isRun && !(SHARED_KEYS.includes(key) && optionFor(command, key))) return false;
    // They describe the file that the config names.
    if (isOfMarketFile(key) && command.getOptionValueSource('marketFile') === 'cli') return false;
    if (key === 'paths') return command.args.length === 0;
    if (key === 'header' && driver !== undefined && !/^\s*https?:/i.test(driver)) return false;
    return command.getOptionValueSource(key) !== 'cli';
  });
  for (const { key, value } of used) command.setOptionValueWithSource(key, value, 'config');

  const words = used.flatMap((setting) => wordsFor(command, setting));
  const configured: Configured = {
    file: resolve(startedIn, file),
    startedIn,
    summary: `${file}: ${redactedCommand(words) || 'nothing'}`,
    places: Object.fromEntries(
      used.map(({ key, place }) => [optionFor(command, key)?.long ?? key, place]),
    ),
    warnings: (isRun ? ignored : []).map(
      ({ key, place }) =>
        `${place}: "${key}" is ignored, since it is for a single run. Remove it, and give ` +
        `${optionFor(command, key)!.long} on the command line when you want it.`,
    ),
  };
  command.setOptionValue('configured', configured);
  if (mistakes.length > 0) throw new UsageError(mistakes.join('\n'));
}

/** For `prim check`, which takes nothing else from the config file, and stays in its folder. */
export function configuredMarketFile(): MarketFileFlags {
  const file = findConfigFile();
  const start = file && endsOf(file)?.start.replaceAll('\0', '');
  if (!file || !start?.includes('marketFile')) return {};
  const { settings, mistakes } = readConfigFile(file);
  if (mistakes.length > 0) throw new UsageError(mistakes.join('\n'));
  const own = settings.filter(({ key }) => isOfMarketFile(key));
  const isPath = (key: string): boolean => key === 'marketFile' || key === 'network';
  return Object.fromEntries(
    own.map(({ key, value }) => [
      key,
      isPath(key) ? relative('.', resolve(dirname(file), String(value))) : value,
    ]),
  );
}

function isOfMarketFile(key: string): boolean {
  return MARKET_FILE_KEYS.some((each) => each === key);
}

/** The paths of the command line, or else those of the config file, as seen from its folder. */
export function pathsOf(typed: readonly string[], command: Command): string[] {
  const { paths = [], configured } = command.opts<{ paths?: string[]; configured?: Configured }>();
  if (typed.length === 0 || !configured || configured.startedIn === resolve('.')) {
    return typed.length > 0 ? [...typed] : paths;
  }
  // A printed id is a path from the config file's folder, or from the package's.
  return typed.map((path) => {
    const here = resolve(configured.startedIn, path);
    return existsSync(here.replace(/(?::\d+)+$/, '')) ? relative('.', here) || '.' : path;
  });
}

function optionFor(command: Command, key: string): Option | undefined {
  return command.options.find((option) => option.attributeName() === key);
}

function rebaseFlags(command: Command, folder: string): void {
  const rebased = (path: string): string =>
    path === '' || isAbsolute(path) ? path : relative(folder, path) || '.';
  for (const option of command.options) {
    const key = option.attributeName();
    if (command.getOptionValueSource(key) !== 'cli' || key === 'config') continue;
    const value = command.getOptionValue(key) as string | string[];
    const change = (one: (text: string) => string): unknown =>
      command.setOptionValueWithSource(
        key,
        Array.isArray(value) ? value.map(one) : one(value),
        'cli',
      );
    if (/<(?:file|folder|path)>$/.test(option.flags)) change(rebased);
    if (key === 'format') {
      change((text) => text.replace(/(?<=^[\w-]+:|":"|^[\w-]+:")[^"]+/, rebased));
    }
  }
}

function wordsFor(command: Command, { key, value }: Setting): string[] {
  const flag = optionFor(command, key)?.long;
  if (typeof value === 'boolean') return value ? [flag!] : [];
  return [value].flat().flatMap((one) => (flag ? [flag, one] : [one]));
}
