import { certain, erfcinv, erfinv, SQRT_2PI, TINY } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { density, isProbability, plain } from '../shared.js';
import { foldedTail } from './halfnormal.js';

/** The variable is mu + c / z^2, for a standard normal z. */
function deviateAt(distance: number, c: number): number {
  const square = c / distance;
  return square > TINY ? Math.sqrt(square) : Math.sqrt(c) / Math.sqrt(distance);
}

export function levyDensity(x: number, mu: number, c: number, log: boolean): number {
  if (!(c > 0)) return NaN;
  const distance = x - mu;
  if (distance <= 0 || c / distance === Infinity) return plain(0, log);
  return density(-0.5 * (c / distance), deviateAt(distance, c) / SQRT_2PI, distance, log);
}

export function levyTail(x: number, mu: number, c: number, upper: boolean, log: boolean): number {
  if (!(c > 0)) return NaN;
  return x <= mu ? certain(false, upper, log) : foldedTail(deviateAt(x - mu, c), !upper, log);
}

export function levyQuantile(p: number, mu: number, c: number, upper: boolean): number {
  if (!(c > 0 && isProbability(p))) return NaN;
  const root = upper ? erfinv(p) : erfcinv(p);
  return mu + (0.5 * c) / root / root;
}

export const levyMean = (mu: number, c: number): number => (c > 0 && mu === mu ? Infinity : NaN);
export const levyMedian = (mu: number, c: number): number => (c > 0 ? mu + 2.1981093383177326 * c : NaN);
export const levyMode = (mu: number, c: number): number => (c > 0 ? mu + c / 3 : NaN);
export const levyEntropy = (mu: number, c: number): number =>
  c > 0 && mu === mu ? Math.log(c) + 3.32448280139689 : NaN;

export default {
  title: 'the Lévy distribution',
  parameters: ['mu', 'c'],
  domain: '`mu` is the lower end of the support, and `c` the scale, which is positive.',
  members: {
    pdf: levyDensity,
    logpdf: levyDensity,
    cdf: levyTail,
    logcdf: levyTail,
    quantile: levyQuantile,
    mean: levyMean,
    median: levyMedian,
    mode: levyMode,
    variance: levyMean,
    stdev: levyMean,
    entropy: levyEntropy,
  },
  ctor: { name: 'Levy', requirements: ['number', 'positive'], defaults: [0, 1] },
  notes: {
    mean: 'It is Infinity.',
    variance: 'It is Infinity.',
    stdev: 'It is Infinity.',
  },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [1, 2],
    support: [1, Infinity],
    invalid: [[0, 0], [0, -1]],
    densities: [[1, 1, 2, 0]],
  },
} satisfies Definition;
