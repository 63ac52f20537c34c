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

/** A forward difference of the raw moments' logarithms, for a large k. */
function seriesDifference(order: number, k: number, b: number): number {
  return differenceOfLnGamma(order, 1, 1 / k) - (b < Infinity ? differenceOfLnGamma(order, 1 + b, 1 / k) : 0);
}

/** The forward differences that were found last, and the logarithm of the second raw moment if they needed it. */
const found = { second: 0.5, third: 0.5, fourth: 0.5, lnSecond: 0.5 };

/** Finds the differences up to an order. They share their raw moments. */
function findDifferences(order: number, k: number, b: number): void {
  // Up to these shapes the plain differences keep enough digits.
  const isSecondPlain = Math.abs(k) <= (b < Infinity ? 4 : 64);
  const areAllPlain = Math.abs(k) <= (b < Infinity ? 4 : 8);
  const first = isSecondPlain ? lnRawMoment(1, k, b) : NaN;
  const second = isSecondPlain || order === 2 ? lnRawMoment(2, k, b) : NaN;
  found.lnSecond = second;
  found.second = isSecondPlain ? second - 2 * first : seriesDifference(2, k, b);
  if (order === 2) return;
  const third = areAllPlain ? lnRawMoment(3, k, b) : NaN;
  found.third = areAllPlain ? third - 3 * (second - first) : seriesDifference(3, k, b);
  if (order === 3) return;
  found.fourth = areAllPlain ? lnRawMoment(4, k, b) - 4 * (third + first) + 6 * second : seriesDifference(4, k, b);
}

/** The variance over the second raw moment. */
const varianceShare = (): number => -Math.expm1(-found.second);

export function powerVariance(scale: number, k: number, b: number): number {
  findDifferences(2, k, b);
  if (Math.abs(found.lnSecond) < 300) return scale * (scale * varianceShare()) * Math.exp(found.lnSecond);
  return powerStdev(scale, k, b) ** 2;
}

export function powerStdev(scale: number, k: number, b: number): number {
  findDifferences(2, k, b);
  return timesExp(scale * Math.sqrt(varianceShare()), 0.5 * found.lnSecond);
}

/** Beyond this the skewness and the kurtosis have the digits of their limits, and the differences would underflow. */
const LARGEST_SHAPE = 1e20;

const limited = (k: number): number => Math.max(-LARGEST_SHAPE, Math.min(k, LARGEST_SHAPE));

export function powerSkewness(k: number, b: number): number {
  findDifferences(3, limited(k), b);
  const { second, third } = found;
  if (second > 0.5) {
    const r = Math.exp(-second);
    return (Math.exp(1.5 * second + third) - Math.sqrt(r) * (3 - 2 * r)) / ((1 - r) * Math.sqrt(1 - r));
  }
  const u = Math.expm1(second);
  return (u * u * (3 + u) + (1 + u) * (1 + u) * (1 + u) * Math.expm1(third)) / (u * Math.sqrt(u));
}

export function powerKurtosis(k: number, b: number): number {
  findDifferences(4, limited(k), b);
  const { second, third, fourth } = found;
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
