// The words that the summary and the page share.
import { oneLine } from '../../text/printable.js';
import { duration, durationText, moment } from '../../text/durations.js';
import { figure, many } from '../../text/wording.js';
import type { CheckResult, MarketResult } from '../../check/result.js';
import type { HaltRecord } from '../../check/halts.js';
import type { PlacedObjection, TriggerRecord } from '../../check/rulings.js';
import type { CheckFinding } from '../../check/findings.js';
import { allOf, namingFew } from '../../text/lists.js';
import type { Told } from '../findings.js';

const MARKETS_NAMED = 5;

export function whatWasRead({ recording }: CheckResult): string {
  const { kind, events, markets, implementation: driver } = recording;
  const of = driver ? `, to ${oneLine(`${driver.name} ${driver.version}`)}` : '';
  if (kind === 'tables') {
    const stamps = `stamped to ${durationText(recording.precisionMs!)}`;
    return `tables of ${many(events, 'row')} on ${many(markets, 'market')}, ${stamps}`;
  }
  return `a ${kind} of ${many(events, kind === 'log' ? 'event' : 'request')} on ${many(markets, 'market')}${of}`;
}

/** It is rounded down, so that 100% means all. */
function shareJudged({ judged, prices, shareInGaps }: MarketResult): string {
  if (prices === 0) return 'no price to judge';
  const gaps = shareInGaps > 0 ? `, ${Math.ceil(shareInGaps * 100)}% of its time in gaps` : '';
  return `${Math.floor((judged * 100) / prices)}% judged (${figure(judged)} of ${many(prices, 'price')})${gaps}`;
}

const MARKET_VERDICTS: Record<MarketResult['conclusion'], string> = {
  'driver-fault': 'no verdict',
  'does-not-conform': 'does not conform',
  inconclusive: 'no verdict',
  conforms: 'no objection',
  'nothing-to-judge': 'idle',
};

type MarketInWords = [market: MarketResult, verdict: string, share: string];

/** The gravest first, and then the least judged. */
export function gravestMarkets({ markets }: CheckResult, most: number): MarketInWords[] {
  const order = Object.keys(MARKET_VERDICTS);
  const rank = ({ conclusion, share }: MarketResult): number =>
    2 * order.indexOf(conclusion) + (share ?? 0);
  const gravest = markets.toSorted((a, b) => rank(a) - rank(b)).slice(0, most);
  return gravest.map((one) => [one, MARKET_VERDICTS[one.conclusion], shareJudged(one)]);
}

export function placeOf({ file, line, market, timeMs }: PlacedObjection): string {
  const where = market === undefined ? 'the network' : oneLine(market);
  return `Line ${line}${file ? ` of ${file}` : ''}, ${where}, at ${moment(timeMs / 1000)}`;
}

/** From when a trigger could be judged. */
export function reachOf({ judged, fromMs }: TriggerRecord): string {
  return fromMs === undefined
    ? 'never judged, since its reference was never known'
    : `${many(judged, 'price')} judged, from ${moment(fromMs / 1000)}`;
}

/** Its status, with its triggers. */
export function accountOf({ status, triggers }: HaltRecord): string {
  const [first, ...later] = triggers.map(({ horizon }) => `the ${duration(+horizon)} trigger`);
  const extended = later.length > 0 ? `, extended by ${allOf(later)}` : '';
  return {
    explained: `explained: ${first}${extended}`,
    missed: `missed: ${first} should have started one`,
    unexplained: 'unexplained: no series of triggers gives its length',
    other: 'not for a price',
    unfinished: 'not seen to end',
  }[status];
}

export function lengthOfHalt({ startMs, endMs }: HaltRecord): string {
  return endMs === undefined ? '' : durationText(endMs - startMs);
}

/** What else may lie behind an objection. */
export function asidesOf({ doubt, mayStemFrom }: PlacedObjection): string[] {
  const other = mayStemFrom && `A breach of ${mayStemFrom} would look the same.`;
  return [other, doubt].filter((each) => each !== undefined);
}

export function toldOf({
  findings,
  provenance,
}: CheckResult): (Told & { finding: CheckFinding })[] {
  return findings.map((finding, index) => {
    const { example, count, aftermath, markets } = finding;
    const where =
      markets.length > 0
        ? `, on ${namingFew(
            markets.map((name) => oneLine(name)),
            MARKETS_NAMED,
          )}`
        : '';
    const after =
      aftermath > 0
        ? `. What follows from that is not counted: ${many(aftermath, 'later price')} outside the bounds`
        : '';
    return {
      number: index + 1,
      finding,
      example: {
        place: placeOf(example),
        steps: [],
        seen: [example.message, ...asidesOf(example)].join('\n'),
      },
      reach: many(count, 'time') + where + after,
      command: provenance?.command,
    };
  });
}
