// Sends a flow's requests again, to learn whether the venue answers them in the same way.
import type { Session } from '../../driver/links/session.js';
import { keyOf } from '../../observe/terms.js';
import type { Event, MarketView, Reply, Request } from '../../protocol/messages.js';
import { groupBy } from '../../text/lists.js';
import { plain } from '../../text/numbers.js';
import { oneLine } from '../../text/printable.js';
import { nameOf } from '../../text/triggers.js';

export type Exchanged = readonly [Request, Reply];

/** What monitoring rests on, by its name. The order of a list does not count. */
type Answer = Readonly<Record<string, readonly string[]>>;

const LONGEST_TEXT = 200;

/** The first difference as a sentence, if there is one. */
export async function secondPlay(
  exchanges: readonly Exchanged[],
  session: Session,
): Promise<string | undefined> {
  await session.start();
  let [time, command] = ['0', ''];
  for (const [request, first] of exchanges) {
    if (request.op === 'hello') continue;
    if (request.op === 'beginBlock') time = request.time;
    if (request.op !== 'view') command = request.op;
    const second = await (request.op === 'view'
      ? session.view(request.market)
      : session.command(request));
    if (JSON.stringify(first) === JSON.stringify(second)) continue;
    const difference = differenceBetween(answerIn(first), answerIn(second));
    if (difference) return `After ${command} at ${time}s, ${difference}.`;
  }
}

function differenceBetween(first: Answer, second: Answer): string | undefined {
  for (const name of Object.keys(first)) {
    const [one, other] = [first, second].map((answer) => (answer[name] ?? []).toSorted());
    const at = [...one!, ''].findIndex((entry, index) => entry !== (other![index] ?? ''));
    if (at < 0) continue;
    const [was, is] = [one!, other!].map((list) => oneLine(list[at] ?? 'nothing', LONGEST_TEXT));
    return `${name} had ${was} the first time, and ${is} the second`;
  }
}

function answerIn(reply: Reply): Answer {
  const refusal = 'refusal' in reply && reply.refusal;
  return {
    'the reply': refusal ? ['a refusal'] : [],
    ...('events' in reply && ofEvents(reply.events)),
    ...('view' in reply && ofView(reply.view)),
  };
}

/** Which of the orders at one price trades is for matching alone to say. */
function ofEvents(events: readonly Event[]): Answer {
  const trades = events.filter((event) => event.kind === 'trade');
  const others = events.flatMap((event) => {
    if (event.kind === 'trade' || event.kind === 'order') return [];
    return `${event.kind} (${'price' in event ? plain(event.price) : event.cause})`;
  });
  return {
    'the trades': totals(trades.map(({ price, size }) => [`at ${plain(price)}`, size])),
    'the events': [...new Set(others)],
  };
}

function ofView(view: MarketView): Answer {
  const { mode, auction, markPrice, lastTradedPrice, triggers, bounds, book } = view;
  const given = (value: string | undefined): string[] => (value ? [plain(value)] : []);
  return {
    'the mode': [auction ? `${auction.cause} auction` : mode],
    "the auction's start": given(auction?.start),
    "the auction's end": given(auction?.end),
    'the indicative price': given(auction?.indicativePrice),
    'the mark price': given(markPrice),
    'the last traded price': given(lastTradedPrice),
    'the triggers': triggers.map(keyOf),
    'the bounds': bounds.map(
      ({ trigger, min, max, reference }) =>
        `for ${nameOf(trigger)} ${plain(min)} to ${plain(max)} around ${plain(reference)}`,
    ),
    'the book': totals(
      book.map(({ side, price, remaining }) => [`to ${side} at ${plain(price)}`, remaining]),
    ),
  };
}

function totals(sizes: readonly (readonly [where: string, size: string])[]): string[] {
  return [...groupBy(sizes, ([where]) => where)].map(
    ([where, alike]) => `${alike.reduce((sum, [, size]) => sum + +size, 0)} ${where}`,
  );
}
