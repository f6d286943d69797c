// One flow on a venue, under the referee's eye.
import { DriverFault, type Session } from '../../driver/links/session.js';
import type { Command, Refusal, Reply, Request } from '../../protocol/messages.js';
import { Exchange } from '../../observe/exchange/exchange.js';
import type { Listener } from '../../observe/market.js';
import { oneLine } from '../../text/printable.js';
import { Referee } from '../../referee/referee.js';
import type { Charge } from '../../verdict/blame.js';
import { extend, type Collector } from '../../verdict/evidence.js';
import { Tally, type Tested } from '../../verdict/tally.js';
import { instructionsOf } from '../flows/instructions.js';
import type { Flow } from '../flows/flow.js';
import type { Instruction } from '../flows/step.js';
import { Player } from '../flows/player.js';
import type { Trial } from './market-trial.js';
import { isForUncommonTime, isSetUp, limitsShownBy } from './refusals.js';

export interface Counterexample {
  readonly objection: Charge;
  /** Another objection came before it. */
  readonly isLater: boolean;
  /** Those that led to it. */
  readonly instructions: readonly Instruction[];
}

export interface Watched {
  readonly instructions: readonly Instruction[];
  readonly examples: readonly Counterexample[];
  /** The first under each requirement, in order. */
  readonly charges: readonly Charge[];
  readonly tested: Tested;
  /** The flow stopped because the venue refused a request with these values. */
  readonly limits: readonly string[];
  /** Why the venue did not set the flow up as it was meant. What it did is judged all the same. */
  readonly refusal?: string;
  readonly fault?: DriverFault;
}

export interface WatchOptions {
  /** It stops at the first objection that fits. */
  readonly until?: (objection: Charge) => boolean;
  /** It is told of the cases that passed. */
  readonly collector?: Collector;
  readonly trial?: Trial;
  readonly onExchange?: (request: Request, reply: Reply) => void;
}

export async function watch(
  flow: Flow,
  session: Session,
  { until, collector, trial, onExchange }: WatchOptions = {},
): Promise<Watched> {
  const instructions: Instruction[] = [];
  const examples: Counterexample[] = [];
  const charges: Charge[] = [];
  const limits: string[] = [];
  let refusal: string | undefined;
  let refusedOpening: string | undefined;
  let isFirstCreated: boolean | undefined;
  let hasOpened = false;
  let isOver = false;
  /** The venue has met a limit of its own, so nothing that follows is held against it. */
  let isExcused = false;

  const tally = new Tally((objection) => {
    const { requirement, product, mayStemFrom } = objection;
    // A market with an invalid trigger is one that no right venue has.
    const isOnTerms = ['proposal', 'created', 'updated'].includes(objection.circumstances.on);
    isOver ||= until?.(objection) === true || (isOnTerms && requirement !== 'triggers-accepted');
    const isKnown = examples.some(
      ({ objection: seen }) =>
        seen.requirement === requirement &&
        seen.product === product &&
        seen.mayStemFrom === mayStemFrom,
    );
    if (isExcused) return;
    const isLater = charges.length > 0;
    extend(charges, objection);
    if (!isKnown) examples.push({ objection, isLater, instructions: [...instructions] });
  }, collector);
  const hear = (request: Request, reply: Reply, player: Player): void => {
    onExchange?.(request, reply);
    hasOpened ||= 'view' in reply && reply.view.auction?.cause !== 'opening';
    if (request.op === 'view' || request.op === 'hello') {
      // Only a settled market can be gone, and a restart would look the same.
      return void (isExcused ||= 'refusal' in reply);
    }
    if (request.op === 'createMarket') isFirstCreated ??= !('refusal' in reply && reply.refusal);
    if (!('events' in reply) || !reply.refusal || isExcused) return;
    const isForTime = isForUncommonTime(request, reply.refusal, player);
    const said = inWords(request, reply.refusal);
    if (isForTime || isSetUp(request, player)) refusal ??= said;
    if (request.op === 'submit' || request.op === 'beginBlock') refusedOpening ??= said;
    limits.push(...limitsShownBy(request, reply.refusal, player));
    isExcused = isForTime || limits.length > 0;
  };

  try {
    const referee = new Referee(tally);
    const listener: Listener = {
      hearProposal: (fact) => referee.hearProposal(fact),
      hear: (fact, market) =>
        trial!.hear(fact, referee.modelOf(market), () => referee.hear(fact, market)),
    };
    const watching = {
      referee,
      exchange: new Exchange(trial ? listener : referee, await session.start()),
    };
    const player: Player = new Player(
      session,
      (...exchange) => hear(...exchange, player),
      watching,
    );
    for (const instruction of instructionsOf(flow, player)) {
      instructions.push(instruction);
      await player.play(instruction);
      if (isOver || isExcused) break;
    }
    if (flow.market.opens && isFirstCreated && !hasOpened && !isOver) {
      refusal ??= refusedOpening ?? 'the market did not leave its opening auction.';
    }
    return { instructions, examples, charges, tested: tally.tested, limits, refusal };
  } catch (error) {
    if (!(error instanceof DriverFault)) throw error;
    return { instructions, examples, charges, tested: tally.tested, limits, fault: error };
  }
}

function inWords({ op }: Command, { reason, detail }: Refusal): string {
  return `${op} was refused as ${reason}${detail ? ` (${oneLine(detail, 200)})` : ''}.`;
}
