// Reads as much of a criteria.json as a comparison needs.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { VERDICTS } from '../../verdict/run-result.js';
import { CONCLUSIONS } from '../../verdict/verdict.js';
import { explainingErrors, readText } from '../../inputs/text.js';
import { messageOf, oneLine } from '../../printable.js';
import { UsageError } from '../../usage-error.js';

const MAX_BYTES = 256 * 2 ** 20;

const text = z.string();
const judged = {
  verdict: z.enum(VERDICTS),
  summary: text,
  knownFailure: text.optional(),
};

// The first release had no `provenance`, `requirements` or `exploration`.
const schema = z.object({
  provenance: z.object({ madeAt: text, suiteVersion: text, commit: text.nullable() }).optional(),
  implementation: z.object({ name: text, version: text }).nullable(),
  rules: text,
  partial: z.boolean(),
  conclusion: z.enum(CONCLUSIONS),
  problems: z.array(text),
  criteria: z.array(z.object({ code: text, ...judged })),
  protections: z.array(z.object({ name: text, ...judged })),
  requirements: z
    .array(z.object({ name: text, wording: text, tested: z.object({ byReferee: z.number() }) }))
    .default([]),
  exploration: z
    .object({
      flows: z.number(),
      objections: z.array(
        z.object({ requirement: text, message: text, knownFailure: text.optional() }),
      ),
    })
    .nullish(),
  decisions: z.object({ gate: z.boolean() }),
  scenarios: z.array(
    z.object({
      id: text,
      name: text,
      example: text.optional(),
      tags: z.array(text),
      outcome: z.enum(['passed', 'failed', 'unsupported', 'driver-fault', 'not-run']),
      message: text.optional(),
      mistaken: z.boolean().optional(),
      knownFailure: text.optional(),
    }),
  ),
});

export type StoredReport = z.infer<typeof schema>;

/** The path is that of the file, or of its folder of reports. */
export function readStoredReport(path: string): StoredReport {
  const isFolder = explainingErrors(path, () => statSync(path)).isDirectory();
  const file = isFolder ? join(path, 'criteria.json') : path;
  return parseStoredReport(file, readText(file, MAX_BYTES));
}

export function parseStoredReport(file: string, source: string): StoredReport {
  const refuse = (cause: string): never => {
    throw new UsageError(`${file}: ${cause}`);
  };
  let json: { version?: unknown } | null;
  try {
    json = JSON.parse(source) as typeof json;
  } catch (error) {
    return refuse(`it is not JSON: ${oneLine(messageOf(error), 200)}`);
  }
  if (typeof json?.version === 'number' && json.version !== 1) {
    refuse(`this release reads version 1 of criteria.json, not ${json.version}`);
  }
  const { data, error } = schema.extend({ version: z.literal(1) }).safeParse(json);
  if (data) return data;
  const { path, message } = error.issues[0]!;
  return refuse(
    `it is not a criteria.json of prim run: ${path.join('.') || 'the whole'}: ${message}`,
  );
}
