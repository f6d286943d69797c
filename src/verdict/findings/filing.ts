// Numbers the findings that no list accepts, and marks each failure with its own.
import type { Evidence } from '../evidence.js';
import type { RunFinding, Shortfalls } from '../run-result.js';
import { findingsAmong, lacksAmong, placeOfExample, type Found } from './of-run.js';

export interface Filed extends Shortfalls {
  readonly findings: readonly RunFinding[];
  /** The causes of what a list accepts. */
  readonly known: readonly Found[];
}

export interface FilingOptions {
  readonly evidence?: Evidence;
  readonly repeat?: (place: string) => string;
  /** Where nothing was judged, a missing capability is no finding. */
  readonly countsLacks?: boolean;
}

export function file(all: Shortfalls, { evidence, repeat, countsLacks }: FilingOptions): Filed {
  const those = (isKnown: boolean): Shortfalls => ({
    scenarios: all.scenarios.filter(({ knownFailure }) => (knownFailure !== undefined) === isKnown),
    objections: all.objections.filter(
      ({ knownFailure }) => (knownFailure !== undefined) === isKnown,
    ),
  });
  const open = [
    ...findingsAmong(those(false), evidence),
    ...(countsLacks ? lacksAmong(those(false).scenarios) : []),
  ];
  const known = findingsAmong(those(true), evidence);

  const numbers = new Map(
    open.flatMap(({ scenarios }, index) => scenarios.map((each) => [each, index + 1])),
  );
  const marked = new Map(
    all.scenarios.map((each) => [
      each,
      numbers.has(each) ? { ...each, finding: numbers.get(each) } : each,
    ]),
  );
  const findings = open.map((found, index): RunFinding => {
    const number = index + 1;
    const scenarios = found.scenarios.map((each) => marked.get(each)!);
    const objections = found.objections.map((each) => ({ ...each, finding: number }));
    const criteria = [
      ...new Set([...scenarios, ...objections].flatMap((each) => each.criteria)),
    ].sort();
    const example = 'uri' in found.example ? marked.get(found.example)! : found.example;
    const place = placeOfExample(found);
    return {
      ...found,
      number,
      scenarios,
      objections,
      criteria,
      example,
      command: place && repeat?.(place),
    };
  });
  const judged = [...findings, ...known].flatMap(({ objections }) => objections);
  return {
    scenarios: [...marked.values()],
    objections: all.objections.map(({ requirement }) =>
      judged.find((each) => each.requirement === requirement)!,
    ),
    findings,
    known,
  };
}
