const MAX_BUCKETS = 2000;

type Amount = bigint | number;

interface Range<Price> {
  readonly min: Price;
  readonly max: Price;
}

export interface Point<Price = bigint> {
  readonly timeMs: number;
  readonly price: Price;
}

interface Bucket<Price> {
  readonly startMs: number;
  readonly range: Range<Price> | undefined;
  low: Point<Price>;
  high: Point<Price>;
  last: Point<Price>;
}

export interface Span {
  readonly startMs: number;
  endMs: number;
}

/** A history of any length, thinned for a chart in bounded memory. No extreme is lost. */
export class ThinnedHistory<Price extends Amount = bigint> {
  halts: Span[] = [];
  private buckets: Bucket<Price>[] = [];
  /** Doubles whenever there are too many buckets. */
  private widthMs = 1;
  private bucketEndMs = -Infinity;
  private haltGapMs = 1;

  constructor(
    private readonly shortestHorizonMs: number,
    private readonly validRange: () => Range<Price> | undefined,
  ) {}

  /** The range is sampled once a bucket, which misleads when it can move much within one. */
  get showsRange(): boolean {
    return this.widthMs <= this.shortestHorizonMs / 2;
  }

  addPrice(timeMs: number, price: Price): void {
    const point = { timeMs, price };
    const bucket = this.buckets[this.buckets.length - 1];
    if (bucket && timeMs < this.bucketEndMs) return include(bucket, point);
    const range = this.showsRange ? this.validRange() : undefined;
    this.buckets.push({ startMs: timeMs, range, low: point, high: point, last: point });
    while (this.buckets.length > MAX_BUCKETS) this.widen();
    this.bucketEndMs = (Math.floor(timeMs / this.widthMs) + 1) * this.widthMs;
  }

  addHalt({ startMs, endMs }: Span): void {
    join(this.halts, { startMs, endMs }, this.haltGapMs);
    while (this.halts.length > MAX_BUCKETS) {
      this.haltGapMs *= 2;
      for (const halt of this.halts.splice(0)) join(this.halts, halt, this.haltGapMs);
    }
  }

  points(): Point<Price>[] {
    return this.buckets.flatMap(({ low, high, last }) =>
      [...new Set([low, high, last])].sort((a, b) => a.timeMs - b.timeMs),
    );
  }

  ranges(): { timeMs: number; range: Range<Price> | undefined }[] {
    return this.showsRange
      ? this.buckets.map(({ startMs, range }) => ({ timeMs: startMs, range }))
      : [];
  }

  private widen(): void {
    this.widthMs *= 2;
    const slot = ({ startMs }: Bucket<Price>): number => Math.floor(startMs / this.widthMs);
    for (const bucket of this.buckets.splice(0)) {
      const previous = this.buckets.at(-1);
      if (!previous || slot(previous) !== slot(bucket)) this.buckets.push(bucket);
      else for (const point of [bucket.low, bucket.high, bucket.last]) include(previous, point);
    }
  }
}

function include<Price extends Amount>(bucket: Bucket<Price>, point: Point<Price>): void {
  if (point.price < bucket.low.price) bucket.low = point;
  if (point.price > bucket.high.price) bucket.high = point;
  bucket.last = point;
}

function join(spans: Span[], span: Span, gapMs: number): void {
  const previous = spans.at(-1);
  if (previous && span.startMs - previous.endMs < gapMs) previous.endMs = span.endMs;
  else spans.push(span);
}
