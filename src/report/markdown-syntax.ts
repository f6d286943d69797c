// Markdown that holds other people's words. GitHub drops a job's summary of more than 1 MiB.
import { excerpt } from '../text/printable.js';
import { firstFew } from '../text/lists.js';

const MAX_ITEMS = 50;
const MAX_NAME = 300;
const MAX_EXPLANATION = 2000;

/** Anyone's words, on one line, with nothing left that Markdown or HTML would act on. */
export function text(words: string, maxLength = MAX_NAME): string {
  return excerpt(words, maxLength)
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[&<>]/g, (mark) => ({ '&': '&amp;', '<': '&lt;' })[mark] ?? '&gt;')
    .replace(/[\\`*_[\]|~#$@!]|:(?=[/a-z])|(?<=www)\.|^[-+]|(?<=^\d+)[.)]/gi, '\\$&');
}

export function fenced(words: string): string {
  const shown = excerpt(words, MAX_EXPLANATION);
  const longestRun = Math.max(2, ...(shown.match(/`+/g) ?? []).map(({ length }) => length));
  const fence = '`'.repeat(longestRun + 1);
  return `${fence}text\n${shown}\n${fence}`;
}

export function section(title: string, body: string): string {
  return body && `## ${title}\n\n${body}`;
}

export function capped(items: readonly string[]): readonly string[] {
  return firstFew(items, MAX_ITEMS, (count) => `${count} more are in criteria.json.`);
}

export function list(items: readonly string[]): string {
  return capped(items)
    .map((item) => `- ${item}`)
    .join('\n');
}

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  if (rows.length === 0) return '';
  const lines = [header, header.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
