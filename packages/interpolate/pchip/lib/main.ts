// The slopes are those of Fritsch and Butland (1984), with Moler's at the ends.
import {
  type Chords,
  chordsOf,
  eachRun,
  type Interpolator,
  type InterpolatorOptions,
  interpolator,
  knotsOf,
  readInterpolatorOptions,
} from '@numlet/base-interpolation';
import type { ArrayInput } from '@numlet/base-operands';
import { allocateFloats } from '@numlet/base-sampled';

/** The slope of the parabola through the three knots at an end, limited so that the end piece is monotone. */
function endSlope({ widths, secants }: Chords, outer: number, inner: number): number {
  const secant = secants[outer];
  const slope = secant + (widths[outer] / (widths[outer] + widths[inner])) * (secant - secants[inner]);
  if (Math.sign(slope) !== Math.sign(secant)) return 0;
  return Math.abs(slope) > 3 * Math.abs(secant) ? 3 * secant : slope;
}

function fillSlopes(run: Chords, slopes: Float64Array): void {
  const { widths, secants } = run;
  const n = secants.length;
  for (let i = 1; i < n; i++) {
    const before = secants[i - 1];
    const after = secants[i];
    // At a peak, a trough or the edge of a plateau, the slope stays 0.
    if (before > 0 ? after > 0 : before < 0 && after < 0) {
      const weight = (1 + widths[i] / (widths[i - 1] + widths[i])) / 3;
      slopes[i] = 1 / (weight / before + (1 - weight) / after);
    }
  }
  slopes[0] = n === 1 ? secants[0] : endSlope(run, 0, 1);
  slopes[n] = n === 1 ? secants[0] : endSlope(run, n - 1, n - 2);
}

export function pchip(x: ArrayInput, y: ArrayInput, options?: InterpolatorOptions): Interpolator;
export function pchip(x: unknown, y: unknown, options?: InterpolatorOptions, ...surplus: unknown[]): Interpolator {
  const { outside } = readInterpolatorOptions('pchip', options, surplus);
  const knots = knotsOf('pchip', x, y);
  const slopes = allocateFloats('pchip', knots.x.length);
  eachRun(chordsOf(knots), slopes, fillSlopes);
  return interpolator('pchip', knots, outside, { slopes, isMonotone: true });
}
