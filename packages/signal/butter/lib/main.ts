import { type BandOptions, bandOf, readBandOptions } from '@numlet/base-filtering';
import type { Mistakes } from '@numlet/base-input';
import type { ArrayInput } from '@numlet/base-operands';
import { countOf } from '@numlet/base-sampled';
import { type Factor, factorsOf } from './analog.js';

const NAME = 'butter';
const MAX_ORDER = 1000;
const MISTAKES: Mistakes = [
  [/^output$/, 'the result is always second-order sections'],
  [/^analog$/, 'the filter is always digital'],
];

/** A denominator nearer than this to being unstable has fewer than three right digits in its distance from that. */
const LEAST_MARGIN = 2 ** -43;

/**
 * a1 and a2, by the bilinear transform s = (z - 1) / (z + 1). Near z = 1 or z = -1 the response depends on the small sum
 * 1 ± a1 + a2, so a1 is found from that sum and the rounded a2.
 */
function denominatorOf({ damping, square }: Factor): [number, number] {
  if (square === undefined) return [(damping - 1) / (damping + 1), 0];
  const a0 = 1 + damping + square;
  const a2 = 1 - (2 * damping) / a0;
  return [square < 1 ? (4 * square) / a0 + (1 - a2) - 2 : 2 - (4 / a0 + (1 - a2)), a2];
}

/** The numerator that gives a gain of 1 at the centre of a passband, whose analog frequency is the root of `centre2`. */
function bandpassNumerator({ damping, square = 0, zeros }: Factor, centre2: number): number[] {
  const centre = Math.sqrt(centre2);
  const gain = Math.hypot(square - centre2, damping * centre) / (1 + damping + square);
  if (zeros === 'both') return [gain / centre, 0, -gain / centre];
  return zeros === 'high' ? [gain, 2 * gain, gain] : [gain / centre2, (-2 * gain) / centre2, gain / centre2];
}

/** The numerator that gives a gain of 1 at frequency 0, or for a high-pass filter at half the rate. */
function numeratorOf({ square, zeros }: Factor, a1: number, a2: number, centre2: number): number[] {
  const sign = zeros === 'low' ? -1 : 1;
  const middle = zeros === 'centre' ? (2 * (centre2 - 1)) / (centre2 + 1) : 2 * sign;
  const shape = square === undefined ? [1, sign, 0] : [1, middle, 1];
  const gain = (1 + sign * a1 + a2) / (1 + sign * shape[1] + shape[2]);
  return shape.map((coefficient) => gain * coefficient);
}

/** A Butterworth filter, as second-order sections. */
export function butter(order: number, cutoff: number | ArrayInput, options?: BandOptions): number[][];
export function butter(order: unknown, cutoff: unknown, options?: BandOptions, ...surplus: unknown[]): number[][] {
  const poles = countOf(NAME, 'order', order, 1, MAX_ORDER);
  const { type, edges } = bandOf(NAME, cutoff, readBandOptions(NAME, options, surplus, [], MISTAKES));
  const warped = edges.map((edge) => Math.tan(Math.PI * edge));
  const centre2 = warped[0] * warped[warped.length - 1];
  return factorsOf(poles, type, warped).map((factor) => {
    const [a1, a2] = denominatorOf(factor);
    if (!(Math.min(1 - Math.abs(a1) + a2, 1 - a2) >= LEAST_MARGIN)) {
      throw new RangeError(
        `${NAME}: the band is too narrow, or too near 0 or half the rate, for float64 to hold the filter; resample first`,
      );
    }
    const numerator = type === 'bandpass' ? bandpassNumerator(factor, centre2) : numeratorOf(factor, a1, a2, centre2);
    return [...numerator, 1, a1, a2];
  });
}
