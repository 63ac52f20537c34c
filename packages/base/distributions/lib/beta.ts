// The beta distribution, and F and Student's t, which are its odds on other scales.
import {
  betaincinv,
  betaln,
  betaOdds,
  certain,
  gamma1p,
  HUGE,
  incompleteBeta,
  isFarOdds,
  lnFarOdds,
  lnRatio,
  readTail,
  SQRT_2PI,
  STIRLING_FROM,
  scaledBeta,
  setBetaKernel,
  setBetaTail,
  setFarBetaTail,
  shortfallOf,
  TINY,
  tail,
} from '@numlet/base-special';
import { atOrigin, density, endOf, isPositive, isProbability, plain } from './shared.js';

export function betaDensity(x: number, a: number, b: number, log: boolean): number {
  if (!(isPositive(a) && isPositive(b) && x === x)) return NaN;
  if (x <= 0 || x >= 1) return x === 0 ? atOrigin(a, b, log) : x === 1 ? atOrigin(b, a, log) : plain(0, log);
  if (a + b === Infinity) {
    setBetaKernel(x, 1 - x, a / 2, b / 2, shortfallOf(x, a / 2, b / 2));
    return density(2 * tail.exponent, Math.SQRT2 * tail.kernel, x * (1 - x), log);
  }
  const isSmall = Math.max(a, b) < STIRLING_FROM;
  if (isSmall || x < TINY) {
    const exponent = (a - 1) * Math.log(x) + (b - 1) * Math.log1p(-x);
    if (isSmall) return density(exponent, (a / (a + b)) * b, scaledBeta(a, b), log);
    return density(exponent - betaln(a, b), 1, 1, log);
  }
  setBetaKernel(x, 1 - x, a, b, shortfallOf(x, a, b));
  return density(tail.exponent, tail.kernel, x * (1 - x), log);
}

export function betaTail(x: number, a: number, b: number, upper: boolean, log: boolean): number {
  if (!(isPositive(a) && isPositive(b) && x === x)) return NaN;
  return x <= 0 || x >= 1 ? certain(x > 0, upper, log) : incompleteBeta(x, a, b, upper, log);
}

export function betaQuantile(p: number, a: number, b: number, upper: boolean): number {
  return isPositive(a) && isPositive(b) ? betaincinv(p, a, b, upper) : NaN;
}

/** Half the degrees of freedom, but never 0. More than 1e100 of them, up to Infinity, give the same digits. */
const shapeOf = (freedom: number): number => Math.min(freedom, 1e100) / 2 || freedom;

/** x a / b, even where a / b is out of range. */
function timesRatio(x: number, a: number, b: number): number {
  const ratio = a / b;
  return ratio > TINY && ratio < HUGE ? x * ratio : Math.exp(Math.log(x) + lnRatio(a, b));
}

/** Sets the tail of the beta distribution at odds that are out of range, given by their logarithm. */
function setFarOddsTail(lnOdds: number, a: number, b: number): void {
  if (lnOdds < 0) setFarBetaTail(false, lnOdds, a, b);
  else setFarBetaTail(true, -lnOdds, b, a);
}

/** Sets the tail of F with 2a and 2b degrees of freedom, or only its kernel. */
function setFTail(f: number, a: number, b: number, set: typeof setBetaTail): void {
  const odds = timesRatio(f, a, b);
  if (odds > TINY && odds < HUGE) {
    const y = 1 / (1 + odds);
    set(odds * y, y, a, b, a * (y * (1 - f)));
  } else {
    setFarOddsTail(Math.log(f) + lnRatio(a, b), a, b);
  }
}

export function fDensity(x: number, d1: number, d2: number, log: boolean): number {
  if (!(d1 > 0 && d2 > 0 && x === x)) return NaN;
  if (!isPositive(x)) return x === 0 ? atOrigin(d1 / 2, 1, log) : plain(0, log);
  setFTail(x, shapeOf(d1), shapeOf(d2), setBetaKernel);
  return density(tail.exponent, tail.kernel, x, log);
}

export function fTail(x: number, d1: number, d2: number, upper: boolean, log: boolean): number {
  if (!(d1 > 0 && d2 > 0 && x === x)) return NaN;
  if (!isPositive(x)) return certain(x > 0, upper, log);
  setFTail(x, shapeOf(d1), shapeOf(d2), setBetaTail);
  return readTail(upper, log);
}

export function fQuantile(p: number, d1: number, d2: number, upper: boolean): number {
  if (!(d1 > 0 && d2 > 0 && isProbability(p))) return NaN;
  if (p === 0 || p === 1) return endOf(p, upper, 0, Infinity);
  const a = shapeOf(d1);
  const b = shapeOf(d2);
  const odds = betaOdds(p, a, b, upper);
  return isFarOdds(odds) ? Math.exp(lnFarOdds(odds, p, a, b, upper) + lnRatio(b, a)) : timesRatio(odds, b, a);
}

export function tDensity(x: number, v: number, log: boolean): number {
  if (!(v > 0)) return NaN;
  const b = shapeOf(v);
  const odds = (0.5 * x * x) / b;
  const exponent = -(b + 0.5) * (odds < HUGE ? Math.log1p(odds) : 2 * Math.log(Math.abs(x)) - Math.log(2 * b));
  if (b < 12) return density(exponent, gamma1p(b + 0.5) * Math.sqrt(b), gamma1p(b) * (b + 0.5) * SQRT_2PI, log);
  // ln(Gamma(b + 1/2) / (Gamma(b) sqrt b)), from DLMF 5.11.8.
  const r = 1 / b;
  const t = r * r;
  const series = r * (1 / 8 - t * (1 / 192 - t * (1 / 640 - t * (17 / 14336 - t * (31 / 18432 - t * (691 / 180224))))));
  return density(exponent - series, 1 / SQRT_2PI, 1, log);
}

export function tTail(x: number, v: number, upper: boolean, log: boolean): number {
  if (!(v > 0 && x === x)) return NaN;
  if (Math.abs(x) === Infinity) return certain(x > 0, upper, log);
  if (Math.abs(x) < 1e-17) return plain(0.5, log);
  // The square is F with 1 and v degrees of freedom, and its upper tail is both of those of t.
  const b = shapeOf(v);
  if (x * x < Infinity) setFTail(x * x, 0.5, b, setBetaTail);
  else setFarOddsTail(2 * Math.log(Math.abs(x)) - Math.log(2 * b), 0.5, b);
  if (x > 0 === upper) return log ? readTail(true, true) - Math.LN2 : 0.5 * readTail(true, false);
  const small = 0.5 * readTail(true, false);
  return log ? Math.log1p(0 - small) : 1 - small;
}

export function tQuantile(p: number, v: number, upper: boolean): number {
  if (!(v > 0 && isProbability(p))) return NaN;
  if (p === 0.5) return 0;
  const both = 2 * Math.min(p, 1 - p);
  const sign = p > 0.5 === upper ? -1 : 1;
  if (both === 0) return sign * Infinity;
  const b = shapeOf(v);
  const odds = betaOdds(both, 0.5, b, true);
  if (isFarOdds(odds)) return sign * Math.exp(0.5 * (lnFarOdds(odds, both, 0.5, b, true) + Math.log(2 * b)));
  return sign * Math.sqrt(2 * b * odds);
}
