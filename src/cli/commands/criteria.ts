import type { Command } from 'commander';
import { catalogue, criteriaServedBy, shortCode } from '../../spec/criteria.js';
import { codesIn, compareWithCatalogue } from '../../spec/codes.js';
import { readText } from '../../text/inputs.js';
import { openPoints } from '../../spec/open-points.js';
import { REQUIREMENT_NAMES, requirements, SPEC_URL } from '../../spec/requirements.js';
import { UsageError } from '../../text/usage-error.js';

const MAX_SPEC_BYTES = 8 * 2 ** 20;

export function define(program: Command): void {
  program
    .command('criteria')
    .description("list the acceptance criteria, the spec's requirements, and what it leaves open")
    .option('--spec <file>', "compare the criteria's codes with those in the spec's text")
    .action(({ spec }: { spec?: string }) => {
      const specCodes = spec === undefined ? undefined : readCodes(spec);
      for (const { code, product, summary } of catalogue) {
        console.log(`${code}  ${product.padEnd(6)}  ${summary}`);
      }
      if (specCodes) reportDifferences(specCodes);
      else console.log([...requirementLines(), ...openPointLines()].join('\n'));
    });
}

function requirementLines(): string[] {
  const entries = REQUIREMENT_NAMES.flatMap((name) => {
    const { wording, section, reading } = requirements[name];
    const served = criteriaServedBy(name).map(({ code }) => shortCode(code));
    return [
      `\n  ${name}  (${section}${served.length > 0 ? `; serves ${served.join(', ')}` : ''})`,
      `    ${wording}`,
      ...(reading === undefined ? [] : [`    Our reading: ${reading}`]),
    ];
  });
  return [
    '\nRequirements, for the tag @shows:NAME. The sections are those of',
    SPEC_URL,
    ...entries,
  ];
}

function openPointLines(): string[] {
  const entries = Object.entries(openPoints).flatMap(([name, { question, beside, readings }]) => [
    `\n  ${name}  (beside ${beside})`,
    `    ${question}`,
    ...Object.values(readings).map((reading) => `    - ${reading}`),
  ]);
  const title =
    'Open points, for the tag @open:NAME. Each reading is allowed; the reference takes the first';
  return [`\n${title}`, ...entries];
}

function readCodes(file: string): string[] {
  const codes = codesIn(readText(file, MAX_SPEC_BYTES));
  if (codes.length > 0) return codes;
  throw new UsageError(`${file}: found no code such as 0032-PRIM-001. Is it the spec, as text?`);
}

function reportDifferences(specCodes: readonly string[]): void {
  const { onlyInCatalogue, onlyInSpec } = compareWithCatalogue(specCodes);
  const differences = [
    ...onlyInCatalogue.map((code) => `only in the catalogue: ${code}`),
    ...onlyInSpec.map((code) => `only in the spec: ${code}`),
  ];
  const agreed = `No difference: the spec and the catalogue have the same ${catalogue.length} codes.`;
  console.log(`\n${differences.join('\n') || agreed}`);
  if (differences.length > 0) process.exitCode = 1;
}
