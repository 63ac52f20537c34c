import { Centre, fitBoth, isOutOfRange } from './centre.js';
import { loadTotals, saveTotals, Total } from './total.js';

/** The sum of squared deviations, by Welford's update on compensated sums. */
export class Moments {
  count = 0;
  private readonly known: boolean;
  private readonly x: Centre;
  private readonly xx = new Total();

  constructor(means: number[]) {
    this.known = means.length > 0;
    this.x = new Centre(means[0]);
  }

  add(value: number): void {
    const { x, known } = this;
    const total = x.total;
    const count = ++this.count;
    if (count === 1 && !known) x.pivot = value;
    let shifted = value - x.pivot;
    if (x.isScaled || isOutOfRange(shifted)) shifted = this.scaledDeviation(value);
    // V8 may not inline a call in a branch, and would then allocate a box for its argument.
    total.add(known ? 0 : shifted);
    const offset = (total.high + total.low) * (1 / count);
    this.xx.add((shifted - x.offset) * (shifted - offset));
    x.offset = offset;
  }

  variance(): number {
    const variance = this.scaled();
    return this.x.isScaled ? variance / this.x.scale / this.x.scale : variance;
  }

  stdev(): number {
    const stdev = Math.sqrt(this.scaled());
    return this.x.isScaled ? stdev / this.x.scale : stdev;
  }

  merge(other: Moments): void {
    fitBoth(this.x, [this.xx], other.x, [other.xx]);
    this.xx.merge(other.xx);
    if (this.known) return;
    const distance = this.x.merge(other.x, other.count);
    this.xx.add(distance * distance * ((this.count * other.count) / (this.count + other.count)));
  }

  save(): number[] {
    return [...saveTotals([this.x.total, this.xx]), this.x.pivot];
  }

  centres(): Centre[] {
    return [this.x];
  }

  load(values: number[]): void {
    loadTotals([this.x.total, this.xx], values);
    this.x.pivot = values[4];
    this.x.updateOffset(this.count);
  }

  private scaled(): number {
    const count = this.count;
    return this.xx.value() / (this.known || count === 1 ? count : count - 1);
  }

  private scaledDeviation(value: number): number {
    const { x, xx } = this;
    if (Number.isFinite(value)) x.fit(x.reach(value, xx), [xx, xx]);
    return value * x.scale - x.pivot;
  }
}
