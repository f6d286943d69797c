// Where one of a driver's numbers is another that it gave or was given, times a power of ten.
import type { MarketView } from '../../protocol/messages.js';
import type { Step } from './step.js';

type Pair = readonly [what: string, given?: string, beside?: string, other?: string | number];

/** In words, by the view after the step. */
export function unitSlipIn(
  { command, events, network }: Step,
  view: MarketView,
): string | undefined {
  const last = (kind: 'trade' | 'mark-price'): string | undefined =>
    events.flatMap((event) => (event.kind === kind && 'price' in event ? event.price : [])).at(-1);
  const order = command?.op === 'submit' ? command : undefined;
  const resting = view.book.find((each) => each.order === order?.order);
  const [trigger, other] = (command?.op === 'createMarket' && command.triggers) || [];
  const listed = other ? undefined : view.triggers[0];
  const hasOpened = events.some(
    (event) => event.kind === 'auction-ended' && event.cause === 'opening',
  );
  const isStart = events.some(({ kind }) => kind === 'auction-started');
  const pairs: Pair[] = [
    ["A trade's event gives the price", last('trade'), 'market data', view.lastTradedPrice],
    ["A mark price's event gives", last('mark-price'), 'market data', view.markPrice],
    ['The book gives an order the price', resting?.price, 'the request', order?.price],
    ['Market data gives a horizon of', listed?.horizon, 'the request', trigger?.horizon],
    ['Market data gives an extension of', listed?.extension, 'the request', trigger?.extension],
    [
      'An auction is said to start at',
      isStart ? view.auction?.start : undefined,
      'the clock',
      network.nowMs / 1000,
    ],
    [
      'A bound has the reference',
      hasOpened ? view.bounds[0]?.reference : undefined,
      'the trade',
      last('trade'),
    ],
  ];
  const slip = pairs.find(([, given, , other]) => isPowerApart(Number(given), Number(other)));
  return slip && `${slip[0]} ${slip[1]}, where ${slip[2]} has ${slip[3]}.`;
}

function isPowerApart(one: number, other: number): boolean {
  const power = Math.log10(one / other);
  return Math.abs(power) > 0.5 && Math.abs(power - Math.round(power)) < 1e-9;
}
