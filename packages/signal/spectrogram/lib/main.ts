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
  isContiguous,
  runOf,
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

/** The samples of the segments that are converted at a time: enough to share among threads. */
const BLOCK = 2 ** 17;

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
  const { terms } = segmenter;
  const power = claimed(allocateRaw(NAME, floatDTypeOf(view), [...view.shape.toSpliced(dim, 1), count, terms]));
  const rows = power.data as Floats;
  const block = Math.min(count, Math.ceil(BLOCK / n));
  let buffers: Float64Array[] | undefined;
  eachSheet(view, view, dim, (sheet, _, firstLane) => {
    for (let lane = 0; lane < sheet.lanes; lane++) {
      const at = (firstLane + lane) * count * terms;
      if (isContiguous(sheet)) {
        segmenter.putDensities(
          runOf(sheet, lane, 0, sheet.length),
          rows.subarray(at, at + count * terms) as Float64Array,
        );
        continue;
      }
      buffers ??= [new Float64Array((block - 1) * step + n), new Float64Array(block * terms)];
      for (let first = 0; first < count; first += block) {
        const taken = Math.min(block, count - first);
        const densities = buffers[1].subarray(0, taken * terms);
        gather(sheet, lane, first * step, (first + taken - 1) * step + n, buffers[0]);
        segmenter.putDensities(buffers[0], densities);
        rows.set(densities, at + first * terms);
      }
    }
  });
  const times = new Float64Array(count).map((_, s) => (s * step + n / 2) / rate);
  const bins = frequencies(n, { rate, real: true }).data;
  return { times: bulkOfFlat(x, times), frequencies: bulkOfFlat(x, bins), power: wrap(power) };
}
