#!/usr/bin/env node
import { existsSync } from 'node:fs';

// Only a clone has this script, and only there can dist/ fall behind the source.
const build = new URL('../dev/build.js', import.meta.url);
if (existsSync(build)) await import(build);
await import('../dist/src/cli/main.js');
