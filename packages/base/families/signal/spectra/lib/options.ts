import { checkChoice, checkInteger, rangeError } from '@numlet/base-check';
import {
  AXIS,
  checkLength,
  checkRate,
  type DimOptions,
  fillWindow,
  RATE,
  vectorOf,
  WINDOW_NAMES,
  type WindowName,
} from '@numlet/base-fourier';
import type { Mistakes } from '@numlet/base-input';
import type { ArrayInput } from '@numlet/base-operands';

export interface SegmentOptions extends DimOptions {
  /** The samples in a unit of time. By default 1. */
  rate?: number;
  /** The samples in a segment. By default 256, or the length of a window given as a vector. */
  segment?: number;
  /** The samples that a segment shares with the next. By default half of it, rounded down. */
  overlap?: number;
  /** By default `'hann'`. */
  window?: WindowName | ArrayInput;
}

export const SEGMENT_OPTIONS = ['rate', 'segment', 'overlap', 'window', 'dim', 'dims'];

export const SEGMENT_MISTAKES: Mistakes = [
  ...RATE,
  ...AXIS,
  [/^(nperseg|nfft|n|segmentlength|segmentsize|windowsize)$/, 'use segment'],
  [/^(noverlap|hop|step)$/, 'use overlap'],
];

/** How a lane is cut. */
export interface Segments {
  /** Its length is that of a segment. */
  readonly window: Float64Array;
  /** The samples from the start of one segment to that of the next. */
  readonly step: number;
  readonly count: number;
  readonly rate: number;
}

function windowOf(routine: string, { window = 'hann', segment }: SegmentOptions, samples: number): Float64Array {
  if (segment !== undefined) checkLength(routine, 'options.segment', segment);
  if (typeof window === 'string') {
    checkChoice(routine, 'options.window', window, WINDOW_NAMES);
    const length = Math.min(segment ?? 256, samples);
    return fillWindow(window, length, new Float64Array(length));
  }
  const weights = vectorOf(routine, 'options.window', window);
  const name = 'the length of options.window';
  checkLength(routine, name, weights.length);
  if (weights.length > samples) throw rangeError(routine, name, `at most that of x, ${samples}`, weights.length);
  if (segment !== undefined && segment !== weights.length)
    throw rangeError(routine, name, `that of a segment, ${segment}`, weights.length);
  if (!weights.every(Number.isFinite) || !weights.some(Boolean)) {
    throw new RangeError(`${routine}: options.window must be finite, and not all zero`);
  }
  return weights;
}

/** Checks the options, for lanes of so many samples. */
export function segmentsOf(routine: string, options: SegmentOptions, samples: number): Segments {
  if (samples === 0) throw rangeError(routine, 'the length of x', 'at least 1', 0);
  const window = windowOf(routine, options, samples);
  const segment = window.length;
  const { rate = 1, overlap = segment >> 1 } = options;
  checkRate(routine, rate);
  checkInteger(routine, 'options.overlap, a number of samples,', overlap);
  if (overlap < 0 || overlap >= segment) {
    throw rangeError(routine, 'options.overlap', `at least 0 and below the segment of ${segment}`, overlap);
  }
  const step = segment - overlap;
  return { window, step, count: Math.floor((samples - segment) / step) + 1, rate };
}
