import { Total } from './total.js';

/** The mean of one series, held as an offset from its first value, so that close values lose no bits. */
export class Centre {
  pivot = 0;
  offset = 0;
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

  /** Derives the offset from the total. */
  settle(count: number): void {
    this.offset = count > 0 ? (this.total.high + this.total.low) * (1 / count) : 0;
  }
}
