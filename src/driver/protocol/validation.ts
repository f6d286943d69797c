// Holds messages to the schema, and says in plain words where one departs from it.
import { z } from 'zod';
import { excerpt } from '../../printable.js';
import { isObject } from './lines.js';
import { replySchemas, requestSchema, type Request } from './messages.js';
import { PROTOCOL_VERSION } from './terms.js';

const MAX_ISSUES_SHOWN = 5;

const [viewSchema, refusedViewSchema] = replySchemas.view.options;
// A run checks thousands of each of these.
const compiled = {
  request: z.compile(requestSchema),
  command: z.compile(replySchemas.command),
  view: z.compile(viewSchema),
};

export function problemWithRequest(request: unknown): string | undefined {
  return problemWith(request, compiled.request);
}

export function problemWithReply(op: Request['op'], reply: unknown): string | undefined {
  const fields = isObject(reply) ? reply : {};
  if (op === 'hello') {
    // Another version may have another shape, so the version is the thing to report.
    return typeof fields.protocol === 'string' && fields.protocol !== PROTOCOL_VERSION
      ? `protocol: expected version "${PROTOCOL_VERSION}", found ${show(fields.protocol)}`
      : problemWith(reply, replySchemas.hello);
  }
  if (op !== 'view') return problemWith(reply, compiled.command);
  // Choosing the branch gives the field at fault, where the union would say only "invalid".
  const isRefused = 'refusal' in fields && !('view' in fields);
  return problemWith(reply, isRefused ? refusedViewSchema : compiled.view);
}

export function problemWith(value: unknown, schema: z.ZodType): string | undefined {
  if (schema.validate(value)) return undefined;
  const issues = schema.safeParse(value).error?.issues;
  if (!issues) return undefined;
  const shown = issues.slice(0, MAX_ISSUES_SHOWN).map((issue) => describe(issue, value));
  const more = issues.length - shown.length;
  return [...shown, ...(more > 0 ? [`and ${more} more`] : [])].join('; ');
}

function describe(issue: z.core.$ZodIssue, message: unknown): string {
  const place = z.core.toDotPath(issue.path);
  const found = issue.path.reduce<unknown>(
    (value, key) => (value as Record<PropertyKey, unknown> | undefined)?.[key],
    message,
  );
  return `${place && `${place}: `}${complaint(issue, found)}`;
}

function complaint(issue: z.core.$ZodIssue, found: unknown): string {
  if (issue.code === 'unrecognized_keys') return `unknown key ${show(issue.keys).slice(1, -1)}`;
  if (issue.code === 'custom') return issue.message;
  if (found === undefined) return 'missing';
  if (found === null) return 'found null (an absent value is left out, and an empty list is [])';
  if (issue.code === 'invalid_type') return `expected ${issue.expected}, found ${show(found)}`;
  return `${issue.message.replace(/^Invalid (?:option|input): /, '')}, found ${show(found)}`;
}

function show(value: unknown): string {
  try {
    return excerpt(JSON.stringify(value), 80);
  } catch {
    return typeof value; // Nested too deeply to print.
  }
}
