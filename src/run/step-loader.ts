// What Cucumber imports as support code, in the main process and in each parallel worker.
import { closeHooks } from './run-hooks.js';
import { createRequire, Module } from 'node:module';
import { pathToFileURL } from 'node:url';
import * as suiteSteps from '../../support/index.js';
import { holdDefinitions, releaseDefinitions } from '../../support/precedence.js';
import { addModuleHooks } from '../driver/links/module-hooks.js';
import { allowTypeScript } from '../driver/links/typescript.js';
import { messageOf } from '../text/printable.js';
import { UsageError } from '../text/usage-error.js';
import { moduleUrl, uriOf } from './locations.js';
import { limitSnippets } from './snippets.js';
import { chosenStepFiles, isWorker } from './step-choice.js';

// A worker whose coordinator was killed would live on for as long as its driver does.
if (isWorker()) process.once('disconnect', () => process.exit(1));

limitSnippets();
holdDefinitions();
await import('../../steps/index.js');
const files = await chosenStepFiles();
if (files.length > 0) await addModuleHooks(moduleUrl('src/run/step-imports'));

for (const file of files) {
  const url = pathToFileURL(file).href;
  await allowTypeScript(url);
  shareWith(file, '@cucumber/cucumber', createRequire(import.meta.url)('@cucumber/cucumber'));
  shareWith(file, 'prim-conformance/steps', suiteSteps);
  try {
    await import(url);
  } catch (error) {
    throw new UsageError(`${uriOf(file)}: these steps cannot be loaded: ${messageOf(error)}`);
  }
}
try {
  releaseDefinitions(files);
} catch (error) {
  throw new UsageError(`your steps clash with the suite's: ${messageOf(error)}`);
}
closeHooks();

/** Does for `require` what step-imports.ts does for `import`: module hooks may not reach it. */
function shareWith(file: string, specifier: string, exports: unknown): void {
  const { resolve, cache } = createRequire(file);
  let path: string;
  try {
    path = resolve(specifier);
  } catch {
    return; // The project has no copy of its own.
  }
  cache[path] ??= Object.assign(new Module(path), { filename: path, loaded: true, exports });
}
