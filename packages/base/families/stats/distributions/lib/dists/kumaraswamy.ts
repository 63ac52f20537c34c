import { certain, lnRatio, TINY } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { hazardAt, tailOfHazard } from '../hazard.js';
import { lnRawMoment, powerKurtosis, powerSkewness, powerStdev, powerVariance } from '../power-moments.js';
import { density, isPositive, isProbability, plain } from '../shared.js';

const isValid = (a: number, b: number): boolean => isPositive(a) && isPositive(b);

/** ln(1 - y), where y is x^a. */
const lnRest = (y: number, x: number, a: number): number =>
  y < 0.5 ? Math.log1p(-y) : Math.log(-Math.expm1(a * Math.log(x)));

export function kumaraswamyDensity(x: number, a: number, b: number, log: boolean): number {
  if (!(isValid(a, b) && x === x)) return NaN;
  if (x <= 0 || x >= 1) return plain(0, log);
  const y = x ** a;
  const exponent = (b - 1) * lnRest(y, x, a);
  return y > TINY ? density(exponent, a * b * y, x, log) : density(exponent + (a - 1) * Math.log(x), a, 1 / b, log);
}

export function kumaraswamyTail(x: number, a: number, b: number, upper: boolean, log: boolean): number {
  if (!isValid(a, b)) return NaN;
  if (x <= 0 || x >= 1) return certain(x > 0, upper, log);
  const y = x ** a;
  if (y > TINY && b * y > TINY) return tailOfHazard(-b * lnRest(y, x, a), upper, log);
  const lnHazard = Math.log(b) + (y > TINY ? Math.log(-lnRest(y, x, a)) : a * Math.log(x));
  return log && !upper && lnHazard < -40 ? lnHazard : tailOfHazard(Math.exp(lnHazard), upper, log);
}

/** The x at which the upper tail is e^-hazard. */
function atHazard(hazard: number, a: number, b: number): number {
  const share = hazard / b;
  if (share > Math.LN2) return Math.exp(Math.log1p(-Math.exp(-share)) / a);
  return share > TINY ? (-Math.expm1(-share)) ** (1 / a) : Math.exp(lnRatio(hazard, b) / a);
}

export function kumaraswamyQuantile(p: number, a: number, b: number, upper: boolean): number {
  return isValid(a, b) && isProbability(p) ? atHazard(hazardAt(p, upper), a, b) : NaN;
}

export const kumaraswamyMean = (a: number, b: number): number => (isValid(a, b) ? Math.exp(lnRawMoment(1, a, b)) : NaN);
export const kumaraswamyMedian = (a: number, b: number): number => (isValid(a, b) ? atHazard(Math.LN2, a, b) : NaN);
export const kumaraswamyMode = (a: number, b: number): number =>
  a >= 1 && b >= 1 ? Math.exp(-Math.log1p((a * (b - 1)) / (a - 1)) / a) : NaN;
export const kumaraswamyVariance = (a: number, b: number): number => (isValid(a, b) ? powerVariance(1, a, b) : NaN);
export const kumaraswamyStdev = (a: number, b: number): number => (isValid(a, b) ? powerStdev(1, a, b) : NaN);
export const kumaraswamySkewness = (a: number, b: number): number => (isValid(a, b) ? powerSkewness(a, b) : NaN);
export const kumaraswamyKurtosis = (a: number, b: number): number => (isValid(a, b) ? powerKurtosis(a, b) : NaN);

export default {
  title: "Kumaraswamy's distribution",
  parameters: ['a', 'b'],
  domain: 'The shapes `a` and `b` are positive and finite. The support is from 0 to 1.',
  members: {
    pdf: kumaraswamyDensity,
    logpdf: kumaraswamyDensity,
    cdf: kumaraswamyTail,
    logcdf: kumaraswamyTail,
    quantile: kumaraswamyQuantile,
    mean: kumaraswamyMean,
    median: kumaraswamyMedian,
    mode: kumaraswamyMode,
    variance: kumaraswamyVariance,
    stdev: kumaraswamyStdev,
    skewness: kumaraswamySkewness,
    kurtosis: kumaraswamyKurtosis,
  },
  ctor: { name: 'Kumaraswamy', requirements: ['positive', 'positive'], defaults: [1, 1] },
  notes: {
    mode: 'It is NaN if a shape is below 1, or if both are 1.',
  },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [3, 2],
    support: [0, 1],
    invalid: [[0, 1], [1, 0]],
    densities: [[0, 0.5, 1, 0], [1, 1, 0.5, 0]],
  },
} satisfies Definition;
