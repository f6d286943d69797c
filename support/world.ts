import { World as CucumberWorld } from '@cucumber/cucumber';
import { AssertionError } from 'chai';
import {
  Mistake,
  type ScenarioRecord,
  type WorldParameters,
} from '../src/verdict/scenario-record.js';
import type {
  Action,
  Command,
  CommandReply,
  CustomReply,
  MarketView,
  Refusal,
  RequestOf,
  ViewReply,
} from '../src/protocol/messages.js';
import { marketOf } from '../src/protocol/needs.js';
import { VenueTranscript } from '../src/observe/exchange/transcript.js';
import type { Session } from '../src/driver/links/session.js';
import { describeRefusal } from './describe.js';
import { Mismatch } from './expect.js';
import { stopAtLimit } from './limits.js';
import { isAuctionEvent, ScenarioMarket } from './scenario-market.js';
import { fromLots, inLots } from './sizes.js';
import { unknown } from './values.js';
import { secondsOf } from '../src/text/numbers.js';

export type MarketSettings = Partial<Omit<RequestOf<'createMarket'>, 'op'>>;

/** A request and its reply. */
export type Exchange = [Command, CommandReply] | [RequestOf<'view'>, ViewReply];

/** One scenario's way to the implementation under test, and its memory of what happened. */
export class World extends CucumberWorld<WorldParameters> {
  session!: Session;
  readonly record: ScenarioRecord = {
    checks: 0,
    usedVegaSteps: false,
    notModelled: [],
    frames: [],
  };
  readonly transcript = new VenueTranscript(
    (definition) => new ScenarioMarket(definition, (this.record.story ??= [])),
  );
  readonly markets = this.transcript.markets;
  /** The one that steps call "the market". */
  marketName: string | undefined;
  /** Settings that wait for the next market to be created. */
  nextMarket: MarketSettings | undefined;
  /** What became of the step before. A refusal must be expected by the very next step. */
  outcome: { readonly refusal: Refusal | undefined } | undefined;
  stepIndex = 0;
  /** Whether the running step was defined through this suite. */
  isOwnStep = false;
  /** Whether someone other than the next step judges refusals. */
  toleratesRefusals = false;
  scenarioTags: readonly string[] = [];
  featureUri = '';
  /** Of each market that came from a file. Steps give its sizes as its traders do. */
  readonly positionDecimals = new Map<string, number>();
  private readonly observers: ((...exchange: Exchange) => void)[] = [];
  private readonly views = new Map<string, Promise<MarketView>>();
  private readonly uncharted = new Set<string>();
  private charting: Promise<void> | undefined;

  get nowMs(): number {
    return this.transcript.network.nowMs;
  }

  /** For a step that has moved the clock through the session. */
  set nowMs(nowMs: number) {
    this.transcript.network = { ...this.transcript.network, nowMs };
  }

  get market(): ScenarioMarket {
    if (this.marketName === undefined) throw new Mistake('No market has been created yet.');
    return this.marketNamed(this.marketName);
  }

  marketNamed(name: string): ScenarioMarket {
    const market = this.markets.get(name);
    if (!market) throw unknown('market', name, [...this.markets.keys()]);
    return market;
  }

  /** Makes it "the market". */
  turnTo(name: string): ScenarioMarket {
    const market = this.marketNamed(name);
    this.marketName = name;
    return market;
  }

  /** From now on it is told of each command, then of each market's view. It may throw, to fail the step. */
  observe(observer: (...exchange: Exchange) => void): void {
    this.observers.push(observer);
  }

  /** Sends a command, and leaves a refusal for the caller to judge. */
  async attempt(command: Command): Promise<Refusal | undefined> {
    return (await this.exchange(command)).refusal;
  }

  /** Sends a request of the venue's own, and answers its reply's data. The next step may expect a refusal. */
  async custom(
    name: string,
    request: Omit<RequestOf<'custom'>, 'op' | 'name'> = {},
  ): Promise<unknown> {
    this.expectNoRefusal();
    const { refusal, data } = await this.exchange({ ...request, op: 'custom', name });
    if (!request.readOnly || refusal) this.outcome = { refusal };
    return data;
  }

