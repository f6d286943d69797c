// A user's own markets, in the words that every report shares.
import { alignedTable, titled } from '../text/layout.js';
import { allOf, firstFew } from '../text/lists.js';
import { counted } from '../text/wording.js';
import { triggerLabel } from '../text/triggers.js';
import type { MarketTrial, Showing, TriggerTrial } from '../verdict/exploration.js';

const SHOWN_MARKETS = 3;

export const TRIGGER_HEADINGS = [
  'Trigger',
  'Valid prices',
  'Lower edge',
  'Upper edge',
  'Starts',
  'Extends',
];

export function outcomeOf({ flows, broken, whyUnplayed, triggers }: MarketTrial): string {
  if (whyUnplayed) return `not judged, since ${whyUnplayed}`;
  if (broken.length > 0) return `${counted(flows, 'flow')} drew objections under ${allOf(broken)}.`;
  const edges = triggers.flatMap((each) => [edgeOf(each, 'lower'), edgeOf(each, 'upper')]);
  const shown = edges.filter((edge) => edge === 'shown').length;
  return `${counted(flows, 'flow')} showed nothing wrong, and tried both sides of ${shown} of ${counted(edges.length, 'edge')}.`;
}

export function triggerCells(trial: TriggerTrial): string[] {
  const { trigger, copies, min, max, shown } = trial;
  const firing = (showing: Showing, may: 'mayStart' | 'mayExtend'): string =>
    shown.includes(showing)
      ? 'shown'
      : copies.some((each) => each[may])
        ? 'not shown'
        : 'never can';
  return [
    triggerLabel(trigger) + (copies.length > 1 ? `, ${copies.length} times` : ''),
    `${min} to ${max}`,
    ...[edgeOf(trial, 'lower'), edgeOf(trial, 'upper')],
    ...[firing('starts', 'mayStart'), firing('extends', 'mayExtend')],
  ];
}

/** An edge is shown if the last valid price traded, and the first that is not was stopped. */
function edgeOf({ shown }: TriggerTrial, side: 'lower' | 'upper'): string {
  const [allows, stops] = [shown.includes(`${side}-allows`), shown.includes(`${side}-stops`)];
  if (allows && stops) return 'shown';
  return allows ? 'inside only' : stops ? 'outside only' : 'not shown';
}

/** For a terminal: a line for each, the gravest first. */
export function marketLines(markets: readonly MarketTrial[] = []): readonly string[] {
  const lines = markets
    .toSorted((a, b) => b.broken.length - a.broken.length)
    .map((market) => `Your market ${market.name}, around ${market.price}: ${outcomeOf(market)}`);
  return firstFew(
    lines,
    SHOWN_MARKETS,
    (count) => `${counted(count, 'more market')} of yours are in the reports.`,
  );
}

export function marketTable(market: MarketTrial): string[] {
  const table = alignedTable([TRIGGER_HEADINGS, ...market.triggers.map(triggerCells)]);
  return titled(marketLines([market])[0]!, [...market.notes, ...table]);
}
