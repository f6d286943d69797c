import { parseDecimal } from '../definitions/fields.js';
import { quoted } from '../../text/printable.js';
import { Unreadable } from './rows.js';

export type DecimalMark = 'point' | 'comma';

const MAX_LENGTH = 60;
const PLAIN = /^\d+(?:\.\d+)?$/;
const SPELLINGS: Record<DecimalMark, RegExp> = {
  point: /^[+-]?(?:\d*|[1-9]\d{0,2}(?:[, '’]\d{3})+)(?:\.\d*)?(?:e[+-]?\d+)?$/i,
  comma: /^[+-]?(?:\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,\d*)?(?:e[+-]?\d+)?$/i,
};

/** The number as a plain decimal, if it is one under this mark. */
function plainUnder(mark: DecimalMark, text: string): string | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  if (mark === 'point' && PLAIN.test(text)) return text;
  const bare = text.normalize('NFKC').replace(/^\p{Sc} ?| ?\p{Sc}$/u, '');
  if (!SPELLINGS[mark].test(bare)) return undefined;
  const ungrouped = bare.replace(mark === 'point' ? /[, '’]/g : /[. '’]/g, '').replace(',', '.');
  return PLAIN.test(ungrouped) ? ungrouped : parseDecimal(ungrouped)?.toFixed();
}

/** A cell's size under either mark, for telling columns apart. NaN if it is no number. */
export function roughValue(text: string): number {
  return Number(plainUnder('point', text) ?? plainUnder('comma', text));
}

/** The mark of the first cell that is a number under only one of them. */
export function markShownBy(cells: readonly string[]): DecimalMark | undefined {
  for (const cell of cells) {
    const [point, comma] = [plainUnder('point', cell), plainUnder('comma', cell)];
    if (!point !== !comma) return point ? 'point' : 'comma';
  }
  return undefined;
}

/** Reads the prices of one file, which all have the same decimal mark, as plain decimals. */
export class PriceReader {
  constructor(
    private mark: DecimalMark | undefined,
    private readonly separator: string,
  ) {}

  read(text: string): string {
    this.mark ??= markShownBy([text]);
    const price = plainUnder(this.mark ?? 'point', text);
    if (price === undefined) {
      const cure = Number.isNaN(roughValue(text))
        ? ': write it as 1234.5, remove the row, or give another --price-column'
        : ` with a decimal ${this.mark}: write all prices alike, or give another --decimal-mark`;
      throw new Unreadable(`the price ${quoted(text)} is not a number${cure}`);
    }
    if (!this.mark && this.isAmbiguous(text)) {
      throw new Unreadable(
        `the price ${quoted(text)} could have a decimal mark or a thousands separator: ` +
          'give --decimal-mark point or comma',
      );
    }
    if (!(Number(price) > 0))
      throw new Unreadable(
        `the price ${quoted(text)} is not above zero: remove the row, or give another --price-column`,
      );
    return price;
  }

  private isAmbiguous(text: string): boolean {
    // Those who write 1.234 for a thousand and more do not separate their columns with commas.
    return text.includes(',') || (text.includes('.') && this.separator !== ',');
  }
}
