// Lets Node run the TypeScript source: `node --import ./register.js FILE`.
import module from 'node:module';

const hooks = new URL('./dev/ts-node-hooks.js', import.meta.url);
// Node 26 deprecates `register`, and before Node 25 `registerHooks` is missing or unfinished.
if (parseInt(process.versions.node) < 25) module.register(hooks);
else module.registerHooks({ ...(await import(hooks)) });
