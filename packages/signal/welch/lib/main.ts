import { dimOf, eachGroup, fitted, optionsOf, realOf, withLength } from '@numlet/base-fourier';
import type { Mistakes } from '@numlet/base-input';
import { allocateRaw, type NDArray, wrap } from '@numlet/base-ndarray';
import type { ArrayInput } from '@numlet/base-operands';
import { SEGMENT_MISTAKES, SEGMENT_OPTIONS, type SegmentOptions, segmentsOf } from '@numlet/base-spectra';
import frequencies from '@numlet/fft-frequencies';
import { estimator } from './estimate.js';

export interface Spectrum {
  frequencies: NDArray<'float64'>;
  /** The one-sided density at each frequency. */
  power: NDArray<'float64'>;
}

const MISTAKES: Mistakes = [
  ...SEGMENT_MISTAKES,
  [
    /^(detrend|scaling|average|returnonesided)$/,
    'the result is the mean one-sided density, with the mean of each segment removed',
  ],
];

export function welch(x: ArrayInput, options?: SegmentOptions): Spectrum {
  const view = realOf('welch', 'x', x);
  options = optionsOf('welch', options, SEGMENT_OPTIONS, MISTAKES);
  const dim = dimOf('welch', view, options);
  const samples = view.shape[dim];
  const segments = segmentsOf('welch', options ?? {}, samples);
  const { window, rate } = segments;
  const power = allocateRaw('welch', 'float64', withLength(view.shape, dim, (window.length >> 1) + 1), view.order);
  eachGroup(fitted('welch', view, 'float64', dim, samples), power, dim, estimator(segments));
  return { frequencies: frequencies(window.length, { rate, real: true }), power: wrap(power) };
}
