// The protocol's sizes are whole, and a market from a file may count in fractions, or in hundreds.
import { Exact } from '../src/text/numbers.js';
import { Mistake } from '../src/verdict/scenario-record.js';

const SIZES = [
  'size',
  'sizeDelta',
  'peak',
  'minimumVisible',
  'remaining',
  'visible',
  'indicativeVolume',
];

/** A request, with its sizes in the market's least. */
export function inLots<Message>(message: Message, positionDecimals: number): Message {
  return scaled(message, (size) => {
    const lots = Exact.mul(size, `1e${positionDecimals}`);
    if (lots.isInteger()) return lots.toFixed();
    const least = new Exact(`1e${-positionDecimals}`).toFixed();
    throw new Mistake(
      `The size ${size} is no multiple of ${least}, the least that the market takes.`,
    );
  });
}

/** An event or a view, with its sizes as steps give them. */
export function fromLots<Message>(message: Message, positionDecimals: number): Message {
  return scaled(message, (lots) => Exact.mul(lots, `1e${-positionDecimals}`).toFixed());
}

function scaled<Value>(value: Value, scale: (size: string) => string): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((each: unknown) => scaled(each, scale)) as Value;
  const entries = Object.entries(value).map(([key, inner]: [string, unknown]) => [
    key,
    SIZES.includes(key) && typeof inner === 'string' ? scale(inner) : scaled(inner, scale),
  ]);
  return Object.fromEntries(entries) as Value;
}
