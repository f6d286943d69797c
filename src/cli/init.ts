// What `prim init` does.
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { DriverFault, Session } from '../driver/links/session.js';
import type { DriverSource } from '../protocol/driver.js';
import type { Capability } from '../protocol/terms.js';
import { printable } from '../text/printable.js';
import { driverSource } from '../driver/links/source.js';
import { explainingErrors } from '../text/inputs.js';
import { writeWhole } from '../text/outputs.js';
import { PACKAGE_ROOT } from '../run/locations.js';
import { CONFIG_FILE, CONFIG_VERSION } from './config-file.js';
import type { MarketFileFlags } from '../markets/market-flags.js';
import { marketsOf } from './market-file.js';
import { featuresFolder, FIRST_FEATURE, NPM, packageManager } from './project.js';

const EDITOR_SETTINGS = '.vscode/settings.json';
const INSTALLED = 'node_modules/prim-conformance';
/** One word, so no command, and no URL. */
const NEW_MODULE = /^(?!\w+:\/\/)\S+\.m?ts$/;
const HELLO_TIMEOUT_MS = 5000;

export interface InitFlags extends MarketFileFlags {
  readonly driver?: string;
}

export async function init({ driver, ...marketFile }: InitFlags): Promise<void> {
  const markets = await marketsOf(marketFile);
  const isNewDriver = driver !== undefined && NEW_MODULE.test(driver) && !existsSync(driver);
  if (isNewDriver) {
    explainingErrors(driver, () => writeIfAbsent(driver, example('typescript/skeleton.ts')));
    console.log(`Wrote ${printable(driver)}`);
  }
  const claimed = driver === undefined ? undefined : await claimsOf(driverSource(driver));
  const config = {
    version: CONFIG_VERSION,
    driver: driver ?? null,
    rules: 'spec',
    require: claimed,
    ...marketFile,
  };
  const features = featuresFolder();
  const files = {
    [CONFIG_FILE]: asJson(config),
    [`${features}/${FIRST_FEATURE}`]: example('first.feature').replace(
      'run features',
      `run ${features}`,
    ),
    [EDITOR_SETTINGS]: asJson(editorSettings(features)),
    '.github/workflows/price-monitoring.yml': workflow(),
  };

  const kept: string[] = [];
  for (const [path, content] of Object.entries(files)) {
    const isNew = explainingErrors(path, () => writeIfAbsent(path, content));
    if (!isNew) kept.push(path);
    console.log(isNew ? `Wrote ${path}` : `Kept ${path}, which was there`);
  }

  if (kept.includes(EDITOR_SETTINGS) && !completesOurSteps()) {
    console.log(`\nFor step completion, add these to ${EDITOR_SETTINGS}:`);
    console.log(files[EDITOR_SETTINGS].trimEnd());
  }
  if (kept.includes(CONFIG_FILE)) {
    if (driver !== undefined) console.log(`\n--driver was not saved: set it in ${CONFIG_FILE}.`);
    if (markets) console.log(`--market-file was not saved: set "marketFile" in ${CONFIG_FILE}.`);
    if (claimed) console.log(`To pin its capabilities, set "require": ${JSON.stringify(claimed)}`);
  } else if (claimed) {
    console.log(
      `\nWhat the driver can do is saved as "require" in ${CONFIG_FILE}. A run fails if it stops offering any of that.`,
    );
  } else if (driver === undefined) {
    console.log(`\nSet "driver" in ${CONFIG_FILE}. Until then, runs test only the reference.`);
  }
  const prim = packageManager().prim.replace(' --no-install', '');
  console.log(`\n\`${prim} run\` tests the venue. It writes to reports/, which git should ignore.`);
}

/** None, if the driver does not answer. It may be a service that is not running now. */
async function claimsOf(source: DriverSource): Promise<readonly Capability[] | undefined> {
  const session = new Session({ source, timeoutMs: HELLO_TIMEOUT_MS });
  try {
    return (await session.greet()).capabilities;
  } catch (error) {
    if (!(error instanceof DriverFault)) throw error;
    console.log(`No capability is pinned. ${error.message.split('\n', 1)[0]}`);
    console.log('Once it answers, run this again to see what to pin.');
  } finally {
    await session.close();
  }
}

function writeIfAbsent(path: string, content: string): boolean {
  if (lstatSync(path, { throwIfNoEntry: false })) return false;
  writeWhole(path, content);
  return true;
}

/** For Cucumber's extension of VS Code. Vega's steps are left out, so that one vocabulary shows. */
function editorSettings(features: string): object {
  // A package manager may keep the package elsewhere, under a name with its version in it.
  const root = existsSync(INSTALLED) ? INSTALLED : relative('.', PACKAGE_ROOT) || '.';
  const ours = ['steps/*.js', 'steps/protections/*.js', 'support/parameter-types.js'];
  return {
    'cucumber.features': [`${features}/**/*.feature`],
    'cucumber.glue': [
      ...ours.map((glob) => `${root.replaceAll(sep, '/')}/dist/${glob}`),
      ...[features, 'steps'].map((folder) => `${folder}/**/*.{js,cjs,mjs,ts}`),
    ],
  };
}

function workflow(): string {
  const { install, prim } = packageManager();
  const text = example('ci/github-actions.yml');
  if (prim === NPM.prim) return text;
  return text
    .replace(/ *cache: npm\n/, '')
    .replace('npm ci', install.join('\n      - run: '))
    .replace(NPM.prim, prim);
}

function completesOurSteps(): boolean {
  const settings = explainingErrors(EDITOR_SETTINGS, () => readFileSync(EDITOR_SETTINGS, 'utf8'));
  return settings.includes('dist/steps/');
}

function example(name: string): string {
  return readFileSync(join(PACKAGE_ROOT, 'examples', name), 'utf8');
}

function asJson(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
