import { checkChoice, checkNumber, rangeError } from '@numlet/base-check';
import { borrowedNumbersOf, checkEach, checkPaired } from '@numlet/base-inference';
import binomial from '@numlet/stats-base-dists-binomial-pmf';
import hypergeometric from '@numlet/stats-base-dists-hypergeometric-pmf';
import poisson from '@numlet/stats-base-dists-poisson-pmf';

/** The failures before the r-th success. Its masses come in turn, as r need not be an integer. */
function negativeBinomial(r: number, p: number): (k: number) => number {
  let logMass = r > 0 && p > 0 && p <= 1 ? r * Math.log(p) : NaN;
  return (k) => Math.exp(k > 0 ? (logMass += Math.log(((1 - p) * (r + k - 1)) / k)) : logMass);
}

/** Each takes the parameters, and gives the mass function, which is called for 0, 1, 2 and so on. */
const MASSES = {
  bernoulli: (p: number) => (k: number) => binomial(k, 1, p),
  binomial: (n: number, p: number) => (k: number) => binomial(k, n, p),
  'discrete-uniform': (a: number, b: number) => (k: number) =>
    Number.isInteger(a) && Number.isInteger(b) && a <= b ? +(k >= a && k <= b) / (b - a + 1) : NaN,
  geometric: (p: number) => negativeBinomial(1, p),
  hypergeometric: (N: number, K: number, n: number) => (k: number) => hypergeometric(k, N, K, n),
  'negative-binomial': negativeBinomial,
  poisson: (lambda: number) => (k: number) => poisson(k, lambda),
};

export type Masses = typeof MASSES;

/** A share of the probability below this is the rounding of a sum that is 1. */
const NEGLIGIBLE = 1e-12;

/** The expected frequencies of 0 to cells - 1, and then that of all other values, if those can occur. */
export function expectedByName(name: string, parameters: unknown[], cells: number, total: number): number[] {
  checkChoice('chi2gof', 'the name y', name, Object.keys(MASSES));
  const make = MASSES[name as keyof Masses] as (...parameters: unknown[]) => (k: number) => number;
  if (parameters.length !== make.length)
    throw new TypeError(`chi2gof: ${name} takes ${make.length} parameters, but got ${parameters.length}`);
  for (const parameter of parameters) checkNumber('chi2gof', `a parameter of ${name}`, parameter);
  const mass = make(...parameters);
  const expected: number[] = [];
  let rest = 1;
  for (let k = 0; k < cells; k++) {
    const chance = mass(k);
    expected.push(total * chance);
    rest -= chance;
  }
  if (Number.isNaN(rest)) throw new RangeError(`chi2gof: ${parameters.join(', ')} are not valid parameters of ${name}`);
  if (rest > NEGLIGIBLE) expected.push(total * rest);
  return expected;
}

/** Frequencies may have been rounded for print, and probabilities to float32. */
export function expectedByList(y: unknown, cells: number, total: number): number[] {
  const given = checkEach(
    'chi2gof',
    'y',
    borrowedNumbersOf('chi2gof', 'y', y, 0),
    'a non-negative number',
    0,
    Infinity,
  );
  checkPaired('chi2gof', 'y', given, cells);
  let sum = 0;
  for (let k = 0; k < cells; k++) sum += given[k];
  const scale = Math.abs(sum - 1) <= 1e-6 ? total : 1;
  if (Math.abs(scale * sum - total) > 0.01 * total)
    throw rangeError('chi2gof', 'the sum of y', `1, or that of x, ${total}`, sum);
  const expected = new Array<number>(cells);
  for (let k = 0; k < cells; k++) expected[k] = scale * given[k];
  return expected;
}
