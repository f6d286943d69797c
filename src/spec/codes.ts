import { catalogue, CODE_PREFIX } from './criteria.js';

type Difference = Record<'onlyInCatalogue' | 'onlyInSpec', readonly string[]>;

/** The codes in a spec's text. A word processor may have turned their hyphens into dashes. */
export function codesIn(spec: string): string[] {
  const matches = spec.matchAll(/(?<!\d)0032\p{Pd}PRIM\p{Pd}(\d+)/giu);
  return [...new Set(Array.from(matches, ([, number]) => CODE_PREFIX + number))].sort();
}

export function compareWithCatalogue(specCodes: readonly string[]): Difference {
  const codes = catalogue.map(({ code }) => code);
  return {
    onlyInCatalogue: codes.filter((code) => !specCodes.includes(code)),
    onlyInSpec: specCodes.filter((code) => !codes.includes(code)),
  };
}
