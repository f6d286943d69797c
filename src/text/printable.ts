// Other people's text, made safe to show.

/** Characters that move a terminal's cursor, end a line unseen, or reorder the text around them. */
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Spells out control and bidirectional characters, but for tabs and line ends. */
export function printable(text: string): string {
  return withoutCiCommands(
    text
      .replaceAll('\r\n', '\n')
      .replace(UNSAFE, (character) => ('\t\n'.includes(character) ? character : spelt(character))),
  );
}

/** The same, but for what `kept` matches, such as a formatter's colours. It must capture it whole. */
export function printableBut(kept: RegExp, text: string): string {
  return text
    .split(kept)
    .map((part, index) => (index % 2 === 0 ? printable(part) : part))
    .join('');
}

/** The start of a text that may have several lines. */
export function excerpt(text: string, maxLength = 300): string {
  return printable(cut(text, maxLength));
}

/** The start of a name or a value, with tabs and line ends spelt out too. */
export function oneLine(text: string, maxLength = 80): string {
  return withoutCiCommands(cut(text, maxLength).replace(UNSAFE, spelt));
}

export function quoted(text: string): string {
  return `"${oneLine(text)}"`;
}

/** CI systems obey `##[error]`, `##vso[…]`, `##teamcity[…]` and a line that starts with `::`. */
function withoutCiCommands(text: string): string {
  return text.replace(/(?<=#)#(?=\w*\[)/g, spelt).replace(/^([^\S\n]*:):/gm, '$1\\x3a');
}

function cut(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  return `${text.slice(0, maxLength).replace(/[\ud800-\udbff]$/, '')}…`;
}

function spelt(character: string): string {
  const hex = character.charCodeAt(0).toString(16);
  return hex.length > 2 ? `\\u${hex.padStart(4, '0')}` : `\\x${hex.padStart(2, '0')}`;
}
