// Tells what happened in one market, and why, from its replies and views.
import type { StoryLine } from '../../src/verdict/scenario-record.js';
import type {
  Bound,
  Command,
  CommandReply,
  EventOf,
  MarketView,
} from '../../src/protocol/messages.js';
import { isOutside } from '../../src/observe/bounds.js';
import { isOrder, reachAfter } from '../../src/observe/exchange/book.js';
import type { Auction, Period, Turns } from '../../src/observe/exchange/periods.js';
import { isNetworks } from '../../src/observe/exchange/step.js';
import type { MarketTranscript } from '../../src/observe/exchange/transcript.js';
import { keyOf } from '../../src/observe/terms.js';
import { describeRefusal } from '../describe.js';
import { Exact, plain } from '../../src/text/numbers.js';
import * as say from './sentences.js';

const MAX_TURNS_IN_A_STEP = 20;

interface Heard extends CommandReply {
  readonly command: Command;
  readonly step: number;
  readonly timeSeconds: string;
}

export class Narrator {
  /** A market's story begins with the command that created it. */
  private last!: Heard;
  private seen: Heard | undefined;
  /** As the market stood when the step before ended. */
  private told: Pick<MarketView, 'markPrice' | 'bounds'> = { bounds: [] };
  /** The latest that each trigger has shown. A venue may show none in an auction. */
  private bounds: readonly Bound[] = [];
  private trades: EventOf<'trade'>[] = [];
  /** Whether the bounds may have moved since they were shown. */
  private mayHaveMoved = false;
  private wasUpdatedInAuction = false;
  private hasTradedInBlock = false;
  private markedAtSeconds = '0';
  private turnsInStep = 0;
  /** What best explains how the market stands, outside an auction. */
  private reason: string | undefined;

  constructor(
    private readonly market: MarketTranscript,
    private readonly story: StoryLine[],
  ) {}

  /** While a new view is seen, this is still the one before. */
  private get view(): MarketView | undefined {
    return this.market.view;
  }

  hear(heard: Heard): void {
    const { command, events, refusal } = heard;
    if (heard.step !== this.last?.step) this.turnsInStep = 0;
    // Trades are judged by the bounds of their own block.
    if (!isOrder(command) && !this.view?.auction && !this.mayHaveMoved) this.tellTrades();
    this.last = heard;
    if (command.op === 'endBlock') this.hasTradedInBlock = false;
    else if (isOrder(command))
      this.hasTradedInBlock ||= events.some(({ kind }) => kind === 'trade');
    this.mayHaveMoved ||= !isOrder(command) && command.op !== 'cancel';
    for (const event of events) if (event.kind === 'trade') this.trades.push(event);
    this.wasUpdatedInAuction ||= command.op === 'updateMarket' && !refusal && !!this.view?.auction;
  }

  see(view: MarketView, { ended, endedPeriods, periods }: Turns): void {
    if (ended) this.tellEnd(ended, endedPeriods, view);
    else if (!this.view?.auction) this.tellTrades();
    if (this.last.refusal && this.last !== this.seen) this.tellRefusal(this.last, view);
    if (periods.length > 0) this.tellPeriods(periods, view.auction!);

    const shown = new Set(view.auction && view.bounds.map(({ trigger }) => keyOf(trigger)));
    const hidden = view.auction
      ? this.bounds.filter(({ trigger }) => !shown.has(keyOf(trigger)))
      : [];
    this.bounds = [...view.bounds, ...hidden];
    if (view.markPrice !== this.view?.markPrice) this.markedAtSeconds = this.last.timeSeconds;
    this.seen = this.last;
    this.mayHaveMoved = false;
  }

  /** Tells what the step left changed, or why it changed nothing. */
  sumUp({ mode, markPrice, bounds, auction }: MarketView): void {
    const isQuiet = this.turnsInStep === 0;
    if (markPrice && plain(markPrice) !== plain(this.told.markPrice)) {
      const subject = `The new mark price ${plain(markPrice)}`;
      if (
        isQuiet &&
        mode === 'continuous' &&
        !this.told.bounds.some((bound) => isOutside(markPrice, bound))
      ) {
        this.explain('detail', `${say.verdictOn(subject, markPrice, this.told.bounds)}.`);
      } else this.tell('detail', `The mark price is ${plain(markPrice)}.`);
    } else if (isQuiet) {
      const lull = say.whyNothingHappened(this.last.command, auction, this.last.timeSeconds);
      if (lull && auction) this.tell('detail', lull);
      else if (lull) this.explain('detail', lull);
    }
    if (!auction && JSON.stringify(bounds) !== JSON.stringify(this.told.bounds)) {
      for (const line of say.allowances(bounds)) this.tell('detail', line);
    }
    this.told = { markPrice, bounds: auction ? [] : bounds };
  }

  /** Why the market is in an auction, or is not. */
  why(timeSeconds: string): string[] {
    const auction = this.view?.auction;
    const goesOn = auction && say.whyAuctionGoesOn(auction, timeSeconds);
    return [this.reason, goesOn].filter((line) => line !== undefined);
  }

  /** Why the mark price may not have followed the last trade. */
  whyMarkPrice(): string | undefined {
    if (!this.hasTradedInBlock || this.view?.auction) return undefined;
    const price = plain(this.view?.lastTradedPrice);
    return price && `The trade at ${price} is in the present block, which has not ended.`;
  }

