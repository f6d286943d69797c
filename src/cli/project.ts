// What `prim init` must know of the project that it writes into.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { entriesOf, FEATURES_APART, isFolder, PROJECT_FEATURES } from '../run/find-files.js';
import { explainingErrors } from '../text/inputs.js';

export const FIRST_FEATURE = 'price-monitoring.feature';

export interface PackageManager {
  readonly lockFile: string;
  /** For CI: the commands that install, and the one that runs `prim`. */
  readonly install: readonly string[];
  readonly prim: string;
}

export const NPM: PackageManager = {
  lockFile: 'package-lock.json',
  install: ['npm ci'],
  prim: 'npx --no-install prim',
};
const MANAGERS: readonly PackageManager[] = [
  {
    lockFile: 'pnpm-lock.yaml',
    install: ['npm install --global pnpm', 'pnpm install --frozen-lockfile'],
    prim: 'pnpm exec prim',
  },
  {
    lockFile: 'yarn.lock',
    install: ['corepack enable', 'yarn install --frozen-lockfile'],
    prim: 'yarn prim',
  },
  NPM,
];

/** By the nearest lock file, which in a workspace lies further up. */
export function packageManager(folder = resolve('.')): PackageManager {
  const found = MANAGERS.find(({ lockFile }) => existsSync(join(folder, lockFile)));
  const isTop = existsSync(join(folder, '.git')) || dirname(folder) === folder;
  return found ?? (isTop ? NPM : packageManager(dirname(folder)));
}

/** Every Cucumber, in any language, runs all that is in features/, and would fail on our steps. */
export function featuresFolder(): string {
  if (existsSync(join(PROJECT_FEATURES, FIRST_FEATURE))) return PROJECT_FEATURES;
  const manifest = existsSync('package.json')
    ? explainingErrors('package.json', () => readFileSync('package.json', 'utf8'))
    : '';
  const isTaken =
    /cucumber[^"]*"\s*:/.test(manifest) ||
    entriesOf('.').some((name) => /^cucumber\./.test(name) || name === FEATURES_APART) ||
    (isFolder(PROJECT_FEATURES) && entriesOf(PROJECT_FEATURES).length > 0);
  return isTaken ? FEATURES_APART : PROJECT_FEATURES;
}
