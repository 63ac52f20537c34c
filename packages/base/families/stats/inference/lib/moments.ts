import { productsFloat64, sumFloat64 } from '@numlet/base-sums';

export interface Moments {
  n: number;
  mean: number;
  /** What the rounding of the mean lost. It counts where data lie far from 0, and means are subtracted. */
  rest: number;
  /** The root of the mean squared deviation, which cannot overflow. */
  spread: number;
}

/** The sum of the magnitudes: a bound on each, which is quicker to find than the largest. */
export function totalMagnitude(x: Float64Array): number {
  let total = 0;
  let i = 0;
  for (const last = x.length - 4; i <= last; i += 4)
    total += Math.abs(x[i]) + Math.abs(x[i + 1]) + (Math.abs(x[i + 2]) + Math.abs(x[i + 3]));
  for (; i < x.length; i++) total += Math.abs(x[i]);
  return total;
}

/** Brings finite values to a size at which no product of two sums of squares is out of range, and gives the factor. */
export function rescale(x: Float64Array): number {
  const total = totalMagnitude(x);
  if (total > 1e-40 * x.length && total < 1e40) return 1;
  let largest = 0;
  for (let i = 0; i < x.length; i++) if (Math.abs(x[i]) > largest) largest = Math.abs(x[i]);
  if (largest === 0 || (largest > 1e-40 && largest < 1e40)) return 1;
  // By doubling and halving, as a power of two changes no digit and `**` need not give one.
  let scale = 1;
  while (largest * scale > 1e20) scale /= 2;
  while (largest * scale < 1e-20) scale *= 2;
  for (let i = 0; i < x.length; i++) x[i] *= scale;
  return scale;
}

/** The same for several samples, with one factor for all. */
export function rescaleAll(samples: readonly Float64Array[]): number {
  const sizes = Float64Array.from(samples, (x) => Math.min(totalMagnitude(x), Number.MAX_VALUE));
  const scale = rescale(sizes);
  if (scale !== 1) for (const x of samples) for (let i = 0; i < x.length; i++) x[i] *= scale;
  return scale;
}

/** The moments of finite values. It leaves their deviations from `mean` in their place, on some scale. */
export function centre(x: Float64Array): Moments {
  const n = x.length;
  const scale = rescale(x);
  const mean = sumFloat64(n, x, 1, 0, n);
  let sum = 0;
  let i = 0;
  for (; i <= n - 4; i += 4) sum += (x[i] -= mean) + (x[i + 1] -= mean) + ((x[i + 2] -= mean) + (x[i + 3] -= mean));
  for (; i < n; i++) sum += x[i] -= mean;
  const rest = sum / n;
  const variance = productsFloat64(n, rest, x, 1, 0, rest, x, 1, 0, n);
  return { n, mean: mean / scale, rest: rest / scale, spread: Math.sqrt(variance) / scale };
}

/** The mean of x less that of y. */
export function gapOf(x: Moments, y: Moments): number {
  return x.mean - y.mean + (x.rest - y.rest);
}
