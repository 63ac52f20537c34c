import { type Mistakes, readStrictOptions } from '@numlet/base-input';
import { allocateRaw, type NDArray, wrap } from '@numlet/base-ndarray';
import { type ArrayInput, dimOf } from '@numlet/base-operands';
import {
  type Bulk,
  bulkOfFlat,
  claimed,
  eachSheet,
  type FloatOf,
  floatDTypeOf,
  gather,
  samplesOf,
} from '@numlet/base-sampled';
import { SEGMENT_MISTAKES, SEGMENT_OPTIONS, Segmenter, type SegmentOptions, segmentsOf } from '@numlet/base-spectra';
import frequencies from '@numlet/fft-frequencies';

export interface Spectrogram<Axis, Power> {
  /** The middle of each segment, from the first sample. */
  times: Axis;
  frequencies: Axis;
  /** The one-sided density, with a row for each time and a column for each frequency. */
  power: Power;
}

type Floats = Float64Array | Float32Array;

const NAME = 'spectrogram';
const MISTAKES: Mistakes = [
  ...SEGMENT_MISTAKES,
  [
    /^(detrend|scaling|mode|returnonesided)$/,
    'the result is the one-sided density, with the mean of each segment removed',
  ],
];

/** Stores the densities of `count` spectra, from the index `at` on. */
function putPowers(count: number, spectra: Float64Array, sides: Float64Array, power: Floats, at: number): void {
  const terms = sides.length;
  for (let s = 0, i = 0, next = at - 1; s < count; s++) {
    for (let k = 0; k < terms; k++, i += 2)
      power[++next] = sides[k] * (spectra[i] * spectra[i] + spectra[i + 1] * spectra[i + 1]);
  }
}

export function spectrogram<X extends ArrayInput>(
  x: X,
  options?: SegmentOptions,
): Spectrogram<Bulk<X, 'float64'>, NDArray<FloatOf<X>>>;
export function spectrogram(x: unknown, given?: SegmentOptions, ...surplus: unknown[]): Spectrogram<unknown, unknown> {
  const view = samplesOf(NAME, 'x', x);
  const options = readStrictOptions(NAME, given, surplus, SEGMENT_OPTIONS, MISTAKES) ?? {};
  const dim = dimOf(NAME, { dim: options.dim, dims: options.dims }, view.shape.length, -1);
  const segments = segmentsOf(NAME, options, view.shape[dim]);
  const { count, step, rate } = segments;
  const n = segments.window.length;
  const segmenter = new Segmenter(segments, 1);
  const { batch, terms } = segmenter;
  const power = claimed(allocateRaw(NAME, floatDTypeOf(view), [...view.shape.toSpliced(dim, 1), count, terms]));
  const sides = new Float64Array(terms).map((_, k) => segmenter.sidesOf(k));
  const samples = new Float64Array((batch - 1) * step + n);
  eachSheet(view, view, dim, (sheet, _, firstLane) => {
    for (let lane = 0; lane < sheet.lanes; lane++) {
      for (let first = 0; first < count; first += batch) {
        const taken = Math.min(batch, count - first);
        gather(sheet, lane, first * step, (first + taken - 1) * step + n, samples);
        const at = ((firstLane + lane) * count + first) * terms;
        putPowers(taken, segmenter.transform(samples, 1, 0, taken), sides, power.data as Floats, at);
      }
    }
  });
  const times = new Float64Array(count).map((_, s) => (s * step + n / 2) / rate);
  const bins = frequencies(n, { rate, real: true }).data;
  return { times: bulkOfFlat(x, times), frequencies: bulkOfFlat(x, bins), power: wrap(power) };
}
