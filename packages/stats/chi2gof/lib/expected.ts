import { checkChoice, checkNumber, rangeError } from '@numlet/base-check';
import { binomialMass, hypergeometricMass, poissonMass } from '@numlet/base-distributions';
import { borrowedNumbersOf, checkEach, checkPaired } from '@numlet/base-inference';
import { scalarOf } from '@numlet/base-input';

/** The failures before the r-th success. Its masses come in turn, as r need not be an integer. */
function negativeBinomial(r: number, p: number): (k: number) => number {
  let logMass = r > 0 && p > 0 && p <= 1 ? r * Math.log(p) : NaN;
  return (k) => Math.exp(k > 0 ? (logMass += Math.log(((1 - p) * (r + k - 1)) / k)) : logMass);
}

/** Each takes the parameters, and gives the mass function, which is called for 0, 1, 2 and so on. */
const MASSES = {
  bernoulli: (p: number) => (k: number) => binomialMass(k, 1, p, false),
  binomial: (n: number, p: number) => (k: number) => binomialMass(k, n, p, false),
  'discrete-uniform': (a: number, b: number) => (k: number) =>
    Number.isInteger(a) && Number.isInteger(b) && a <= b ? +(k >= a && k <= b) / (b - a + 1) : NaN,
  geometric: (p: number) => negativeBinomial(1, p),
  hypergeometric: (N: number, K: number, n: number) => (k: number) => hypergeometricMass(k, N, K, n, false),
  'negative-binomial': negativeBinomial,
  poisson: (lambda: number) => (k: number) => poissonMass(k, lambda, false),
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
  parameters = parameters.map(scalarOf);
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

/** Frequencies or probabilities, which may have been rounded for print, scaled to the total of the counts. */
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
  if (Math.abs(sum - 1) > 0.01 && Math.abs(sum - total) > 0.01 * total)
    throw rangeError('chi2gof', 'the sum of y', `1, or that of x, ${total}`, sum);
  // A sum that is 1 but for its own rounding must not disturb the frequencies.
  if (Math.abs(sum - 1) < 1e-14) sum = 1;
  const expected = new Array<number>(cells);
  for (let k = 0; k < cells; k++) expected[k] = sum === total ? given[k] : total * (given[k] / sum);
  return expected;
}
