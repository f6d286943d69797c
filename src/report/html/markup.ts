/** Text that is already HTML. Only the `html` tag and the page's own style sheet make one. */
export class Markup {
  constructor(readonly source: string) {}
}

/** What may stand in an `html` template. `false` and `undefined` leave nothing. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

// Control characters are invisible, and a bidirectional override reorders the text after it.
// eslint-disable-next-line no-control-regex
const UNSAFE = /[&<>"'\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

function escapeCharacter(character: string): string {
  return ENTITIES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

function render(content: Content): string {
  if (typeof content === 'string') return content.replace(UNSAFE, escapeCharacter);
  if (typeof content === 'number') return String(content);
  if (content instanceof Markup) return content.source;
  return content ? content.map(render).join('') : '';
}

const unindented = new WeakMap<TemplateStringsArray, string[]>();

function withoutIndentation(template: TemplateStringsArray): string[] {
  let parts = unindented.get(template);
  if (!parts) {
    parts = template.map((part) => part.replace(/\s*\n\s*/g, '\n'));
    unindented.set(template, parts);
  }
  return parts;
}

/** Escapes every value that is not itself Markup. Put attribute values in quotes. */
export function html(template: TemplateStringsArray, ...values: Content[]): Markup {
  const parts = withoutIndentation(template);
  let source = '';
  for (let index = 0; index < parts.length; index++) source += parts[index] + render(values[index]);
  return new Markup(source);
}
