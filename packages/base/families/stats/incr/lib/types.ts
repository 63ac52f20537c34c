import type { AccumulatorState } from './state.js';

/** A known mean, or none. */
export type Mean = [] | [mean: number];

/** Both known means, or neither. */
export type Means = [] | [meanx: number, meany: number];

/** Null and undefined are missing values, as NaN is. */
type Value = number | null | undefined;

export interface Accumulator<Result extends number | null = number> {
  /** Takes a value, and returns the statistic. */
  (x: Value): Result;
  /** The statistic, or null before any data. */
  (): number | null;
  /** A checkpoint, from which the factory's `fromJSON` resumes bit for bit. */
  toJSON(): AccumulatorState;
}

export interface PairAccumulator<Result extends number | null = number> {
  /** Takes a pair, and returns the statistic. */
  (x: Value, y: Value): Result;
  /** The statistic, or null before any data. */
  (): number | null;
  /** A checkpoint, from which the factory's `fromJSON` resumes bit for bit. */
  toJSON(): AccumulatorState;
}

export interface Mergeable {
  /** Takes in the data of an accumulator of the same kind and known means, or of its state. Returns this one. */
  merge(other: AccumulatorState | { toJSON(): AccumulatorState }): this;
}

export interface Factory<Args extends unknown[], Made> {
  (...args: Args): Made;
  /** The accumulator that gave this state, as it was then. */
  fromJSON(state: AccumulatorState): Made;
}

/** What a routine writes itself: a closure that all shared would see every kind of core, and V8 would not inline it. */
export type Update = (...args: number[]) => number | null;
