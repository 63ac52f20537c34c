// The moments of Y^(1 / k), where Y is exponential or beta(1, b): those of Weibull, of Frechet and of Kumaraswamy. For a
// large k the raw moments nearly agree, and the central ones would cancel. So these are written in the second, third and
// fourth differences of the raw moments' logarithms, which are found to full precision. Y is exponential if b is Infinity.
import { factorialln, gammaln, lnGammaRise, STIRLING_FROM, timesExp } from '@numlet/base-special';

/** The logarithm of the raw moment of order j. */
export function lnRawMoment(j: number, k: number, b: number): number {
  const t = j / k;
  if (b === Infinity) return t < -0.5 ? gammaln((k + j) / k) : factorialln(t);
  return t < b ? factorialln(t) - lnGammaRise(1 + b, t) : factorialln(b) - lnGammaRise(1 + t, b);
}

const TERMS = 8;

/** The series of (s / 2) / sinh(s / 2), in s^2. */
// biome-ignore format: a row of coefficients
const COSECH = [
  1, -1 / 24, 7 / 5760, -31 / 967680, 127 / 154828800, -73 / 3503554560, 1414477 / 2678117105664000,
  -8191 / 612141052723200,
];

/** The series of (sinh(s / 2) / (s / 2))^order, in s^2, for the orders 2, 3 and 4 in turn. */
const SINH_POWERS: Float64Array = /* @__PURE__ */ (() => {
  const factorial = (n: number): number => (n > 1 ? n * factorial(n - 1) : 1);
  const sums = [() => 2, (n: number) => 2 * 1.5 ** n - 6 * 0.5 ** n, (n: number) => 2 * 2 ** n - 8];
  return new Float64Array(3 * TERMS).map((_, i) => {
    const row = Math.floor(i / TERMS);
    const power = row + 2 + 2 * (i % TERMS);
    return sums[row](power) / factorial(power);
  });
})();

/** The product whose logarithm is that difference of ln x, less 1. */
function differenceOfLog(order: number, x: number, h: number): number {
  const u = h / (x + (order === 2 ? h : 2 * h));
  const t = u * u;
  if (order === 2) return -t;
  if (order === 3) return (t * u * (2 * x + 3 * h)) / x;
  const square = (1 - t) * (1 - t);
  return (-t * t * (6 - t * (4 - t))) / (square * square);
}

/** A forward difference of ln Gamma at z, for a step h of at most 1/4 in size: the recurrence, then Stirling's series. */
function differenceOfLnGamma(order: number, z: number, h: number): number {
  let growth = 0;
  let x = z;
  for (; x < STIRLING_FROM + 1; x++) growth += differenceOfLog(order, x, h) * (1 + growth);
  const r = 1 / (x - 0.5 + 0.5 * order * h);
  let sum = 0;
  let weight = order === 4 ? 2 : 1;
  for (let m = 0; m < TERMS; m++) {
    let coefficient = 0;
    for (let j = m; j >= 0; j--)
      coefficient = coefficient * (h * h) + SINH_POWERS[(order - 2) * TERMS + j] * COSECH[m - j];
    sum += weight * coefficient;
    weight *= (order + 2 * m - 1) * (order + 2 * m) * (r * r);
  }
  let lead = h * h * r;
  for (let i = 2; i < order; i++) lead *= -h * r;
  return lead * sum - Math.log1p(growth);
}

/** A forward difference of the raw moments' logarithms. */
function difference(order: number, k: number, b: number): number {
  // Up to here the plain differences keep enough digits.
  const plainTo = b < Infinity ? 4 : order === 2 ? 64 : 8;
  if (Math.abs(k) > plainTo)
    return differenceOfLnGamma(order, 1, 1 / k) - (b < Infinity ? differenceOfLnGamma(order, 1 + b, 1 / k) : 0);
  const first = lnRawMoment(1, k, b);
  const second = lnRawMoment(2, k, b);
  if (order === 2) return second - 2 * first;
  const third = lnRawMoment(3, k, b);
  return order === 3 ? third - 3 * (second - first) : lnRawMoment(4, k, b) - 4 * (third + first) + 6 * second;
}

/** The variance over the second raw moment. */
const varianceShare = (k: number, b: number): number => -Math.expm1(-difference(2, k, b));

export function powerVariance(scale: number, k: number, b: number): number {
  const share = scale * varianceShare(k, b);
  const lnSecond = lnRawMoment(2, k, b);
  return Math.abs(lnSecond) < 300 ? scale * share * Math.exp(lnSecond) : powerStdev(scale, k, b) ** 2;
}

export function powerStdev(scale: number, k: number, b: number): number {
  return timesExp(scale * Math.sqrt(varianceShare(k, b)), 0.5 * lnRawMoment(2, k, b));
}

/** Beyond this the skewness and the kurtosis have the digits of their limits, and the differences would underflow. */
const LARGEST_SHAPE = 1e20;

const limited = (k: number): number => Math.max(-LARGEST_SHAPE, Math.min(k, LARGEST_SHAPE));

export function powerSkewness(k: number, b: number): number {
  const second = difference(2, limited(k), b);
  const third = difference(3, limited(k), b);
  if (second > 0.5) {
    const r = Math.exp(-second);
    return (Math.exp(1.5 * second + third) - Math.sqrt(r) * (3 - 2 * r)) / ((1 - r) * Math.sqrt(1 - r));
  }
  const u = Math.expm1(second);
  return (u * u * (3 + u) + (1 + u) * (1 + u) * (1 + u) * Math.expm1(third)) / (u * Math.sqrt(u));
}

export function powerKurtosis(k: number, b: number): number {
  const second = difference(2, limited(k), b);
  const third = difference(3, limited(k), b);
  const fourth = difference(4, limited(k), b);
  if (second > 0.5) {
    const r = Math.exp(-second);
    const high = Math.exp(second + third) * (Math.exp(3 * (second + third) + fourth) - 4);
    return (high + r * (6 - 3 * r)) / ((1 - r) * (1 - r)) - 3;
  }
  const u = Math.expm1(second);
  const v = Math.expm1(third);
  const growth = u * (3 + u * (3 + u));
  const square = (1 + v) * (1 + v);
  const late = square * square * Math.expm1(fourth) + v * v * (6 + v * (4 + v));
  return u * (16 + u * (15 + u * (6 + u))) + ((1 + growth) * ((1 + growth) * late + 4 * v * growth)) / (u * u);
}
