// A list of version 1 was written against scenarios that asked for more than the spec does.
import { catalogue, shortCode } from '../catalogue.js';
import type { Subject } from './list.js';

/** The criteria whose scenarios did so, by their number for futures. */
const CORRECTED = [3, 7, 12, 15, 16, 17, 18, 19, 39, 40, 41, 42, 43];
const SHIPPED = /^(?:\.\/)?features\/(?:criteria|rules|protections|departures)\//i;

/** Whether a venue that has not changed may have outgrown the entry. */
export function wasCorrected(subject: Subject): boolean {
  if (subject.kind === 'scenario') return SHIPPED.test(subject.uri);
  const criterion = catalogue.find(({ code }) => 'code' in subject && code === subject.code);
  const codes = criterion ? [criterion.code, criterion.twin ?? ''] : [];
  return codes.some((code) => CORRECTED.includes(Number(shortCode(code))));
}
