// Holds messages to the schema, and says in plain words where one departs from it.
import { z } from 'zod';
import { excerpt } from '../text/printable.js';
import { isObject } from './lines.js';
import { replySchemas, requestSchema, type Request } from './messages.js';
import { PROTOCOL_VERSION } from './terms.js';

const MAX_ISSUES_SHOWN = 5;
/** Zod keeps every issue that it finds, so a long list is put to it a page at a time. */
const PAGE_LENGTH = 2000;
/** No schema has a list that lies deeper. */
const LIST_DEPTH = 5;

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
  if (op === 'custom') return problemWith(reply, replySchemas.custom);
  if (op !== 'view') return problemWith(reply, compiled.command);
  // Choosing the branch gives the field at fault, where the union would say only "invalid".
  const isRefused = 'refusal' in fields && !('view' in fields);
  return problemWith(reply, isRefused ? refusedViewSchema : compiled.view);
}

export function problemWith(value: unknown, schema: z.ZodType): string | undefined {
  if (!hasLongList(value) && schema.validate(value)) return undefined;
  for (let start = 0; ; start += PAGE_LENGTH) {
    const paging = { start, hasMore: false };
    const issues = schema.safeParse(pageOf(value, paging)).error?.issues;
    if (!issues && paging.hasMore) continue;
    if (!issues) return schema.validate(value) ? undefined : 'a list is too long';
    const shown = issues.slice(0, MAX_ISSUES_SHOWN).map((issue) => describe(issue, value, start));
    const more = issues.length - shown.length;
    const rest = `and ${paging.hasMore ? 'at least ' : ''}${more} more`;
    return [...shown, ...(more > 0 ? [rest] : [])].join('; ');
  }
}

/** The value, with one page of each of its long lists. */
function pageOf(value: unknown, paging: { start: number; hasMore: boolean }, depth = 0): unknown {
  if (typeof value !== 'object' || value === null || depth > LIST_DEPTH) return value;
  if (isLongList(value)) {
    paging.hasMore ||= value.length > paging.start + PAGE_LENGTH;
    return value.slice(paging.start, paging.start + PAGE_LENGTH);
  }
  const paged = (each: unknown): unknown => pageOf(each, paging, depth + 1);
  if (Array.isArray(value)) return value.map(paged);
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, paged(each)]));
}

function hasLongList(value: unknown, depth = 0): boolean {
  if (!isObject(value) || depth > LIST_DEPTH) return isLongList(value);
  return Object.values(value).some((each) => hasLongList(each, depth + 1));
}

function isLongList(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.length > PAGE_LENGTH;
}

function describe(issue: z.core.$ZodIssue, message: unknown, pageStart: number): string {
  let found = message;
  const path = issue.path.map((step) => {
    const key = isLongList(found) ? Number(step) + pageStart : step;
    found = (found as Record<PropertyKey, unknown> | undefined)?.[key];
    return key;
  });
  const place = z.core.toDotPath(path);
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
