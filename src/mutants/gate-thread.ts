// The thread that gates right venues while the main one tries the mutants.
import { parentPort, workerData } from 'node:worker_threads';
import { venueNamed } from './catalogue.js';
import { gateAll, type Gated } from './gate.js';
import { TestBed } from './test-bed.js';

const { names, flows } = workerData as { names: string[]; flows: number };
const lines: string[] = [];
const bed = await TestBed.prepare(() => true);
const summary = await gateAll(names.map(venueNamed), bed, flows, (line) => lines.push(line));
parentPort!.postMessage({ lines, summary } satisfies Gated);
