// What Cucumber imports as support code, in the main process and in each parallel worker.
import { register } from 'node:module';
import { pathToFileURL } from 'node:url';
import '../../steps/index.js';
import { messageOf } from '../printable.js';
import { allowTypeScript } from '../driver/links/typescript.js';
import { UsageError } from '../usage-error.js';
import { moduleUrl, uriOf } from './locations.js';

// A worker whose coordinator was killed would live on for as long as its driver does.
if (process.env.CUCUMBER_WORKER_ID !== undefined) process.once('disconnect', () => process.exit(1));

const files = JSON.parse(process.env.PRIM_STEP_FILES ?? '[]') as string[];
if (files.length > 0) register(moduleUrl('src/run/step-imports'));

for (const file of files) {
  const url = pathToFileURL(file).href;
  allowTypeScript(url);
  try {
    await import(url);
  } catch (error) {
    throw new UsageError(`${uriOf(file)}: these steps cannot be loaded: ${messageOf(error)}`);
  }
}
