import { DOWN, HUGE, TINY, UP } from '../internal/index.js';
import { Total } from './total.js';

/** The mean of one series, held as an offset from its first value, so that close values lose no bits. */
export class Centre {
  pivot = 0;
  offset = 0;
  /** What each value is multiplied by, so that the squares stay in range. */
  scale = 1;
  /** Whether that is other than 1: a flag is quicker to read than a float. */
  isScaled = false;
  readonly total = new Total();

  /** A known mean is the pivot, and its offset stays 0. */
  constructor(mean = 0) {
    this.pivot = mean;
  }

  /** Takes in another's `count` values, and returns how far their mean is from this one. */
  merge(other: Centre, count: number): number {
    const gap = other.pivot - this.pivot;
    this.total.merge(other.total);
    this.total.add(gap * count);
    return gap + (other.offset - this.offset);
  }

  /** How far a value lies from the pivot, or the root of `squares` if that is more, both without the scale. */
  reach(value: number, squares: Total): number {
    return Math.max(Math.abs(value - this.pivot / this.scale), Math.sqrt(Math.abs(squares.high)) / this.scale);
  }

  /** Takes the scale that suits deviations up to `reach`. `products` have this series as a factor, once for each mention. */
  fit(reach: number, products: Total[]): void {
    const scale = reach > HUGE ? DOWN : reach < TINY && reach > 0 ? UP : 1;
    const before = this.scale;
    if (scale === before || Number.isNaN(reach)) return;
    for (const total of [this.total, ...products]) {
      total.high = (total.high / before) * scale;
      total.low = (total.low / before) * scale;
    }
    this.pivot = (this.pivot / before) * scale;
    this.offset = (this.offset / before) * scale;
    this.setScale(scale);
  }

  setScale(scale: number): void {
    this.scale = scale;
    this.isScaled = scale !== 1;
  }

  /** Derives the offset from the total. */
  updateOffset(count: number): void {
    this.offset = count > 0 ? (this.total.high + this.total.low) * (1 / count) : 0;
  }
}

export function isOutOfRange(deviation: number): boolean {
  const size = Math.abs(deviation);
  return size > HUGE || (size < TINY && size > 0);
}

/** Brings two series that are to be merged to one scale. Each comes with its squares, then its other products. */
export function fitBoth(a: Centre, ofA: Total[], b: Centre, ofB: Total[]): void {
  const reach = Math.max(a.reach(b.pivot / b.scale, ofA[0]), b.reach(a.pivot / a.scale, ofB[0]));
  a.fit(reach, [ofA[0], ...ofA]);
  b.fit(reach, [ofB[0], ...ofB]);
}
