import { setFlagsFromString } from 'node:v8';

/**
 * In a run of a few seconds, Node 20 spends a third of the CPU time optimising code that is about
 * to end. This makes it wait until code is some 20 times as hot. Other releases have other flags.
 */
export function optimiseOnlyHotCode(): void {
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=1500000');
}