  private async exchange(command: Command): Promise<CustomReply> {
    await this.finishCharting();
    const sent = this.converted(command, inLots, marketOf(command));
    const heard = await this.session.command(sent);
    const events = heard.events.map((event) => this.converted(event, fromLots, event.market));
    const reply = { ...heard, events };
    const { refusal } = reply;
    this.views.clear();
    const addressed = this.transcript.addressedBy(command);
    if (refusal) stopAtLimit(this.scenarioTags, command, refusal, addressed?.definition.decimals);
    const [stray] = this.transcript.hear(command, reply);
    if (stray)
      throw new AssertionError(`An event came from "${stray.market}", which is no market.`);
    const only = marketOf(command);
    const touched = only ? [only] : this.markets.keys();
    const when = { step: this.stepIndex, timeSeconds: secondsOf(this.nowMs) };
    const turned = [];
    for (const name of touched) {
      if (!this.markets.has(name)) continue;
      const own = events.filter(({ market }) => market === name);
      const { auctions, narrator } = this.marketNamed(name);
      auctions.hear(command, own);
      narrator.hear({ command, events: own, refusal, ...when });
      this.uncharted.add(name);
      // Only a view tells of an auction's periods, and one step may hold several.
      const mayHaveTurned = own.some(isAuctionEvent) || !this.session.supports('auction-events');
      if (mayHaveTurned || refusal) turned.push(name);
    }
    // `prim check` judges a trace by its views.
    const isTraced = this.parameters.driver?.traceFile !== undefined;
    if (this.observers.length > 0 || isTraced) await this.tellObservers(sent, heard);
    for (const name of turned) await this.view(name);
    return reply;
  }

  private async tellObservers(command: Command, reply: CommandReply): Promise<void> {
    for (const observer of this.observers) observer(command, reply);
    for (const market of this.markets.keys()) {
      const view = this.converted(await this.view(market), inLots, market);
      for (const observer of this.observers) observer({ op: 'view', market }, { view });
    }
  }

  /** Sends a command whose refusal the next step may expect. If it does not, it fails. */
  async act(command: Command): Promise<void> {
    this.expectNoRefusal();
    this.outcome = { refusal: await this.attempt(command) };
  }

  /** Sends a command that must be accepted. */
  async demand(command: Command): Promise<void> {
    const refusal = await this.attempt(command);
    if (refusal) throw unexpected(`The ${command.op} request`, refusal);
  }

  apply(action: Action): Promise<void> {
    return this.act({ op: 'apply', market: this.market.name, action });
  }

  /** Ends the block, and begins the next one this much later. */
  async pass(ms: number, { restarts = false } = {}): Promise<void> {
    await this.demand({ op: 'endBlock' });
    if (restarts) await this.demand({ op: 'restart' });
    await this.demand({ op: 'beginBlock', time: secondsOf(this.nowMs + ms) });
  }

  async view(name: string = this.market.name): Promise<MarketView> {
    if (!this.views.has(name)) this.views.set(name, this.look(name));
    return this.views.get(name)!;
  }

  private async look(name: string): Promise<MarketView> {
    const reply = await this.session.view(name);
    if ('refusal' in reply) throw unexpected(`The view of "${name}"`, reply.refusal);
    const market = this.markets.get(name);
    const view = this.converted(reply.view, fromLots, name);
    market?.narrator.see(view, market.auctions.see(view, this.transcript.network));
    if (market) market.view = view;
    return view;
  }

  private converted<Message>(message: Message, convert: typeof inLots, market = ''): Message {
    const decimals = this.positionDecimals.get(market);
    return decimals === undefined ? message : convert(message, decimals);
  }

  /** The size of an order where a step gives none: 1, unless the market's least is more. */
  get usualSize(): string {
    return String(10 ** Math.max(-(this.positionDecimals.get(this.market.name) ?? 0), 0));
  }

  expectNoRefusal(): void {
    const refusal = this.outcome?.refusal;
    this.outcome = undefined;
    if (refusal && !this.toleratesRefusals) throw unexpected('The last request', refusal);
  }

  /** Does not wait, so that a driver answers while Cucumber moves on to the next step. */
  startCharting(): void {
    this.charting = this.chart();
    this.charting.catch(() => 'finishCharting throws it');
  }

  finishCharting(): Promise<void> | undefined {
    const { charting } = this;
    this.charting = undefined;
    return charting;
  }

  /** Notes how each market that has been acted on stands now, for the report's chart. */
  async chart(): Promise<void> {
    const when = { step: this.stepIndex, timeSeconds: this.nowMs / 1000 };
    for (const market of this.uncharted) {
      this.uncharted.delete(market);
      const view = await this.view(market);
      const { mode, auction, markPrice, bounds } = view;
      this.marketNamed(market).narrator.sumUp(view);
      const trades = this.marketNamed(market).takeUnchartedTrades();
      this.record.frames.push({ ...when, market, mode, auction, markPrice, bounds, trades });
    }
  }
}

function unexpected(what: string, refusal: Refusal): Mismatch {
  return new Mismatch(what, { expected: 'accepted', actual: describeRefusal(refusal) });
}
