// A table of 2 by 2. Given its totals, the first cell is hypergeometric; with an odds ratio, Fisher's noncentral form of that.
import { hypergeometricMass, hypergeometricTail } from '@numlet/base-distributions';
import type { Alternative } from '@numlet/base-inference';
import { risingRoot } from '@numlet/base-solving';

export type Cells = readonly [a: number, b: number, c: number, d: number];

/** Tables whose log-probabilities are this near count as equally likely, as rounding may part them. */
export const TIE = 1e-10;

/** The first integer from `low` to `high` at which a condition starts to hold, or `high` + 1. */
function firstWhere(low: number, high: number, holds: (k: number) => boolean): number {
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (holds(middle)) high = middle - 1;
    else low = middle + 1;
  }
  return low;
}

export function fourfoldPValue([a, b, c, d]: Cells, alternative: Alternative): number {
  const [total, row, column] = [a + b + c + d, a + b, a + c];
  if (Math.min(a, d) + Math.min(b, c) === 0) return 1;
  const upTo = (k: number): number => hypergeometricTail(k, total, row, column, false, false);
  const from = (k: number): number => hypergeometricTail(k - 1, total, row, column, true, false);
  if (alternative !== 'two-sided') return alternative === 'less' ? upTo(a) : from(a);
  const logMass = (k: number): number => hypergeometricMass(k, total, row, column, true);
  const level = logMass(a) + TIE;
  const mode = Math.floor(((row + 1) * (column + 1)) / (total + 2));
  if (logMass(mode) <= level) return 1;
  const firstLikelier = firstWhere(a - Math.min(a, d), mode, (k) => logMass(k) > level);
  const firstBeyond = firstWhere(mode, a + Math.min(b, c), (k) => logMass(k) <= level);
  return Math.min(upTo(firstLikelier - 1) + from(firstBeyond), 1);
}

/** At an odds ratio: the mean excess of the first cell over a, and the probability that it is at least a. */
function noncentral([a, b, c, d]: Cells, ratio: number, negligible: number): { excess: number; upper: number } {
  // The probability of a + k + 1 over that of a + k.
  const rise = (k: number): number => (ratio * (b - k) * (c - k)) / ((a + k + 1) * (d + k + 1));
  const [least, most] = [-Math.min(a, d), Math.min(b, c)];
  const mode = firstWhere(least, most - 1, (k) => rise(k) < 1);
  let [total, excess, upper] = [0, 0, 0];
  const add = (k: number, weight: number): void => {
    total += weight;
    excess += k * weight;
    if (k >= 0) upper += weight;
  };
  add(mode, 1);
  for (let k = mode, weight = 1; k < most && weight > negligible; k++) add(k + 1, (weight *= rise(k)));
  for (let k = mode - 1, weight = 1; k >= least && weight > negligible; k--) add(k, (weight /= rise(k)));
  return { excess: excess / total, upper: upper / total };
}

/** The odds ratio at which a function of it rises through 0, sought from the sample's own. */
function solve([a, b, c, d]: Cells, f: (ratio: number) => number): number {
  const start = Math.log(((a + 0.5) * (d + 0.5)) / ((b + 0.5) * (c + 0.5)));
  const stderr = Math.sqrt([a, b, c, d].reduce((sum, count) => sum + 1 / (count + 0.5), 0));
  // Measured from the start, so that the search ends at the precision of the ratio.
  const ratioAt = (x: number): number => Math.exp(start + (x - 1));
  return ratioAt(risingRoot((x) => f(ratioAt(x)), 1, stderr));
}

/** The conditional maximum-likelihood estimate of the odds ratio. */
export function estimateOf(cells: Cells): number {
  const [a, b, c, d] = cells;
  if (a * d === 0 || b * c === 0) return (a * d) / (b * c);
  return solve(cells, (ratio) => noncentral(cells, ratio, 1e-20).excess);
}

/** The odds ratio below which so large a first cell has a probability under p. */
export function lowerLimitOf(cells: Cells, p: number): number {
  if (cells[0] * cells[3] === 0 || p === 0) return 0;
  if (p === 1) return Infinity;
  return solve(cells, (ratio) => noncentral(cells, ratio, 1e-20 * p).upper - p);
}
