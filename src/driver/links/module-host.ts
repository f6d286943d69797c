// A program that serves a user's Driver module: `node module-host.js URL [ARGUMENT]`.
import { loadDriver } from './module.js';
import { serveStandardInput } from './serve.js';
import { allowTypeScript } from './typescript.js';

const [url = '', argument] = process.argv.slice(2);

// The module's own printing goes to the standard error, where it cannot be taken for a reply.
const write = process.stdout.write.bind(process.stdout);
process.stdout.write = process.stderr.write.bind(process.stderr);

try {
  await allowTypeScript(url);
  await serveStandardInput(await loadDriver(url, argument), write);
  process.exit(0);
} catch (error) {
  console.error(error);
  process.exit(1);
}
