// What `prim fuzz --against spec` prints before its verdict.
import { printable } from '../../text/printable.js';
import type { Exploration } from '../../verdict/exploration.js';
import { REQUIREMENT_NAMES } from '../../spec/requirements.js';
import { widest } from '../../text/layout.js';
import { counted } from '../../text/wording.js';

export function summaryOf(exploration: Exploration, rerun: (file: string) => string): string {
  const { tested, objections, limits, refusedFlows, firstRefusal, driverFault } = exploration;
  const width = widest(REQUIREMENT_NAMES);
  const table = REQUIREMENT_NAMES.map((name) => {
    const isBroken = objections.some(({ requirement }) => requirement === name);
    const verdict = isBroken ? 'BROKEN' : tested[name] ? 'no objection' : 'never put to the test';
    return `  ${name.padEnd(width)} ${String(tested[name] ?? 0).padStart(9)}  ${verdict}`;
  });
  return [
    ...objections.map(
      ({ requirement, feature, featureFile }) =>
        `The referee objects under ${requirement}:\n\n${feature}\n${rerun(featureFile!)}\n`,
    ),
    'Requirements, and how often each was put to the test',
    ...table,
    '',
    ...(limits.length > 0 ? [`Refused, and so left out: ${limits.join('; ')}.`] : []),
    ...(refusedFlows
      ? [`The venue refused to set up ${counted(refusedFlows, 'flow')}. The first: ${firstRefusal}`]
      : []),
    ...(driverFault
      ? [`The driver broke, which is no verdict on it.\n${printable(driverFault)}`]
      : []),
  ].join('\n');
}
