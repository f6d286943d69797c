// Price monitoring with no short cuts: the history is never pruned, and nothing is cached.

/** The standard normal quantile at (1 + probability) / 2, from Python's mpmath. */
export const QUANTILES = {
  '0.95': 1.9599639845400543,
  '0.99': 2.575829303548901,
  '0.999': 3.290526731491895,
};
const YEAR_MS = 365.25 * 86_400_000;

export class NaiveMonitor {
  history = [];
  /** Those that are on, in the order in which they are checked. */
  active = [];

  constructor(readonly terms) {
    this.switchAllOn();
  }

  switchAllOn() {
    const rank = ({ probability = 0 }) => Number(probability);
    this.active = this.terms.triggers.toSorted(
      (a, b) => a.horizonMs - b.horizonMs || rank(b) - rank(a),
    );
  }

  record(timeMs, price, weight = 1) {
    this.history.push({ timeMs, price, weight });
  }

  restart(timeMs, price, weight = 1) {
    this.history = [];
    if (price !== undefined) this.record(timeMs, price, weight);
  }

  bounds(nowMs) {
    if (this.history.length === 0) return [];
    return this.active.map((trigger) => {
      const [sum, weight] = this.reference(trigger, nowMs);
      const [low, high] = this.range(trigger, sum, weight);
      const { tick } = this.terms;
      return {
        trigger,
        reference: Math.floor(sum / weight),
        min: Math.ceil(low / tick) * tick,
        max: Math.floor(high / tick) * tick,
      };
    });
  }

  /** A trigger is ignored once the auction has lasted longer than its horizon. */
  findBreach(price, nowMs, auctionLengthMs = 0) {
    const bound = this.bounds(nowMs).find(({ trigger }) => {
      const [low, high] = this.range(trigger, ...this.reference(trigger, nowMs));
      return trigger.horizonMs >= auctionLengthMs && (price < low || price > high);
    });
    return bound && { bound, price };
  }

  /** The mean at one past instant, as a fraction. */
  private reference({ horizonMs }, nowMs) {
    const past = this.history.filter(({ timeMs }) => timeMs < nowMs);
    if (past.length === 0) return [this.history[0].price, 1];
    const chosen = past.findLast(({ timeMs }) => nowMs - timeMs >= horizonMs) ?? past[0];
    return past
      .filter(({ timeMs }) => timeMs === chosen.timeMs)
      .reduce(([sum, all], { price, weight }) => [sum + price * weight, all + weight], [0, 0]);
  }

  /** Each rational end is one division of whole numbers, so an end that is whole comes out so. */
  private range(trigger, sum, weight) {
    if (trigger.kind === 'model-free') {
      return [trigger.maxDownMoveFactor, trigger.maxUpMoveFactor].map(
        (factor) => (sum * Math.round(factor * 1000)) / (weight * 1000),
      );
    }
    const { kind, mu, sigma, maxMoveDown, maxMoveUp } = this.terms.riskModel;
    if (kind === 'simple') {
      return [
        Math.max(sum - maxMoveDown * weight, 0) / weight,
        (sum + maxMoveUp * weight) / weight,
      ];
    }
    const years = trigger.horizonMs / YEAR_MS;
    const drift = (mu - sigma ** 2 / 2) * years;
    const spread = QUANTILES[trigger.probability] * sigma * Math.sqrt(years);
    return [drift - spread, drift + spread].map((move) => (sum / weight) * Math.exp(move));
  }
}
