// Commander's errors repeat what was typed, which may hold a token or a terminal's escapes.
import { redactedWords } from '../driver/links/secrets.js';
import { excerpt, oneLine } from '../text/printable.js';

const MAX_LENGTH = 1000;

export function usageMessage(message: string, words: readonly string[]): string {
  const isUnknownOption = message.startsWith('error: unknown option');
  const typed = words.flatMap((word) => [word, word.slice(word.indexOf('=') + 1)]);
  let safe = message.trimEnd();
  for (const word of new Set(typed)) {
    // Of an unknown flag only the name is shown: `--heder=TOKEN`, `-HTOKEN`, `'--header TOKEN'`.
    const name = isUnknownOption ? /^(?:--[^\s=:]*[\s=:]?|-.)/su.exec(word)?.[0] : undefined;
    const shown = name && name !== word ? `${name}***` : redactedWords([word])[0]!;
    safe = safe.replace(`'${word}'`, () => `'${oneLine(shown)}'`);
  }
  return `${excerpt(safe, MAX_LENGTH)}\n`;
}
