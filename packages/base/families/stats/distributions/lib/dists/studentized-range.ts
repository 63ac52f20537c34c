import { certain, deviate, gamma1p, STIRLING_FROM, scaledFactorial } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { lnIntegral } from '../quadrature.js';
import { lnRangeTail, middleRange } from '../range.js';
import { expRest } from '../series.js';
import { eitherTail, endOf, isCount, isPositive, isProbability } from '../shared.js';
import { solveTail } from '../solve.js';

const isValid = (r: number, v: number, nranges: number): boolean =>
  r >= 2 && r < Infinity && v >= 2 && isCount(nranges) && nranges > 0;

/** Beyond this many degrees of freedom the estimate is exact to all the digits that show. */
const MOST_FREEDOM = 1e20;

/** What the integrand needs beside the parameters. */
const wanted = { lnX: 0.5, lnMiddle: 0.5, upper: false };

/** At the range e^lnW: its tail, times the density of the estimate's logarithm over the greatest such density. */
function lnIntegrand(lnW: number, r: number, v: number, nranges: number): number {
  const t = 2 * (lnW - wanted.lnX);
  return lnRangeTail(lnW, r, nranges, wanted.lnMiddle, wanted.upper) - 0.5 * v * t * t * expRest(t);
}

/** The logarithm of one tail, by the integral over the estimate. */
function lnTailAt(x: number, r: number, v: number, nranges: number, upper: boolean): number {
  const middle = middleRange(r);
  wanted.lnX = Math.log(x);
  wanted.lnMiddle = Math.log(middle);
  wanted.upper = upper;
  if (v > MOST_FREEDOM) return lnRangeTail(wanted.lnX, r, nranges, wanted.lnMiddle, upper);
  // Far out, it is a small estimate that makes the statistic large, and not a large range.
  const guess = upper ? Math.min(wanted.lnX, Math.log(middle + Math.sqrt(2 * v))) : wanted.lnX;
  const a = v / 2;
  const scaled = a < STIRLING_FROM ? (gamma1p(a) * Math.exp(a)) / a ** a : scaledFactorial(a);
  return Math.min(Math.log(v / scaled) + lnIntegral(lnIntegrand, guess, 1 / Math.sqrt(v), r, v, nranges), 0);
}

export function studentizedRangeTail(
  x: number,
  r: number,
  v: number,
  nranges: number,
  upper: boolean,
  log: boolean,
): number {
  if (!(isValid(r, v, nranges) && x === x)) return NaN;
  if (!isPositive(x)) return certain(x > 0, upper, log);
  let isAbove = x > middleRange(r);
  let lnTail = lnTailAt(x, r, v, nranges, isAbove);
  // A tail near 1 has too few digits to give the other.
  if (lnTail > -0.1) {
    isAbove = !isAbove;
    lnTail = lnTailAt(x, r, v, nranges, isAbove);
  }
  return log && isAbove === upper ? lnTail : eitherTail(Math.exp(lnTail), isAbove === upper, log);
}

export function studentizedRangeQuantile(p: number, r: number, v: number, nranges: number, upper: boolean): number {
  if (!(isValid(r, v, nranges) && isProbability(p))) return NaN;
  if (p === 0 || p === 1) return endOf(p, upper, 0, Infinity);
  const small = Math.min(p, 1 - p);
  const isAbove = upper !== p > 0.5;
  const guess =
    middleRange(r) * (isAbove ? (1 - 0.25 * deviate(small)) * (2 * small) ** (-0.5 / v) : (2 * small) ** (1 / (r - 1)));
  return solveTail(lnTailAt, small, isAbove, guess, r, v, nranges);
}

export default {
  title: 'the studentised range',
  parameters: ['r', 'v', 'nranges'],
  domain: [
    'It is the range of `r` normal values, over an estimate of their standard deviation with `v` degrees of',
    'freedom. Both are at least 2, and `v` may be Infinity. With `nranges`, a positive integer that defaults to',
    '1, it is the largest of that many ranges.',
  ],
  optional: 1,
  members: {
    cdf: studentizedRangeTail,
    quantile: studentizedRangeQuantile,
  },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [3, 10, 1],
    support: [0, Infinity],
    invalid: [[1, 10, 1], [3, 1, 1], [3, 10, 0], [3, 10, 1.5]],
  },
} satisfies Definition;
