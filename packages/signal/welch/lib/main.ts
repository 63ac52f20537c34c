import { checkChoice, checkInteger, rangeError } from '@numlet/base-check';
import {
  AXIS,
  checkLength,
  checkRate,
  type DimOptions,
  dimOf,
  eachGroup,
  fillWindow,
  fitted,
  optionsOf,
  RATE,
  realOf,
  vectorOf,
  WINDOW_NAMES,
  type WindowName,
  withLength,
} from '@numlet/base-fourier';
import type { Mistakes } from '@numlet/base-input';
import { allocateRaw, type NDArray, wrap } from '@numlet/base-ndarray';
import type { ArrayInput } from '@numlet/base-operands';
import frequencies from '@numlet/fft-frequencies';
import { estimator } from './estimate.js';

export interface WelchOptions extends DimOptions {
  /** The samples in a unit of time. By default 1. */
  rate?: number;
  /** The samples in a segment. By default 256, or the length of a window given as a vector. */
  segment?: number;
  /** The samples that a segment shares with the next. By default half of it, rounded down. */
  overlap?: number;
  /** By default `'hann'`. */
  window?: WindowName | ArrayInput;
}

export interface Spectrum {
  frequencies: NDArray<'float64'>;
  /** The one-sided density at each frequency. */
  power: NDArray<'float64'>;
}

const KNOWN = ['rate', 'segment', 'overlap', 'window', 'dim', 'dims'];
const MISTAKES: Mistakes = [
  ...RATE,
  ...AXIS,
  [/^(nperseg|nfft|n|segmentlength|segmentsize|windowsize)$/, 'use segment'],
  [/^(noverlap|hop|step)$/, 'use overlap'],
  [
    /^(detrend|scaling|average|returnonesided)$/,
    'the result is the mean one-sided density, with the mean of each segment removed',
  ],
];

/** The window, whose length is that of a segment. */
function weightsOf({ window = 'hann', segment }: WelchOptions, samples: number): Float64Array {
  if (segment !== undefined) checkLength('welch', 'options.segment', segment);
  if (typeof window === 'string') {
    checkChoice('welch', 'options.window', window, WINDOW_NAMES);
    const length = Math.min(segment ?? 256, samples);
    return fillWindow(window, length, new Float64Array(length));
  }
  const weights = vectorOf('welch', 'options.window', window);
  const name = 'the length of options.window';
  checkLength('welch', name, weights.length);
  if (weights.length > samples) throw rangeError('welch', name, `at most that of x, ${samples}`, weights.length);
  if (segment !== undefined && segment !== weights.length)
    throw rangeError('welch', name, `that of a segment, ${segment}`, weights.length);
  if (!weights.every(Number.isFinite) || !weights.some(Boolean)) {
    throw new RangeError('welch: options.window must be finite, and not all zero');
  }
  return weights;
}

export function welch(x: ArrayInput, options?: WelchOptions): Spectrum {
  const view = realOf('welch', 'x', x);
  options = optionsOf('welch', options, KNOWN, MISTAKES);
  const dim = dimOf('welch', view, options);
  const samples = view.shape[dim];
  if (samples === 0) throw rangeError('welch', 'the length of x', 'at least 1', 0);
  const weights = weightsOf(options ?? {}, samples);
  const segment = weights.length;
  const { rate = 1, overlap = segment >> 1 } = options ?? {};
  checkRate('welch', rate);
  checkInteger('welch', 'options.overlap, a number of samples,', overlap);
  if (overlap < 0 || overlap >= segment) {
    throw rangeError('welch', 'options.overlap', `at least 0 and below the segment of ${segment}`, overlap);
  }
  const power = allocateRaw('welch', 'float64', withLength(view.shape, dim, (segment >> 1) + 1), view.order);
  eachGroup(
    fitted('welch', view, 'float64', dim, samples),
    power,
    dim,
    estimator(samples, weights, segment - overlap, rate),
  );
  return { frequencies: frequencies(segment, { rate, real: true }), power: wrap(power) };
}
