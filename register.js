// Lets Node run the TypeScript source: `node --import ./register.js FILE`.
import { register } from 'node:module';

register('ts-node/esm', import.meta.url);
