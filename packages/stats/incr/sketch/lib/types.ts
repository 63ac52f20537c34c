import type { AccumulatorState, Mergeable } from '@numlet/base-incr';

export interface SketchOptions {
  /** How far a quantile may be from the true one, as a fraction of it: at least 0.0001, below 1, and by default 0.01. */
  relativeError?: number;
}

export interface Sketch extends Mergeable {
  /** Takes a value. Null and undefined are missing values, as NaN is. */
  (x: number | null | undefined): void;
  /** An estimate of the value at position floor(p (count - 1)) in sorted order, or null before any data. */
  quantile(p: number): number | null;
  /** How many values were taken. */
  readonly count: number;
  /** The bound in force: the one asked for, unless the sketch has reached its limit of memory. */
  readonly relativeError: number;
  /** A checkpoint, from which `incrsketch.fromJSON` resumes. It does not depend on the order of the values. */
  toJSON(): AccumulatorState;
}
