// Reads the triggers and the bounds of a view. A mistake that stays in view is charged only once.
import type { MarketView } from '../../driver/protocol/messages.js';
import type { MarketReferee } from '../market-referee.js';
import { BOUNDS_RULES } from '../rules/bounds.js';
import { LISTING_RULES } from '../rules/listing.js';
import { publicationOf, SHOWN_WITHIN_TICKS, type Symptom } from '../rules/shown-bounds.js';
import type { Rulings } from '../rulings.js';
import { keyOf } from '../triggers.js';
import type { Step } from './step.js';

export class MarketDataReader {
  /** Those of the last view outside an auction. */
  private symptoms: readonly Symptom[] = [];

  constructor(
    private readonly referee: MarketReferee,
    private readonly rulings: Rulings,
  ) {}

  read(step: Step, view: MarketView): void {
    const { market } = this.referee;
    this.readTriggers(step, view);
    if (!market.auction) {
      const publication = publicationOf(market, view.bounds, this.symptoms);
      this.rulings.judge(BOUNDS_RULES, market, publication);
      this.symptoms = publication.symptoms;
    }
    market.justSaw = undefined;
    if (this.symptoms.length === 0 && !market.disputed) return;
    const off = SHOWN_WITHIN_TICKS * market.grid.tick;
    const near = (text: string): [number, number] => [+text - off, +text + off];
    market.disputed = new Map(
      view.bounds.map(({ trigger, min, max }) => [
        keyOf(trigger),
        { min: near(min), max: near(max) },
      ]),
    );
  }

  private readTriggers({ command, network }: Step, { triggers, bounds }: MarketView): void {
    const { referee } = this;
    const { market } = referee;
    const restsOnDefault =
      command?.op === 'createMarket'
        ? command.triggers === undefined
        : command?.op === 'setNetwork' && command.defaultTriggers !== undefined;
    const listing = { triggers, networkDefault: network.defaultTriggers, restsOnDefault };
    if (this.rulings.judge(LISTING_RULES, market, listing) || market.auction) return;

    // Outside an auction, the bounds tell whether it is the list that is wrong, or the triggers in force.
    const keys = new Set(bounds.map(({ trigger }) => keyOf(trigger)));
    const areOursInForce = keys.size > 0 && market.triggers.every(({ key }) => keys.has(key));
    if (areOursInForce && bounds.length === market.triggers.length) return;
    market.adopt({ triggers });
    referee.loseTrack();
    this.symptoms = ['listing'];
  }
}
