import { checkIntact, Total } from '@numlet/base-incr/internal';

/** Scaled values stay below this, and the largest of them above about its inverse, so fourth powers stay in range. */
const LIMIT = 2 ** 100;
/** From the scale of one level to that of the next. */
const STEP = 2 ** -200;
const LAST_LEVEL = 10;

/** A mean, and the sums of the deviations' second to fourth powers, by Pébay's formulas (Sandia report 2008-6212). */
export class Moments {
  count = 0;
  /** What each value is multiplied by: 2^(1000 - 200 level). It shrinks as larger values come. */
  scale = 2 ** 1000;
  protected level = 0;
  /** Its `low` is kept below a rounding of its `high`, so an offset costs no digits. */
  protected readonly mean = new Total();
  protected readonly m2 = new Total();
  protected readonly m3 = new Total();
  protected readonly m4 = new Total();

  /** `kind` names the routine in errors. */
  constructor(private readonly kind: string) {}

  skewness(): number {
    const n = this.count;
    const m2 = this.m2.high + this.m2.low;
    return (n * Math.sqrt((n - 1) / m2) * (this.m3.high + this.m3.low)) / ((n - 2) * m2);
  }

  kurtosis(): number {
    const n = this.count;
    const m2 = this.m2.high + this.m2.low;
    return ((n - 1) / ((n - 2) * (n - 3))) * (((this.m4.high + this.m4.low) / (m2 * m2)) * n * (n + 1) - 3 * (n - 1));
  }

  /** Shrinks the scale until it suits a value of this size, and says whether it had to. */
  fit(size: number): boolean {
    const before = this.level;
    while (size * this.scale > LIMIT && this.level < LAST_LEVEL) this.shrink();
    return this.level > before;
  }

  /** Takes in `n` values at this scale, whose mean is `pivot + rest`, by the sums of their deviations' powers. */
  join(n: number, pivot: number, rest: number, m2: number, m3: number, m4: number): void {
    const { mean, count } = this;
    if (count === 0) mean.high = pivot;
    const gap = pivot - mean.high + (rest - mean.low);
    const ours = count / (count + n);
    const theirs = n / (count + n);
    const term = gap * gap * count * theirs;
    const [our2, our3] = [this.m2.value(), this.m3.value()];
    const spread = 6 * gap * (ours * ours * m2 + theirs * theirs * our2);
    this.m4.add(m4 + gap * (term * gap * (1 - 3 * ours * theirs) + spread + 4 * (ours * m3 - theirs * our3)));
    this.m3.add(m3 + gap * (term * (ours - theirs) + 3 * (ours * m2 - theirs * our2)));
    this.m2.add(m2 + term);
    const shift = mean.low + gap * theirs;
    mean.low = 0;
    mean.add(shift);
  }

  /** Writes nine numbers, which are all 0 before any data. */
  saveTo(values: number[] | Float64Array, at: number): void {
    const { mean, m2, m3, m4 } = this;
    values[at] = mean.high;
    values[at + 1] = mean.low;
    values[at + 2] = m2.high;
    values[at + 3] = m2.low;
    values[at + 4] = m3.high;
    values[at + 5] = m3.low;
    values[at + 6] = m4.high;
    values[at + 7] = m4.low;
    values[at + 8] = this.level;
  }

  load(values: ArrayLike<number>, at = 0): void {
    const { mean, m2, m3, m4 } = this;
    const level = values[at + 8];
    checkIntact(this.kind, Number.isInteger(level) && level >= 0 && level <= LAST_LEVEL);
    mean.high = values[at];
    mean.low = values[at + 1];
    m2.high = values[at + 2];
    m2.low = values[at + 3];
    m3.high = values[at + 4];
    m3.low = values[at + 5];
    m4.high = values[at + 6];
    m4.low = values[at + 7];
    this.scale = 2 ** 1000;
    for (this.level = 0; this.level < level; this.level++) this.scale *= STEP;
  }

  protected shrink(): void {
    this.level++;
    this.scale *= STEP;
    if (this.count === 0) return;
    let factor = 1;
    for (const total of [this.mean, this.m2, this.m3, this.m4]) {
      factor *= STEP;
      total.high *= factor;
      total.low *= factor;
    }
  }
}

/** The same, for values that come one at a time. */
export class Shape extends Moments {
  // The argument of `step`, which is too long to be inlined: V8 would box it if it were passed.
  private next = 0;

  add(x: number): void {
    this.next = x;
    this.step();
  }

  /** Whether the data held a NaN or an infinity. */
  isSpoilt(): boolean {
    return Number.isNaN(this.mean.low);
  }

  merge(other: Shape): void {
    while (this.level < other.level) this.shrink();
    while (other.level < this.level) other.shrink();
    const { count, mean, m2, m3, m4 } = other;
    this.join(count, mean.high, mean.low, m2.value(), m3.value(), m4.value());
  }

  save(): number[] {
    const values: number[] = [];
    this.saveTo(values, 0);
    return values;
  }

  /** `join` for one value. */
  private step(): void {
    const { mean, m2, m3, m4 } = this;
    if (Math.abs(this.next) * this.scale > LIMIT) this.fit(Math.abs(this.next));
    const n = ++this.count;
    const gap = this.next * this.scale - mean.high - mean.low;
    const part = gap * (1 / n);
    const term = gap * part * (n - 1);
    const our2 = m2.high + m2.low;
    m4.add(part * (part * (term * (n * (n - 3) + 3) + 6 * our2) - 4 * (m3.high + m3.low)));
    m3.add(part * (term * (n - 2) - 3 * our2));
    m2.add(term);
    const shift = mean.low + part;
    mean.low = 0;
    mean.add(shift);
  }
}
