// Plays a flow on the engine, through the library alone, and notes all that can be seen.
import { NETWORK, ruleSets, Venue } from '../../src/index.js';

const FIRST_PRICE = 1000n;

/** Answers a function that sends one command, and the means to look at the market. */
export function start({ rules, network, definition }) {
  let events = [];
  const venue = new Venue({ rules: ruleSets[rules], onEvent: (event) => events.push(event) });
  const refusal = venue.setNetwork(network) ?? venue.createMarket(definition);
  if (refusal) throw new Error(refusal.detail);
  return {
    view: () => venue.view(definition.name),
    send({ op, argument }) {
      events = [];
      const isOfVenue = op === 'beginBlock' || op === 'endBlock';
      const refusal = isOfVenue ? venue[op](argument) : venue[op](definition.name, argument);
      return { refusal, events };
    },
  };
}

export function play(flow) {
  const engine = start(flow);
  const steps = [];
  const now = { view: engine.view(), ms: 0, tick: flow.definition.tick, steps };
  const opening = [
    { move: 'meet', price: { ticks: 0 }, side: 'buy', size: 1 },
    { move: 'pass', until: 'auction end', offByMs: 1, ms: 1000 },
  ];
  // A few moves come first, so that the opening auction gets its share.
  for (const move of flow.moves.toSpliced(flow.moves.length % 8, 0, ...opening)) {
    for (const command of commandsFor(move, now)) {
      const { refusal, events } = engine.send(command);
      const [before, after] = [now.view, engine.view()];
      if (command.op === 'beginBlock' && !refusal) now.ms = command.argument;
      now.view = after;
      const trades = events.filter(({ kind }) => kind === 'trade');
      steps.push({ command, nowMs: now.ms, before, refusal, events, trades, after });
    }
  }
  return steps;
}

export const has = ({ events }, kind) => events.some((event) => event.kind === kind);

function commandsFor(move, now) {
  const command = (op, argument?) => ({ op, argument });
  const plain = (side, timeInForce, others = {}) => {
    const id = `${side}-${now.steps.length}`;
    const terms = { size: BigInt(move.size), price: priceOf(move.price, now), timeInForce };
    return command('submit', { id, party: id, side, ...terms, ...others });
  };
  const opposite = move.side === 'buy' ? 'sell' : 'buy';
  const resting = chosen(now.view.book, move.pick)?.order ?? `o${move.pick}`;
  switch (move.move) {
    case 'submit': {
      const { id, party, side, size, postOnly, iceberg } = move;
      const peaks = iceberg && {
        peak: BigInt(iceberg.peak),
        minimumVisible: BigInt(iceberg.minimumVisible),
      };
      const terms = { id: `o${id}`, party, side, size: BigInt(size), postOnly, iceberg: peaks };
      return [command('submit', { ...terms, ...sharedTerms(move, now) })];
    }
    case 'amend': {
      const sizeDelta = BigInt(move.sizeDelta ?? 0);
      return [command('amend', { id: resting, sizeDelta, ...sharedTerms(move, now) })];
    }
    case 'cancel':
      return [command('cancel', resting)];
    case 'meet':
      return [plain(opposite, 'GTC'), plain(move.side, 'GTC')];
    case 'probe': {
      const bait = plain(opposite, 'GTC');
      const tidyUp = command('cancel', bait.argument.id);
      if (move.by === 'network') return [bait, plain(move.side, 'IOC', { party: NETWORK }), tidyUp];
      if (move.by !== 'amend') return [bait, plain(move.side, move.by), tidyUp];
      const { price } = bait.argument;
      const near = plain(move.side, 'GTC', {
        price: price + (move.side === 'buy' ? -now.tick : now.tick),
      });
      return [bait, near, command('amend', { id: near.argument.id, price, sizeDelta: 0n })];
    }
    case 'oracle': {
      const price = priceOf(move.price, now) || 1n;
      return [command('apply', { kind: 'oracle-price', oracle: 'feed', price })];
    }
    case 'update':
      return [command('updateMarket', move.changes)];
    case 'pass':
      return [
        ...(move.endsBlock ? [command('endBlock')] : []),
        command('beginBlock', timeOf(move, now)),
      ];
  }
}

const chosen = (list, pick) => list[pick % list.length];

function sharedTerms({ price, peg, timeInForce, lifeMs }, now) {
  return {
    ...(price && { price: priceOf(price, now) }),
    ...(peg && { peg: { reference: peg.reference, offset: BigInt(peg.ticks) * now.tick } }),
    ...(timeInForce && { timeInForce }),
    ...(timeInForce === 'GTT' && { expiresAtMs: now.ms + lifeMs }),
  };
}

function priceOf({ exactly, bound, end, percent, ticks = 0 }, { view, tick }) {
  if (exactly !== undefined) return BigInt(exactly);
  let anchor = chosen(view.bounds, bound)?.[end] ?? view.lastTradedPrice ?? FIRST_PRICE;
  if (percent !== undefined && view.bounds.length > 0) {
    const min = Math.max(...view.bounds.map((each) => Number(each.min)));
    const max = Math.min(...view.bounds.map((each) => Number(each.max)));
    anchor = BigInt(Math.round(min + ((max - min) * percent) / 100));
  }
  const price = (anchor / tick + BigInt(ticks)) * tick;
  return price > 0n ? price : tick;
}

function timeOf({ until, pick, ms, offByMs }, { view, steps, ms: nowMs }) {
  if (until === 'auction end' && view.auction) return Math.max(view.auction.endMs, nowMs) + offByMs;
  if (until !== 'horizon') return nowMs + ms;
  // The moment when some past mark price becomes a trigger's reference.
  const moments = steps
    .filter(({ events }) => events.some(({ kind }) => kind === 'mark-price'))
    .flatMap((step) => view.triggers.map(({ horizonMs }) => step.nowMs + horizonMs))
    .filter((timeMs) => timeMs > nowMs);
  return (chosen(moments.sort((a, b) => a - b).slice(0, 3), pick) ?? nowMs) + offByMs;
}
