// Each way to mishandle an update is a mistake twice: for new triggers, and for a new risk model.
import {
  haveSameMonitoring,
  Market,
  PriceMonitor,
  spec,
  type MarketChanges,
  type MarketTerms,
  type Outcome,
  type RiskModel,
  type Trigger,
} from '../../engine/index.js';
import type { Mistake } from '../fault.js';
import { sameMonitoring } from '../variations.js';

/** Stands in for the monitor's reset. `market.terms` are the new ones already. */
type Mishandling = (market: Market, before: MarketTerms, reset: () => void) => void;

const WHILE_TRADING: Record<string, [summary: string, Mishandling]> = {
  'old-bounds-kept': ['leaves the old bounds in force', () => {}],
  'history-kept': [
    'gives new bounds around the old reference price',
    ({ priceMonitor, terms }) => priceMonitor.configure(terms.triggers, terms.riskModel),
  ],
  'no-bounds-until-next-price': [
    'leaves no bounds until the next mark price',
    ({ priceMonitor }, _before, reset) => {
      reset();
      priceMonitor.history.restartFrom(undefined);
    },
  ],
};

const IN_AUCTION: Record<string, [summary: string, Mishandling]> = {
  'update-lost': [
    'is forgotten, so the old bounds extend the auction and apply after it',
    () => {},
  ],
  'triggers-switched-on': [
    'switches the triggers on, so they can extend the auction',
    ({ priceMonitor }, _before, reset) => {
      reset();
      priceMonitor.rearm();
    },
  ],
  'period-starts-again': [
    'starts the auction anew',
    ({ auction, context }, _before, reset) => {
      reset();
      auction.current!.endMs += context.clock.nowMs - auction.current!.startMs;
    },
  ],
  'auction-cut-short': [
    'ends the auction with the next block',
    ({ auction, context }, _before, reset) => {
      reset();
      auction.current!.endMs = context.clock.nowMs;
    },
  ],
  'old-terms-return': [
    'holds until the auction ends, and then the old terms apply',
    ({ priceMonitor }, before) => priceMonitor.configure(before.triggers, before.riskModel),
  ],
  'extension-still-open': [
    'leaves the old bounds to extend an auction that has been extended before',
    ({ auction }, _before, reset) => {
      if (!auction.current!.extendedBy) reset();
    },
  ],
};

function mishandling(
  applies: (market: Market, changes: MarketChanges) => boolean,
  mishandle: Mishandling,
): Pick<Mistake, 'parts'> {
  class Mishandled extends Market {
    private isAffected = false;

    override update(changes: MarketChanges): Outcome {
      this.isAffected = applies(this, changes);
      return super.update(changes);
    }

    protected override afterUpdate(before: MarketTerms): void {
      const reset = (): void => super.afterUpdate(before);
      if (this.isAffected && !haveSameMonitoring(before, this.terms))
        mishandle(this, before, reset);
      else reset();
    }
  }
  return { parts: { Market: Mishandled } };
}

const CASES = [
  [11, 'triggers', undefined, WHILE_TRADING, 'A change of triggers'],
  [12, 'riskModel', undefined, WHILE_TRADING, 'A change of risk model'],
  [13, 'triggers', 'price', IN_AUCTION, 'A change of triggers in an auction'],
  [14, 'riskModel', 'price', IN_AUCTION, 'A change of risk model in an auction'],
] as const;

const PARAMETERS = { mu: 'drift', r: 'interest rate', tau: 'tau', riskAversion: 'risk aversion' };

/** The monitor is not reset if the terms look the same once this has been taken from them. */
export function blindTo(
  strip: (terms: MarketTerms) => Partial<MarketTerms>,
): Pick<Mistake, 'rules'> {
  const seen = (terms: MarketTerms): MarketTerms => ({ ...terms, ...strip(terms) });
  const afterUpdate: typeof spec.afterUpdate = (market, before, after) => {
    const isSame = haveSameMonitoring(seen(before), seen(after));
    spec.afterUpdate(market, isSame ? sameMonitoring(before, after) : before, after);
  };
  return { rules: { afterUpdate } };
}

export const updates: Mistake[] = [
  ...CASES.flatMap(([criterion, field, cause, ways, subject]) =>
    Object.entries(ways).map(([name, [summary, mishandle]]): Mistake => ({
      criterion,
      name,
      requirement: cause ? 'update-in-auction' : 'reset-on-update',
      summary: `${subject} ${summary}`,
      ...mishandling(
        ({ auction }, changes) => !!changes[field] && auction.current?.cause === cause,
        mishandle,
      ),
    })),
  ),
  {
    criterion: 11,
    name: 'probability-not-compared',
    requirement: 'reset-on-update',
    summary: 'A change to a probability alone resets nothing',
    ...blindTo(({ triggers }) => ({
      triggers: triggers.map((each) => ({ ...each, probability: '0.99' }) as Trigger),
    })),
  },
  {
    criterion: 11,
    name: 'first-trigger-compared',
    requirement: 'reset-on-update',
    summary: 'A change that leaves the first trigger alone resets nothing',
    ...blindTo(({ triggers }) => ({ triggers: triggers.slice(0, 1) })),
  },
  ...Object.entries(PARAMETERS).map(([key, words]): Mistake => ({
    criterion: 12,
    name: `${words.replace(' ', '-')}-not-compared`,
    requirement: 'reset-on-update',
    summary: `A change to the ${words} alone resets nothing`,
    ...blindTo(({ riskModel }) => ({ riskModel: { ...riskModel, [key]: '' } })),
  })),
  {
    criterion: 11,
    name: 'history-stays-short',
    requirement: 'price-history',
    summary: "The history reaches back only as far as the market's first triggers needed",
    parts: {
      PriceMonitor: class extends PriceMonitor {
        private firstHorizonMs: number | undefined;

        protected override forgetOldPrices(): void {
          const sinceMs = this.history.nowMs - this.firstHorizonMs!;
          this.history.forgetWhile((_entry, next) => next.timeMs <= sinceMs);
        }

        override configure(triggers: readonly Trigger[], model: RiskModel): void {
          super.configure(triggers, model);
          this.firstHorizonMs ??= spec.historyWindow.lengthMs(triggers);
        }
      },
    },
  },
];