  /** Why a reference may not be the mark price. */
  whyReference(timeSeconds: string): string | undefined {
    const { markPrice, bounds = [], auction } = this.view ?? {};
    const differs = bounds.some(({ reference }) => plain(reference) !== plain(markPrice));
    if (auction || !markPrice || !differs) return undefined;
    const age = Exact.sub(timeSeconds, this.markedAtSeconds).toFixed();
    const rule =
      'A reference is the latest mark price that is a horizon old, or else the earliest.';
    return `${rule} The mark price ${plain(markPrice)} was first seen ${age}s ago.`;
  }

  private tellPeriods(periods: readonly Period[], auction: Auction): void {
    const period = periods.at(-1)!;
    const isOrdered = isOrder(this.last.command);
    const trigger = isOrdered ? 'A trade at' : 'The mark price candidate';
    const source = period.isExtension ? 'The indicative price' : trigger;
    const causes = periods
      .filter(({ cause }) => cause === 'price')
      .map((each) => say.causeOf(each, source, this.bounds));
    this.wasUpdatedInAuction &&= period.isExtension;
    this.explain(
      isRoutine(period) ? 'detail' : 'turn',
      ...say.passedOver(period, auction, this.view?.bounds ?? []),
      ...causes,
      say.periodBegun(period, auction),
    );
  }

  private tellEnd(auction: Auction, periods: readonly Period[], view: MarketView): void {
    const trades = this.trades.splice(0);
    const ending = say.auctionEnded(auction, view, trades, this.last.timeSeconds);
    const fired = periods.filter(({ cause }) => cause === 'price');
    const terms = new Set(fired.flatMap(({ suspects }) => suspects.map(keyOf)));
    const unfired = view.triggers.filter((trigger) => !terms.has(keyOf(trigger)));
    const isClear = fired.length > 0 && fired.every(({ suspects }) => suspects.length === 1);
    const why = this.wasUpdatedInAuction
      ? 'The market was updated while it ran.'
      : say.whyNotExtended(auction, trades[0]?.price, unfired, this.bounds);
    const weight = periods.every(isRoutine) ? 'detail' : 'turn';
    this.explain(weight, ending, ...(isClear && view.mode === 'continuous' ? [why] : []));
    if (weight === 'detail') this.reason = undefined;
  }

  private tellTrades(): void {
    const trades = this.trades.splice(0);
    const networks = trades.findLast(isNetworks);
    if (networks) {
      this.explain(
        'detail',
        `The network trades at ${plain(networks.price)}, which is not checked.`,
      );
    }
    const prices = trades
      .filter((trade) => !isNetworks(trade))
      .map(({ price }) => new Exact(price));
    if (prices.length === 0) return;
    const low = prices.reduce((a, b) => (a.lt(b) ? a : b)).toFixed();
    const high = prices.reduce((a, b) => (a.gt(b) ? a : b)).toFixed();
    const subject = low === high ? `A trade at ${low}` : `Trading from ${low} to ${high}`;
    if (this.mayHaveMoved) return this.explain('detail', `${subject} goes through.`);
    const outside = [low, high].find((price) =>
      this.bounds.some((bound) => isOutside(price, bound)),
    );
    if (outside) {
      const verdict = say.verdictOn(`A trade at ${outside}`, outside, this.bounds);
      this.explain('turn', `${verdict}, yet it goes through.`);
    } else {
      this.explain('detail', `${say.verdictOn(subject, low, this.bounds)}, so no auction starts.`);
    }
  }

  private tellRefusal({ command, refusal }: Heard, { book, auction }: MarketView): void {
    const subject = isOrder(command) ? `The order "${command.order}"` : `The ${command.op} request`;
    const refused = `${subject} is ${describeRefusal({ reason: refusal!.reason })}.`;
    const isPassing =
      command.op === 'submit' && ['IOC', 'FOK', 'GFN'].includes(command.timeInForce);
    const { arrival } =
      isPassing && !auction ? reachAfter(command, book, this.market.submitted) : {};
    const price = refusal!.breach?.price ?? arrival?.text;
    if (!price) return this.tell('detail', refused);
    const bounds = refusal!.breach ? [refusal!.breach.bound] : this.bounds;
    const verdict = `${say.verdictOn(`A trade at ${plain(price)}`, price, bounds)}.`;
    const isBreach = bounds.some((bound) => isOutside(price, bound));
    const noAuction = isBreach && !auction ? ['It is not persistent, so no auction starts.'] : [];
    this.explain(isBreach ? 'turn' : 'detail', verdict, refused, ...noAuction);
  }

  private explain(weight: StoryLine['weight'], ...sentences: string[]): void {
    this.reason = sentences.join(' ');
    // One step may hold thousands of blocks.
    this.turnsInStep++;
    if (this.turnsInStep <= MAX_TURNS_IN_A_STEP) this.tell(weight, this.reason);
    if (this.turnsInStep === MAX_TURNS_IN_A_STEP + 1)
      this.tell(weight, 'The rest of this step is left out.');
  }

  private tell(weight: StoryLine['weight'], text: string): void {
    const { step, timeSeconds } = this.last;
    this.story.push({ step, market: this.market.name, timeSeconds: +timeSeconds, weight, text });
  }
}

function isRoutine({ cause }: Period): boolean {
  return cause === 'opening' || cause === 'batch';
}
