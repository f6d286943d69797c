// A program that serves a user's Driver module: `node module-host.js URL [ARGUMENT]`.
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Driver } from '../../protocol/driver.js';
import { loadDriver } from './module.js';
import { serveModule } from './serve.js';
import { allowTypeScript } from './typescript.js';

const [url = '', argument] = process.argv.slice(2);

async function load(): Promise<Driver> {
  try {
    await allowTypeScript(url);
    return await loadDriver(url, argument);
  } catch (error) {
    // Where in Node the loading stopped says nothing.
    console.error(
      error instanceof Error
        ? error.stack?.replace(/\n +at .*(?:node:|esbuild|typescript-hooks).*/g, '')
        : error,
    );
    const file = relative('.', fileURLToPath(url));
    console.error(
      `If ${file} loads with your own runner, serve it from there: end it with serve(driver), ` +
        `from prim-conformance/driver, and use --driver "npx tsx ${file}" or the like.`,
    );
    process.exit(1);
  }
}

await serveModule(load);
process.exit(0);
