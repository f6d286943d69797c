// Other people's text, made safe to show.
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The start of a driver's text, safe to show on a terminal. */
export function excerpt(text: string, length = 300): string {
  return printable(text.length > length ? `${text.slice(0, length)}…` : text);
}

/** Spells out control characters, but for tabs and line ends. */
export function printable(text: string): string {
  return text
    .replaceAll('\r\n', '\n')
    .replace(/(?![\t\n])\p{Cc}/gu, (c) => `\\x${c.charCodeAt(0).toString(16).padStart(2, '0')}`);
}
