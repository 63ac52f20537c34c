import { HUGE, TINY, Total } from '@numlet/base-incr/internal';

/** An exponentially weighted mean. It keeps its rounding error, so that neither an offset nor a small alpha costs digits. */
export class WeightedMean {
  count = 0;
  readonly mean = new Total();

  constructor(private readonly alpha: number) {}

  add(x: number): void {
    const { mean, alpha } = this;
    const gap = x - mean.high - mean.low;
    let from = mean.high;
    let shift = mean.low + alpha * gap;
    // From the nearer end, or the rounding of a spike would outlast the spike.
    if (alpha > 0.5) {
      from = x;
      shift = (alpha - 1) * gap;
    }
    if (this.count++ === 0) {
      from = x;
      shift = -0;
    } else if (!Number.isFinite(gap)) {
      from = (1 - alpha) * mean.high + alpha * x;
      shift = -0;
    }
    mean.high = from;
    mean.low = 0;
    mean.add(shift);
  }

  save(): number[] {
    return [this.mean.high, this.mean.low];
  }

  load(values: number[]): void {
    [this.mean.high, this.mean.low] = values;
  }
}

/** An exponentially weighted variance, by West's update: (1 - alpha)(variance + alpha gap^2). */
export class WeightedSpread {
  private readonly centre: WeightedMean;
  /** The variance, or where that would be out of range, its root. */
  private spread = 0;
  private isRoot = false;
  // The argument of `step`, which is too long to be inlined: V8 would box it if it were passed.
  private next = 0;

  constructor(private readonly alpha: number) {
    this.centre = new WeightedMean(alpha);
  }

  get count(): number {
    return this.centre.count;
  }

  set count(count: number) {
    this.centre.count = count;
  }

  add(x: number): void {
    this.next = x;
    this.step();
  }

  variance(): number {
    return this.isRoot ? this.spread * this.spread : this.spread;
  }

  stdev(): number {
    return this.isRoot ? this.spread : Math.sqrt(this.spread);
  }

  save(): number[] {
    return [...this.centre.save(), this.spread, +this.isRoot];
  }

  load(values: number[]): void {
    this.centre.load(values);
    this.spread = values[2];
    this.isRoot = values[3] > 0;
  }

  private step(): void {
    const { centre, alpha, spread, next } = this;
    const gap = next - centre.mean.high - centre.mean.low;
    const variance = (1 - alpha) * (spread + alpha * gap * gap);
    const isInRange = (variance > TINY * TINY && variance < HUGE * HUGE) || (gap === 0 && spread === 0);
    if (centre.count === 0 || !Number.isFinite(next) || Number.isNaN(spread)) this.spread = spread + (next - next);
    else if (isInRange && !this.isRoot) this.spread = variance;
    else this.stepByRoots();
    centre.add(next);
  }

  /** The same update with no square of a deviation. Where the gap overflows, half of it does not. */
  private stepByRoots(): void {
    const { alpha, next } = this;
    const { high, low } = this.centre.mean;
    const gap = next - high - low;
    const weight = Math.sqrt(alpha * (1 - alpha));
    const kept = Math.sqrt(1 - alpha) * this.stdev();
    const added = Math.abs(Number.isFinite(gap) ? weight * gap : 2 * weight * (next / 2 - high / 2));
    const larger = Math.max(kept, added);
    const ratio = larger > 0 ? Math.min(kept, added) / larger : 0;
    const stdev = larger * Math.sqrt(1 + ratio * ratio);
    this.isRoot = stdev > HUGE || (stdev < TINY && stdev > 0);
    this.spread = this.isRoot ? stdev : stdev * stdev;
  }
}
