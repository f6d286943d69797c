// Cucumber's formatters for people print names, steps and a driver's words as they are.
import { printable, printableBut } from '../text/printable.js';

/** The rest are for programs, or are a user's own, and stay exact. */
const FOR_PEOPLE =
  /^(?:pretty|progress(?:-bar)?|summary|snippets|usage|@cucumber\/pretty-formatter)$/;

/* eslint-disable no-control-regex */
/** Colours and emphasis, but nothing that hides text. */
const COLOUR = /(\x1b\[(?:[0-4]|2[2-4]|3[1-79]|9[0-7])m)/;
const COLOUR_OR_REDRAWING = new RegExp(`(${COLOUR.source.slice(1, -1)}|\x1b\\[(?:1G|[02]K))`);
/* eslint-enable no-control-regex */

interface Options {
  readonly colorsEnabled?: boolean;
}

export function safeText(
  formatter: string,
  { colorsEnabled }: Options,
  content: string | Buffer,
  isTerminal = false,
): string | Buffer {
  if (!FOR_PEOPLE.test(formatter)) return content;
  const text = content.toString();
  if (isTerminal && formatter === 'progress-bar') return printableBut(COLOUR_OR_REDRAWING, text);
  const isForced = !['0', 'false', undefined].includes(process.env.FORCE_COLOR);
  return isTerminal || isForced || colorsEnabled ? printableBut(COLOUR, text) : printable(text);
}

/** Passes the standard output through `safeText`, until the function that it gives is called. */
export function filterStdout(formatter: string, options: Options): (() => void) | undefined {
  if (!FOR_PEOPLE.test(formatter)) return undefined;
  const { stdout } = process;
  const write = stdout.write.bind(stdout);
  stdout.write = (chunk: string | Buffer, ...rest: never[]) =>
    write(safeText(formatter, options, chunk, stdout.isTTY), ...rest);
  return () => (stdout.write = write);
}
