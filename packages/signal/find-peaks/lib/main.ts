import { rangeError, typeError } from '@numlet/base-check';
import { type Mistakes, readStrictOptions } from '@numlet/base-input';
import type { ArrayInput } from '@numlet/base-operands';
import { type Bulk, bulkOfFlat, copyOf, countOf, floatsOf, realOf, vectorOf } from '@numlet/base-sampled';
import { Crossings } from './crossings.js';
import { keep, type Maxima, maximaOf } from './maxima.js';
import { spaced } from './spacing.js';

/** The least value, or `[least, greatest]`, in which null is no limit. */
type Limits = number | readonly (number | null)[];

export interface FindPeaksOptions {
  height?: Limits;
  /** How far a peak rises above the higher of its two bases. */
  prominence?: Limits;
  /** The fewest samples from one peak to the next. The lower of two gives way, or of equal ones the later. */
  distance?: number;
  /** In samples. */
  width?: Limits;
  /** How far below a peak its width is measured, as a fraction of its prominence. By default 0.5. */
  relativeHeight?: number;
}

export interface Peaks<Indices, Values, Positions> {
  indices: Indices;
  heights: Values;
  prominences: Values;
  widths: Values;
  /** Where each width starts, in samples. */
  left: Positions;
  /** Where each width ends. */
  right: Positions;
}

const NAME = 'findPeaks';
const KNOWN = ['height', 'prominence', 'distance', 'width', 'relativeHeight'];
const MISTAKES: Mistakes = [
  [/^relheight$/, 'use relativeHeight'],
  [/^(minpeakheight|minheight)$/, 'use height'],
  [/^(minpeakdistance|mindistance)$/, 'use distance'],
  [/^(minpeakprominence|threshold)$/, 'use prominence'],
];

function limitsOf(name: string, given: unknown): Float64Array {
  if (given === undefined) return Float64Array.of(-Infinity, Infinity);
  if (typeof given === 'number') {
    if (Number.isNaN(given)) throw rangeError(NAME, name, 'a number other than NaN', given);
    return Float64Array.of(given, Infinity);
  }
  if (typeof given !== 'object' || given === null) throw typeError(NAME, name, 'a number or [least, greatest]', given);
  const [low, high] = floatsOf(NAME, vectorOf(NAME, name, given, '[least, greatest]', 2));
  if (low > high) throw rangeError(NAME, `${name}[1]`, `at least ${name}[0], ${low}`, high);
  return Float64Array.of(Number.isNaN(low) ? -Infinity : low, Number.isNaN(high) ? Infinity : high);
}

const isWithin = (value: number, limits: Float64Array): boolean => !(value < limits[0] || value > limits[1]);

/** The first `count` values, with no hold on the memory of the others. */
const cut = <T extends Float64Array | Int32Array>(values: T, count: number): T =>
  count === values.length ? values : (values.slice(0, count) as T);

/** Measures the maxima, and keeps those whose widths are within the limits. */
function measure(
  x: Float64Array,
  maxima: Maxima,
  relativeHeight: number,
  limits: Float64Array,
): Peaks<Int32Array, Float64Array, Float64Array> {
  const n = maxima.indices.length;
  const indices = new Int32Array(n);
  const [heights, prominences, widths, left, right] = Array.from({ length: 5 }, () => new Float64Array(n));
  const crossings = new Crossings(x);
  let count = 0;
  for (let k = 0; k < n; k++) {
    const peak = (indices[count] = maxima.indices[k]);
    const base = maxima.bases[k];
    heights[count] = x[peak];
    prominences[count] = x[peak] - base;
    const lowered = x[peak] - prominences[count] * relativeHeight;
    // An infinite peak is measured at its top. Rounding must not put the level below the base.
    const level = Number.isNaN(lowered) ? x[peak] : Math.max(lowered, base);
    left[count] = crossings.from(peak, -1, level);
    right[count] = crossings.from(peak, 1, level);
    widths[count] = right[count] - left[count];
    if (isWithin(widths[count], limits)) count++;
  }
  return {
    indices: cut(indices, count),
    heights: cut(heights, count),
    prominences: cut(prominences, count),
    widths: cut(widths, count),
    left: cut(left, count),
    right: cut(right, count),
  };
}

/** Finds the peaks of a signal, and measures them. */
export function findPeaks<X extends ArrayInput>(
  x: X,
  options?: FindPeaksOptions,
): Peaks<Bulk<X, 'int32'>, Bulk<X>, Bulk<X, 'float64'>>;
export function findPeaks(
  x: unknown,
  given?: FindPeaksOptions,
  ...surplus: unknown[]
): Peaks<unknown, unknown, unknown> {
  const view = vectorOf(NAME, 'x', x);
  countOf(NAME, 'the length of x', view.size, 0, 2 ** 31 - 2);
  const options = readStrictOptions(NAME, given, surplus, KNOWN, MISTAKES) ?? {};
  const [height, prominence, width] = (['height', 'prominence', 'width'] as const).map((name) =>
    limitsOf(name, options[name]),
  );
  const { distance = 1, relativeHeight = 0.5 } = options;
  if (!(realOf(NAME, 'distance', distance) >= 1)) throw rangeError(NAME, 'distance', 'at least 1 sample', distance);
  if (!(realOf(NAME, 'relativeHeight', relativeHeight) >= 0 && relativeHeight <= 1))
    throw rangeError(NAME, 'relativeHeight', 'from 0 to 1', relativeHeight);

  // A search relies on what an earlier pass saw, so it must not run on memory that another thread can change.
  const isShared = !((view.data as Float64Array).buffer instanceof ArrayBuffer);
  const samples = (isShared ? copyOf : floatsOf)(NAME, view);
  const maxima = maximaOf(samples, height[0]);
  // In SciPy's order: a peak that is not prominent enough has already removed its neighbours.
  if (height[1] < Infinity) keep(maxima, (k) => isWithin(samples[maxima.indices[k]], height));
  // Two maxima are never side by side.
  if (distance > 2) {
    const stays = spaced(samples, maxima.indices, distance);
    keep(maxima, (k) => stays[k] === 1);
  }
  if (options.prominence !== undefined)
    keep(maxima, (k) => isWithin(samples[maxima.indices[k]] - maxima.bases[k], prominence));
  const peaks = measure(samples, maxima, relativeHeight, width);
  const valuesOf = (values: Float64Array): unknown =>
    bulkOfFlat(x, view.dtype === 'float32' ? new Float32Array(values) : values);
  return {
    indices: bulkOfFlat(x, peaks.indices),
    heights: valuesOf(peaks.heights),
    prominences: valuesOf(peaks.prominences),
    widths: valuesOf(peaks.widths),
    left: bulkOfFlat(x, peaks.left),
    right: bulkOfFlat(x, peaks.right),
  };
}
