// The loops of the distribution's functions over an array, as `Loop` of base/distributions. `out` is a new result.
import { markAsResult } from '@numlet/base-pages';
import { pickNormalKernels } from './addon.js';

type Operand = Float64Array | number;
type Kernels = Record<string, (...args: Operand[]) => boolean>;

/** An array, two strides and an offset. */
const blockOf = (x: Operand): Operand[] => (typeof x === 'number' ? [Float64Array.of(x), 0, 0, 0] : [x, 0, 1, 0]);

function run(name: string, x: Operand, mu: Operand, sigma: number, out: Float64Array): boolean {
  const kernel = (pickNormalKernels(out.length) as Kernels | null)?.[`normal_${name}_float64`];
  return (
    kernel?.(1, out.length, ...blockOf(x), ...blockOf(mu), ...blockOf(sigma), ...blockOf(markAsResult(out))) ?? false
  );
}

export function normalDensities(x: Float64Array, out: Float64Array, mu: number, sigma: number, log: boolean): boolean {
  return !log && run('pdf', x, mu, sigma, out);
}

// biome-ignore format: the operands, and then the flags
export function normalTails(
  x: Float64Array, out: Float64Array, mu: number, sigma: number,
  upper: boolean, log: boolean,
): boolean {
  if (log) return false;
  // By symmetry the upper tail is the lower one with x and mu exchanged, unless there is probability at mu itself.
  return upper ? sigma > 0 && run('cdf', mu, x, sigma, out) : run('cdf', x, mu, sigma, out);
}

export function normalQuantiles(
  p: Float64Array,
  out: Float64Array,
  mu: number,
  sigma: number,
  upper: boolean,
): boolean {
  return run(upper ? 'upper_quantile' : 'quantile', p, mu, sigma, out);
}
