// The words that the summary and the page share.
import { oneLine } from '../printable.js';
import { moment } from '../report/labels.js';
import type { PlacedObjection } from './docket.js';
import type { CheckResult } from './result.js';

export const HEADLINES: Record<CheckResult['conclusion'], string> = {
  conforms: 'Conforms, as far as this recording shows',
  'does-not-conform': 'Does not conform',
  inconclusive: 'Not a pass: the recording shows too little',
  'driver-fault': 'The driver broke',
};

export function figure(count: number): string {
  return count.toLocaleString('en-US');
}

export function many(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function whatWasRead({ recording }: CheckResult): string {
  const { kind, events, markets, implementation: driver } = recording;
  const of = driver ? `, to ${oneLine(`${driver.name} ${driver.version}`)}` : '';
  return `a ${kind} of ${many(events, kind === 'log' ? 'event' : 'request')} on ${many(markets, 'market')}${of}`;
}

export function placeOf({ line, market, timeMs }: PlacedObjection): string {
  const where = market === undefined ? 'the network' : oneLine(market);
  return `Line ${line}, ${where}, at ${moment(timeMs / 1000)}`;
}

/** What else may lie behind an objection. */
export function asidesOf({ doubt, mayStemFrom }: PlacedObjection): string[] {
  const other = mayStemFrom && `A breach of ${mayStemFrom} would look the same.`;
  return [other, doubt].filter((each) => each !== undefined);
}
