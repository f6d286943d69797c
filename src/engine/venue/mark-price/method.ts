import { decimalOf, isDurationMs, type DecimalText } from '../../numbers.js';
import { refuse, type Outcome } from '../refusals.js';

interface Weighed {
  readonly weight: DecimalText;
  /** The source counts while its last update is no older than this. */
  readonly staleAfterMs: number;
}

export interface TradesSource extends Weighed {
  readonly kind: 'trades';
  readonly decayWeight: DecimalText;
  readonly decayPower: DecimalText;
}

export interface BookSource extends Weighed {
  readonly kind: 'book';
  readonly cashAmount: bigint;
  readonly initialMarginFactor: DecimalText;
  readonly linearSlippage: DecimalText;
}

export interface OracleSource extends Weighed {
  readonly kind: 'oracle';
  readonly name: string;
}

/** The median of the other sources. */
export interface MedianSource extends Weighed {
  readonly kind: 'median';
}

export type PriceSource = TradesSource | BookSource | OracleSource | MedianSource;

export interface CompositeMethod {
  readonly kind: 'weight' | 'median';
  readonly sources: readonly PriceSource[];
}

export type MarkPriceMethod = { readonly kind: 'last-trade' } | CompositeMethod;

export function validateMarkPriceMethod(method: MarkPriceMethod): Outcome {
  if (method.kind === 'last-trade') return undefined;
  const invalid = (detail: string): Outcome => refuse('invalid-mark-price-method', detail);
  if (method.sources.length === 0) return invalid(`the ${method.kind} method needs a source`);
  const names = method.sources.map((each) =>
    each.kind === 'oracle' ? `"${each.name}"` : each.kind,
  );
  for (const [index, source] of method.sources.entries()) {
    const name = names[index]!;
    if (names.indexOf(name) < index) return invalid(`the source ${name} is given twice`);
    if (
      !isDurationMs(source.staleAfterMs) ||
      !numbersOf(source).every((n) => decimalOf(n).gte(0))
    ) {
      return invalid(`the source ${name} has a value that is negative, or no number`);
    }
    if (source.kind === 'trades' && decimalOf(source.decayPower).gt(100)) {
      return invalid('the decay power must be at most 100');
    }
  }
}

function numbersOf(source: PriceSource): (DecimalText | bigint)[] {
  if (source.kind === 'trades') return [source.weight, source.decayWeight, source.decayPower];
  if (source.kind !== 'book') return [source.weight];
  return [source.weight, source.cashAmount, source.initialMarginFactor, source.linearSlippage];
}
