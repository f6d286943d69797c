// Checks the driver before the venue is blamed: can it open a market, trade once and show the time?
import type { Command, Event, MarketView, Request, Trigger } from '../../protocol/messages.js';
import type { DriverFlaw } from '../../protocol/driver.js';
import { oneLine } from '../../text/printable.js';
import { DriverFault, Unsupported, type Session } from './session.js';

const MARKET = 'first';
/** No other unit gives the same number for any of these. */
const [START, OPENING, PRICE, SIZE] = [100, 10, 1000.25, 3];
const LONGEST_MESSAGE = 500;
const TIMES = { horizon: '3600', extension: '60' };

/** It leaves the venue with a market in it. A fault is for the scenarios and flows to report. */
export async function checkDriver(session: Session): Promise<DriverFlaw | undefined> {
  const probe = new Probe(session);
  try {
    await probe.run();
  } catch (error) {
    if (error instanceof Flaw) return { problem: error.message, ...probe.last };
    if (!(error instanceof DriverFault || error instanceof Unsupported)) throw error;
  }
}

/** An ordinary market with no triggers of its own, of a kind that the driver claims. */
export function plainMarket(session: Session, market: string): Command & { op: 'createMarket' } {
  return {
    op: 'createMarket',
    market,
    product: session.supports('future') ? 'future' : 'spot',
    decimals: '2',
    tick: '0.01',
    openingAuction: String(OPENING),
    riskModel:
      session.supports('simple-risk-model') && !session.supports('log-normal-risk-model')
        ? {
            kind: 'simple',
            maxMoveDown: '10',
            maxMoveUp: '10',
            longFactor: '0.1',
            shortFactor: '0.1',
          }
        : {
            kind: 'log-normal',
            mu: '0',
            sigma: '1.5',
            r: '0',
            tau: '0.0001',
            riskAversion: '0.001',
          },
  };
}

class Flaw extends Error {}

function expect(isSo: unknown, problem: string): asserts isSo {
  if (!isSo) throw new Flaw(problem);
}

class Probe {
  last = { sent: '', received: '' };

  constructor(private readonly session: Session) {}

  async run(): Promise<void> {
    await this.session.start();
    await this.command(
      { op: 'beginBlock', time: String(START) },
      'A block must begin at the time that is given.',
    );
    await this.command(plainMarket(this.session, MARKET), 'An ordinary market must be created.');
    const { auction } = await this.view();
    expect(auction?.cause === 'opening', 'A new market must be in its opening auction.');
    const [start, end] = [+auction.start, +(auction.end ?? START + OPENING)];
    expect(
      start >= START && end >= start && end < 2 * START,
      `Times are in seconds, by the clock that beginBlock sets. This auction runs from ${START} to ${START + OPENING}.`,
    );

    await this.submit('buy', 'An ordinary order must be accepted in the opening auction.');
    const [resting] = (await this.view()).book;
    expect(
      resting?.order === 'buy' && +resting.price === PRICE && +resting.remaining === SIZE,
      `The book must show the order "buy", for ${SIZE} at ${PRICE}. Prices are decimals, and are never scaled.`,
    );
    await this.submit(
      'sell',
      'An order that crosses the book must be accepted in the opening auction.',
    );
    await this.command({ op: 'endBlock' }, 'A block must end.');
    const events = await this.command(
      { op: 'beginBlock', time: String(2 * START) },
      'A later block must begin.',
    );
    const trades = events.filter((event) => event.kind === 'trade');
    expect(
      trades.length > 0,
      'The opening auction must end in the first block after its time, with a trade among the events.',
    );
    expect(
      trades.every(({ price }) => +price === PRICE) &&
        trades.reduce((sum, { size }) => sum + +size, 0) === SIZE,
      `The opening trade must be of ${SIZE} at ${PRICE}. Prices are decimals, and are never scaled.`,
    );
    await this.command({ op: 'endBlock' }, 'A block must end.');
    const { mode, lastTradedPrice = NaN, markPrice = PRICE } = await this.view();
    expect(mode === 'continuous', 'After its opening auction, a market must trade continuously.');
    expect(
      +lastTradedPrice === PRICE && +markPrice === PRICE,
      `The last traded price and the mark price must be ${PRICE}.`,
    );
    await this.checkTriggerUnits();
  }

  /** Whatever else is wrong with triggers and bounds is price monitoring's doing. */
  private async checkTriggerUnits(): Promise<void> {
    const trigger: Trigger = this.session.supports('model-free-triggers')
      ? { kind: 'model-free', ...TIMES, maxDownMoveFactor: '0.9', maxUpMoveFactor: '1.1' }
      : { kind: 'model-based', ...TIMES, probability: '0.99' };
    await this.session.command({ op: 'updateMarket', market: MARKET, triggers: [trigger] });
    const {
      triggers: [listed],
      bounds: [bound],
    } = await this.view();
    const isScaled = (shown: string | undefined, due: number): boolean =>
      Math.abs(Math.log10(Number(shown) / due)) > 0.9;
    expect(
      !isScaled(listed?.horizon, +TIMES.horizon) && !isScaled(listed?.extension, +TIMES.extension),
      `Lengths are in seconds. The trigger has a horizon of ${TIMES.horizon} and an extension of ${TIMES.extension}.`,
    );
    expect(
      !bound || +bound.reference <= 0 || !isScaled(bound.reference, PRICE),
      `Bounds are decimals, and are never scaled. These lie around ${PRICE}.`,
    );
  }

  private submit(side: 'buy' | 'sell', problem: string): Promise<unknown> {
    const terms = { size: String(SIZE), price: String(PRICE), timeInForce: 'GTC' } as const;
    return this.command(
      { op: 'submit', market: MARKET, order: side, party: `${side}er`, side, ...terms },
      problem,
    );
  }

  private async command(command: Command, problem: string): Promise<Event[]> {
    const { events, refusal } = this.noting(command, await this.session.command(command));
    expect(!refusal, problem);
    return events;
  }

  private async view(): Promise<MarketView> {
    const reply = this.noting({ op: 'view', market: MARKET }, await this.session.view(MARKET));
    expect('view' in reply, 'A market that was created must have a view.');
    return reply.view;
  }

  private noting<Reply>(request: Request, reply: Reply): Reply {
    const [sent, received] = [request, reply].map((each) =>
      oneLine(JSON.stringify(each), LONGEST_MESSAGE),
    );
    this.last = { sent: sent!, received: received! };
    return reply;
  }
}
