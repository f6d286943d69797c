// What sets one case apart from another. Traits name a mistake, and decide no ruling.
import type { Fact } from '../observe/facts.js';
import { priceOf, type Price } from '../observe/prices.js';
import { keyOf } from '../observe/terms.js';
import type { Trigger } from '../protocol/messages.js';
import { firstSeen } from './complaints.js';
import type { Model } from './model/model.js';
import { precedes, type WatchedTrigger } from './model/triggers.js';
import type { Complaint, Traits } from './ruling.js';

/** For a ruling that held, `turn` picks one of the triggers that a view shows. */
export function traitsOf(fact: Fact, model?: Model, complaint?: Complaint, turn = 0): Traits {
  if (fact.kind === 'proposal') {
    return {
      product: fact.terms?.product,
      given: fact.given,
      triggers: fact.triggers.length,
      kind: kindOf(fact.triggers, complaint),
    };
  }
  const { market, terms, triggers, restart, history, auction, candidates } = model!;
  const isView =
    fact.kind === 'bounds-shown' || fact.kind === 'triggers-shown' || fact.kind === 'restarted';
  const price = isView ? undefined : complaint?.price ? priceOf(complaint.price) : priceIn(fact);
  const key = complaint?.trigger && keyOf(complaint.trigger);
  const trigger =
    triggers.find((each) => each.key === key) ??
    (isView && !complaint ? triggers[turn % triggers.length] : price && triggerFor(price, model!));
  return {
    product: terms.product,
    ...pathOf(fact),
    ...(trigger && ofTrigger(trigger, model!)),
    ...(trigger && price && ofPrice(price, trigger, model!)),
    ...(fact.kind === 'restarted' && { needsRestart: true }),
    method: market.markPriceMethod,
    after: restart.cause,
    changed: restart.changed,
    earlierMarkets: Math.min(market.earlierMarkets, 1),
    triggers: triggers.length,
    history: 10 ** Math.floor(Math.log10(history.length || 1)),
    extensions:
      auction?.cause === 'price' && candidates ? candidates[0]!.fired.length - 1 : undefined,
  };
}

function kindOf(triggers: readonly Trigger[], complaint?: Complaint): Traits['kind'] {
  const kinds = new Set((complaint?.trigger ? [complaint.trigger] : triggers).map((t) => t.kind));
  return kinds.size === 1 ? [...kinds][0] : undefined;
}

function priceIn(fact: Fact): Price | undefined {
  if (fact.kind === 'transaction') return fact.arrival ?? fact.fills.at(-1);
  if (fact.kind === 'auction-started') return firstSeen(fact.prelude?.prices ?? []);
  if (fact.kind === 'auction-reviewed') return firstSeen(fact.prices);
  return 'price' in fact && typeof fact.price === 'object' ? fact.price : undefined;
}

function pathOf(fact: Fact): Traits {
  if (fact.kind === 'transaction')
    return {
      ...fact.order,
      isPersistent: fact.isPersistent,
      meetsOwn: fact.meetsOwn,
      depth: fact.reach && depthOf(fact.reach.length),
      prices: Math.min(new Set(fact.reach?.map((p) => p.value)).size, 2),
    };
  if (fact.kind === 'auction-started') return { path: fact.prelude?.path };
  if (fact.kind === 'auction-reviewed' && fact.book) {
    const { lastChange = 'order', isSelfCrossed, orders } = fact.book;
    return { lastChange, isSelfCrossed, depth: depthOf(orders) };
  }
  const isCandidate = fact.kind === 'mark-price' || fact.kind === 'candidate-dropped';
  return isCandidate ? { path: 'mark-price' } : {};
}

const depthOf = (orders: number): number => (orders < 100 ? 1 : 100);

/** The first that the price breaches, or else the one whose bound is nearest. */
function triggerFor(price: Price, model: Model): WatchedTrigger | undefined {
  const { triggers, candidates, auction } = model;
  const left = triggers.filter((each) => !auction || !candidates?.[0]!.fired.includes(each));
  const breached = left.filter((each) => model.standing(price, each) === 'outside');
  if (breached[0]) return breached.reduce((a, b) => (precedes(b, a) ? b : a));
  const room = left.map((each) => roomFor(price, each, model) ?? Infinity);
  return left[room.indexOf(Math.min(...room))];
}

/** How far inside its nearer bound the price lies. */
function roomFor({ value }: Price, trigger: WatchedTrigger, model: Model): number | undefined {
  const reference = model.reference(trigger);
  const range = reference && trigger.range(reference);
  return range && Math.min(value - range.min[0], range.max[1] - value);
}

function ofTrigger(trigger: WatchedTrigger, model: Model): Traits {
  const { triggers, terms, history, nowMs, auction } = model;
  const { horizonMs, extensionMs } = trigger;
  return {
    kind: trigger.terms.kind,
    riskModel: trigger.terms.kind === 'model-based' ? terms.riskModel.kind : undefined,
    place: 1 + triggers.filter((each) => precedes(each, trigger)).length,
    sharesHorizon: triggers.some((each) => each !== trigger && each.horizonMs === horizonMs),
    isHorizonOld: history.hasEntryAt(nowMs - horizonMs),
    hasOddHorizon: horizonMs % 1000 !== 0,
    hasOddExtension: extensionMs % 1000 !== 0,
    isUnderMinimum: auction && extensionMs < auction.minimumsMs[0]!,
  };
}

function ofPrice(price: Price, trigger: WatchedTrigger, model: Model): Traits {
  const [reference, room] = [model.reference(trigger), roomFor(price, trigger, model)];
  if (!reference || room === undefined) return {};
  return {
    direction: price.value > reference.low.value ? 'rise' : 'fall',
    isBreach: model.standing(price, trigger) === 'outside',
    isAtEdge: Math.abs(room) <= model.grid.tick * 2.001,
  };
}
