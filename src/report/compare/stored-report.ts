// Reads as much of a criteria.json as a comparison needs.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { VERDICTS } from '../../verdict/run-result.js';
import { CONCLUSIONS } from '../../verdict/verdict.js';
import { explainingErrors, readText } from '../../text/inputs.js';
import { messageOf, oneLine } from '../../text/printable.js';
import { UsageError } from '../../text/usage-error.js';
import { excessIn } from '../../text/json-size.js';

const MAX_BYTES = 64 * 2 ** 20;
const MAX_VALUES = 2_000_000;
const MAX_DEPTH = 100;

/** It stops at the first bad entry. Zod would keep a complaint about each of a million. */
function listOf<Entry>(entry: z.ZodType<Entry>): z.ZodType<Entry[]> {
  return z.array(z.unknown()).transform((values, context) => {
    const entries: Entry[] = [];
    for (const [index, value] of values.entries()) {
      const { data, error } = entry.safeParse(value);
      if (error) {
        const { path, message } = error.issues[0]!;
        context.addIssue({ code: 'custom', path: [index, ...path], message });
        return z.NEVER;
      }
      entries.push(data);
    }
    return entries;
  });
}

const text = z.string();
const judged = {
  verdict: z.enum(VERDICTS),
  summary: text,
  knownFailure: text.optional(),
};

// The first release had no `provenance`, `requirements` or `exploration`, and the second no `findings`.
const schema = z.object({
  provenance: z.object({ madeAt: text, suiteVersion: text, commit: text.nullable() }).optional(),
  implementation: z.object({ name: text, version: text, capabilities: listOf(text) }).nullable(),
  rules: text,
  partial: z.boolean(),
  conclusion: z.enum(CONCLUSIONS),
  findings: listOf(z.object({ summary: text, requirement: text.nullable() })).optional(),
  problems: listOf(text),
  criteria: listOf(z.object({ code: text, ...judged })),
  protections: listOf(z.object({ name: text, ...judged })),
  requirements: listOf(
    z.object({ name: text, wording: text, tested: z.object({ byReferee: z.number() }) }),
  ).default([]),
  exploration: z
    .object({
      flows: z.number(),
      objections: listOf(
        z.object({ requirement: text, message: text, knownFailure: text.optional() }),
      ),
    })
    .nullish(),
  decisions: z.object({ gate: z.boolean() }),
  scenarios: listOf(
    z.object({
      id: text,
      name: text,
      example: text.optional(),
      tags: listOf(text),
      outcome: z.enum(['passed', 'failed', 'unsupported', 'driver-fault', 'not-run']),
      message: text.optional(),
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
  const excess = excessIn(source, { depth: MAX_DEPTH, values: MAX_VALUES });
  if (excess === 'depth') refuse(`it is nested more than ${MAX_DEPTH} levels deep`);
  if (excess) refuse(`it holds too many values (the limit is ${MAX_VALUES})`);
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
