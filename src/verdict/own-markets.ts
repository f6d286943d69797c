// What the trials of a user's own markets add to a verdict.
import { allOf, firstFew } from '../text/lists.js';
import { quoted } from '../text/printable.js';
import { triggerLabel } from '../text/triggers.js';
import { counted } from '../text/wording.js';
import type { MarketTrial, TriggerReach, TriggerTrial } from './exploration.js';
import { problems, type Problem } from './result.js';

const NAMED_MARKETS = 5;

/** A market that was asked for and not played is no pass. */
export function unplayed(markets: readonly MarketTrial[] = []): Problem[] {
  const sentences = markets.flatMap(({ name, whyUnplayed }) =>
    whyUnplayed ? `Your market ${quoted(name)} was not judged, since ${whyUnplayed}` : [],
  );
  const rest = (count: number): string => `So it is with ${counted(count, 'more market')}.`;
  return problems('unjudged', ...firstFew(sentences, NAMED_MARKETS, rest));
}

export function idleTriggers({ name, triggers }: MarketTrial): string[] {
  const isAlone = triggers.length === 1 && triggers[0]!.copies.length === 1;
  const those = (test: (reach: TriggerReach) => boolean): string =>
    allOf(triggers.flatMap((each) => named(each, each.copies.filter(test).length)));
  const dead = those(({ mayStart, mayExtend }) => !mayStart && !mayExtend);
  const stale = those(({ mayStart, mayExtend }) => mayStart && !mayExtend && !isAlone);
  return [
    triggers.length === 0 && 'No trigger watches it.',
    dead &&
      `${dead} can never fire: others stop every price first, and their auction outlasts the horizon (009).`,
    stale &&
      `${stale} can never extend an auction: any that another trigger starts outlasts the horizon (009).`,
  ].flatMap((sentence) => (sentence ? `On ${quoted(name)}: ${sentence}` : []));
}

function named({ trigger, copies }: TriggerTrial, count: number): string[] {
  const share = copies.length > 1 ? `${count} of the ${copies.length} copies of ` : '';
  return count > 0 ? [`${share}the trigger ${triggerLabel(trigger)}`] : [];
}
