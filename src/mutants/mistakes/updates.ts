// Each way to mishandle an update is a mistake twice: for new triggers, and for a new risk model.
import { haveSameMonitoring, Market, PriceMonitor, spec } from '../../engine/index.js';
import type {
  LogNormalModel,
  MarketChanges,
  MarketTerms,
  Outcome,
  RiskModel,
  Trigger,
} from '../../engine/index.js';
import type { Mistake, Mistakes, Variation } from '../mutant.js';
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

const WORDS = { triggers: 'triggers', riskModel: 'risk model' };

/** Every way to mishandle a change of this field, while the market trades or in a price auction. */
function mishandlings(criterion: string, field: keyof typeof WORDS, cause?: 'price'): Mistakes {
  const mistakes: Record<string, Mistake> = {};
  for (const [name, [summary, mishandle]] of Object.entries(cause ? IN_AUCTION : WHILE_TRADING)) {
    mistakes[`${criterion}-${name}`] = {
      requirement: cause ? 'update-in-auction' : 'reset-on-update',
      summary: `A change of ${WORDS[field]}${cause ? ' in an auction' : ''} ${summary}`,
      Market: class extends Market {
        private isAffected = false;

        override update(changes: MarketChanges): Outcome {
          this.isAffected = !!changes[field] && this.auction.current?.cause === cause;
          return super.update(changes);
        }

        protected override afterUpdate(before: MarketTerms): void {
          const reset = (): void => super.afterUpdate(before);
          if (!this.isAffected || haveSameMonitoring(before, this.terms)) return reset();
          mishandle(this, before, reset);
        }
      },
    };
  }
  return mistakes;
}

/** The monitor is not reset if the terms look the same once this has been taken from them. */
export function blindTo(strip: (terms: MarketTerms) => Partial<MarketTerms>): Variation {
  const seen = (terms: MarketTerms): MarketTerms => ({ ...terms, ...strip(terms) });
  const afterUpdate: typeof spec.afterUpdate = (market, before, after) => {
    const isSame = haveSameMonitoring(seen(before), seen(after));
    spec.afterUpdate(market, isSame ? sameMonitoring(before, after) : before, after);
  };
  return { rules: { afterUpdate } };
}

const notCompared = (parameter: keyof LogNormalModel, words: string): Mistake => ({
  requirement: 'reset-on-update',
  summary: `A change to the ${words} alone resets nothing`,
  ...blindTo(({ riskModel }) => ({ riskModel: { ...riskModel, [parameter]: '' } })),
});

export const updates: Mistakes = {
  ...mishandlings('011', 'triggers'),
  ...mishandlings('012', 'riskModel'),
  ...mishandlings('013', 'triggers', 'price'),
  ...mishandlings('014', 'riskModel', 'price'),
  '011-probability-not-compared': {
    requirement: 'reset-on-update',
    summary: 'A change to a probability alone resets nothing',
    ...blindTo(({ triggers }) => ({
      triggers: triggers.map((each) => ({ ...each, probability: '0.99' }) as Trigger),
    })),
  },
  '011-first-trigger-compared': {
    requirement: 'reset-on-update',
    summary: 'A change that leaves the first trigger alone resets nothing',
    ...blindTo(({ triggers }) => ({ triggers: triggers.slice(0, 1) })),
  },
  '012-drift-not-compared': notCompared('mu', 'drift'),
  '012-interest-rate-not-compared': notCompared('r', 'interest rate'),
  '012-tau-not-compared': notCompared('tau', 'tau'),
  '012-risk-aversion-not-compared': notCompared('riskAversion', 'risk aversion'),
  '011-history-stays-short': {
    requirement: 'price-history',
    summary: "The history reaches back only as far as the market's first triggers needed",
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
};
