// Turns the lines of a log into events, or says what is wrong with one.
import { z } from 'zod';
import { problemWith } from '../../protocol/validation.js';
import { oneLine, quoted } from '../../text/printable.js';
import type { Price } from '../prices.js';
import { requireModestJson } from '../limits.js';
import { BadLine } from '../lines.js';
import { eventSchema, headerSchema, LOG_VERSION } from './schema.js';
import type { Cause, Header, Written, WrittenEvent } from './schema.js';
import { parameter, plainDecimal, termsIn, type Terms } from './terms.js';
import { Clock } from './times.js';

export interface Definition extends Terms {
  readonly kind: 'market';
  readonly market: string;
  readonly tick: string;
  readonly assetDecimals: string | undefined;
}

/** Each kind has the same fields, so that the code that reads millions of them stays quick. */
export interface LogEvent {
  readonly kind: Exclude<WrittenEvent['kind'], 'market'>;
  readonly market: string;
  readonly line: number;
  readonly timeMs: number;
  readonly price: Price | undefined;
  readonly order: string | undefined;
  readonly isNetworks: boolean;
  readonly cause: Cause | undefined;
  readonly endMs: number | undefined;
  readonly terms: Terms | undefined;
}

type AnyFields = Partial<Omit<Written<'trade'>, 'kind' | 'price'>> &
  Partial<Pick<Written<'auction-started'>, 'cause' | 'end'>> & { price?: string | number | null };

const HEADER = `{"version":${LOG_VERSION}}`;
/** Such a number is kept as written. A float holds any 15 digits, and hides an exponent. */
const LONG_NUMBER = /:\s*-?(?:[\d.]{16}|[\d.]+[eE])/;
const STRING_OR_LONG_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d.]*[eE][+-]?\d+|-?\d[\d.]{15,})/g;

const STRING_OR_BRACE = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g;
/** Several times what a market with the most triggers takes. */
const LONGEST_LINE = 256 * 1024;

const compiledEvent = z.compile(eventSchema);

export class LogReader {
  private clock: Clock | undefined;

  /** Nothing for a header, which may come again where files were joined. */
  read(text: string, line: number, unfinished: boolean): Definition | LogEvent | undefined {
    const fields = fieldsIn(text, unfinished);
    if (fields.kind === undefined && 'version' in fields) {
      this.clock = new Clock(headerIn(fields));
      return undefined;
    }
    const { clock } = this;
    if (!clock) throw new BadLine(`a log begins with its header: add the line ${HEADER} above`);
    const written = eventIn(fields);
    const market = String(written.market);
    if (written.kind === 'market') {
      const tick = parameter('tick', written.tick);
      const { assetDecimals: count } = written;
      const assetDecimals = count === undefined ? count : parameter('assetDecimals', count);
      return { kind: 'market', market, tick, assetDecimals, ...termsIn(written) };
    }
    const { price, order, network, cause, end } = written as AnyFields;
    return {
      kind: written.kind,
      market,
      line,
      timeMs: clock.read(written.time),
      price: price === undefined || price === null ? undefined : priceIn(price, written.kind),
      order: order === undefined ? undefined : String(order),
      isNetworks: network === true,
      cause,
      endMs: end === undefined ? undefined : clock.read(end),
      terms: written.kind === 'update' ? termsIn(written) : undefined,
    };
  }
}

function fieldsIn(text: string, unfinished: boolean): Record<string, unknown> {
  if (text.length > LONGEST_LINE && !text.startsWith('[')) {
    throw new BadLine(`the line is over ${LONGEST_LINE / 1024} KiB: write one event a line`);
  }
  if (!text.startsWith('{')) throw new BadLine(whyNotJson(text, unfinished));
  requireModestJson(text);
  let value: Record<string, unknown>;
  try {
    value = JSON.parse(text) as typeof value;
  } catch {
    throw new BadLine(whyNotJson(text, unfinished));
  }
  if (commasIn(text) >= Object.keys(value).length) refuseRepeatedKey(text);
  if (!LONG_NUMBER.test(text)) return value;
  const withAllDigits = text.replace(STRING_OR_LONG_NUMBER, (all, number) =>
    number ? `"${all}"` : all,
  );
  return JSON.parse(withAllDigits) as Record<string, unknown>;
}

function commasIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf(','); at >= 0; at = text.indexOf(',', at + 1)) count++;
  return count;
}

/** JSON.parse keeps the last value, and drops the others in silence. */
function refuseRepeatedKey(text: string): void {
  const objects: Set<string>[] = [];
  for (const [token, string, colon] of text.matchAll(STRING_OR_BRACE)) {
    if (token === '{') objects.push(new Set());
    else if (token === '}') objects.pop();
    else if (colon) {
      const key = JSON.parse(string!) as string;
      if (objects.at(-1)!.has(key)) throw new BadLine(`the key ${quoted(key)} is given twice`);
      objects.at(-1)!.add(key);
    }
  }
}

function whyNotJson(text: string, unfinished: boolean): string {
  if (text.startsWith('[')) return 'expected JSON Lines, not an array: convert it with jq -c ".[]"';
  if (text === '{') return 'each object must be on one line: convert the file with jq -c .';
  if (text.startsWith('"{')) {
    return 'the line is quoted as a cell of a spreadsheet: save the log as plain text';
  }
  if (!text.startsWith('{')) {
    const cure = /^[^[]*[,;\t|]/.test(text)
      ? '. A table goes after --trades, --marks or --auctions'
      : '';
    return `expected a JSON object, found ${quoted(text)}${cure}`;
  }
  if (unfinished && !text.endsWith('}')) {
    return 'the file ends in the middle of this line: export it again, or remove the line';
  }
  if (/[“”]/.test(text)) return 'the line has curly quotes: write " for each';
  return `the line is not valid JSON: ${oneLine(text, 200)}`;
}

function headerIn(fields: Record<string, unknown>): Header {
  const version = JSON.stringify(fields.version);
  if (version.replaceAll('"', '') !== String(LOG_VERSION)) {
    throw new BadLine(
      `this release reads logs that begin ${HEADER}, not version ${oneLine(version)}`,
    );
  }
  const header = withoutNulls({ ...fields, version: LOG_VERSION });
  const problem = problemWith(header, headerSchema);
  if (problem) throw new BadLine(`in the header, ${problem}`);
  return header as Header;
}

function eventIn(fields: Record<string, unknown>): WrittenEvent {
  if (compiledEvent.validate(fields)) return fields;
  const written = withoutNulls(fields);
  if (fields.kind === 'auction-ended') {
    if (!('price' in fields)) {
      throw new BadLine('price: missing (give the uncrossing price, or null if nothing traded)');
    }
    written.price = fields.price;
  }
  const problem = problemWith(written, compiledEvent);
  if (problem) throw new BadLine(problem);
  return written as WrittenEvent;
}

/** A table's export gives every row every column. */
function withoutNulls(fields: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null));
}

function priceIn(written: string | number, kind: LogEvent['kind']): Price {
  const value = Number(written);
  if (value > 0 || kind === 'settlement') return { text: plainDecimal(written), value };
  throw new BadLine(
    `price must be above 0, not ${written}: where there is none, ${kind.startsWith('auction') ? 'write null' : 'leave the line out'}`,
  );
}
