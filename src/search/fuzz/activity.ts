// How much price monitoring the compared flows held. Agreement on none of it would prove nothing.
import type { CommandReply } from '../../protocol/messages.js';
import { Tally } from '../../verdict/tally.js';

export class Activity {
  /** Instructions after which the two sides were compared. */
  comparisons = 0;
  /** A referee watches the reference, only to count the requirements that the flows reach. */
  readonly rulings = new Tally(() => {});
  trades = 0;
  priceAuctions = 0;
  extensions = 0;
  outOfBounds = 0;

  get breaches(): number {
    return this.priceAuctions + this.extensions + this.outOfBounds;
  }

  count({ events, refusal }: CommandReply): void {
    if (refusal?.reason === 'price-out-of-bounds') this.outOfBounds++;
    for (const event of events) {
      if (event.kind === 'trade') this.trades++;
      if (!('cause' in event) || event.cause !== 'price') continue;
      if (event.kind === 'auction-started') this.priceAuctions++;
      if (event.kind === 'auction-extended') this.extensions++;
    }
  }
}
