import { correlation } from '../correlation.js';
import { Centre, fitBoth, isOutOfRange } from './centre.js';
import { loadTotals, saveTotals, Total } from './total.js';

/** The covariance of two series and, with `squares`, their correlation, by the method of Moments. */
export class Comoments {
  count = 0;
  // The arguments of `step`, which is too long to be inlined: V8 would box them if they were passed.
  private nextX = 0;
  private nextY = 0;
  private readonly known: boolean;
  private readonly x: Centre;
  private readonly y: Centre;
  private readonly xy = new Total();
  private readonly xx = new Total();
  private readonly yy = new Total();

  constructor(
    means: number[],
    private readonly squares: boolean,
  ) {
    this.known = means.length > 0;
    this.x = new Centre(means[0]);
    this.y = new Centre(means[1]);
  }

  add(x: number, y: number): void {
    this.nextX = x;
    this.nextY = y;
    this.step();
  }

  covariance(): number {
    const count = this.count;
    // An infinite x spoils its mean, but can leave the products infinite.
    const offset = this.x.offset;
    if (Number.isNaN(offset)) return offset;
    const covariance = this.xy.value() / (this.known || count === 1 ? count : count - 1);
    return this.squares ? covariance / this.x.scale / this.y.scale : covariance;
  }

  pcorr(): number {
    const { xx, yy, xy } = this;
    const r = correlation(xx.high + xx.low, yy.high + yy.low, xy.high + xy.low);
    return this.count === 1 && !this.known ? xy.high : r;
  }

  merge(other: Comoments): void {
    if (this.squares) {
      fitBoth(this.x, [this.xx, this.xy], other.x, [other.xx, other.xy]);
      fitBoth(this.y, [this.yy, this.xy], other.y, [other.yy, other.xy]);
    }
    this.xy.merge(other.xy);
    this.xx.merge(other.xx);
    this.yy.merge(other.yy);
    if (this.known) return;
    const weight = (this.count * other.count) / (this.count + other.count);
    const dx = this.x.merge(other.x, other.count);
    const dy = this.y.merge(other.y, other.count);
    this.xy.add(dx * dy * weight);
    this.xx.add(dx * dx * weight);
    this.yy.add(dy * dy * weight);
  }

  save(): number[] {
    return [...saveTotals(this.totals()), this.x.pivot, this.y.pivot];
  }

  centres(): Centre[] {
    return [this.x, this.y];
  }

  load(values: number[]): void {
    loadTotals(this.totals(), values);
    [this.x.pivot, this.y.pivot] = values.slice(-2);
    this.x.updateOffset(this.count);
    this.y.updateOffset(this.count);
  }

  private totals(): Total[] {
    return [this.x.total, this.y.total, this.xy, ...(this.squares ? [this.xx, this.yy] : [])];
  }

  private fit(): void {
    const { x, y, xx, yy, xy, nextX, nextY } = this;
    if (Number.isFinite(nextX)) x.fit(x.reach(nextX, xx), [xx, xx, xy]);
    if (Number.isFinite(nextY)) y.fit(y.reach(nextY, yy), [yy, yy, xy]);
  }

  /** Total's `add` is written out, as five calls would exhaust V8's budget for inlining, and so allocate. */
  private step(): void {
    const { x, y, xx, yy, xy, known } = this;
    const count = ++this.count;
    if (count === 1 && !known) {
      x.pivot = this.nextX;
      y.pivot = this.nextY;
    }
    let dx = this.nextX - x.pivot;
    let dy = this.nextY - y.pivot;
    if (this.squares && (x.isScaled || y.isScaled || isOutOfRange(dx) || isOutOfRange(dy))) {
      this.fit();
      dx = this.nextX * x.scale - x.pivot;
      dy = this.nextY * y.scale - y.pivot;
    }
    const beforeX = dx - x.offset;
    const beforeY = dy - y.offset;
    if (!known) {
      const inverse = 1 / count;
      const { high: highX, low: lowX } = x.total;
      const { high: highY, low: lowY } = y.total;
      const sumX = highX + dx;
      const sumY = highY + dy;
      const restX = lowX + (highX - (sumX - (sumX - highX)) + (dx - (sumX - highX)));
      const restY = lowY + (highY - (sumY - (sumY - highY)) + (dy - (sumY - highY)));
      x.total.high = sumX;
      x.total.low = restX;
      y.total.high = sumY;
      y.total.low = restY;
      x.offset = (sumX + restX) * inverse;
      y.offset = (sumY + restY) * inverse;
    }
    const afterY = dy - y.offset;
    const product = beforeX * afterY;
    let sum = xy.high + product;
    xy.low += xy.high - (sum - (sum - xy.high)) + (product - (sum - xy.high));
    xy.high = sum;
    if (!this.squares) return;
    const squareX = beforeX * (dx - x.offset);
    sum = xx.high + squareX;
    xx.low += xx.high - (sum - (sum - xx.high)) + (squareX - (sum - xx.high));
    xx.high = sum;
    const squareY = beforeY * afterY;
    sum = yy.high + squareY;
    yy.low += yy.high - (sum - (sum - yy.high)) + (squareY - (sum - yy.high));
    yy.high = sum;
  }
}
