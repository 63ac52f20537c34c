// The inverses of the incomplete gamma and beta functions: first guesses, and the one iteration that refines them.
import { HUGE, TINY } from './elementary.js';
import { deviate } from './erf.js';
import { lnLeadingDivisor, setBetaTail } from './incomplete-beta.js';
import { lnFactorial, setGammaTail } from './incomplete-gamma.js';
import { readTail, tail } from './tail.js';

/** Halving the logarithm of the bracket reaches one ulp in 64 steps, and no other step is taken twice without gain. */
const MOST_STEPS = 200;

/** The first two derivatives of ln prefix by ln r, at the last point. */
const shape = { slope: 0.5, curvature: 0.5 };

/** Sets `tail` and `shape` at r. */
type Evaluate = (r: number, a: number, b: number) => void;

/**
 * The r at which a tail is p, at most 1/2. The density of ln r is log-concave, so the logarithm of a tail is concave in
 * ln r, and nearly straight or exponential. Householder's method of order four solves that, within a bracket.
 */
function invert(evaluate: Evaluate, a: number, b: number, p: number, upper: boolean, guess: number): number {
  const lnP = Math.log(p);
  let low = 1e-308;
  let high = 1e308;
  let r = guess > low ? Math.min(guess, high) : low;
  let lastGap = Infinity;
  for (let count = 0; count < MOST_STEPS; count++) {
    evaluate(r, a, b);
    const lnTail = readTail(upper, true);
    const gap = lnP - lnTail;
    if (gap === 0) break;
    if (gap > 0 === upper) high = r;
    else low = r;
    const hazard = upper === tail.isUpper ? tail.prefix / tail.factor : tail.prefix * Math.exp(tail.exponent - lnTail);
    const slope = upper ? -hazard : hazard;
    const newton = gap / slope;
    // The second and third derivatives over the first, in units of Newton's step.
    const second = (shape.slope - slope) * newton;
    const bend = shape.curvature * newton * newton;
    const third = second * (second - gap) + bend;
    const reach = Math.abs(newton) + Math.abs(second) + Math.sqrt(Math.abs(bend)) + Math.sqrt(Math.abs(second * gap));
    let step = newton;
    if (reach < 0.5) step *= (1 + second / 2) / (1 + second + third / 6);
    else if (second > -0.9 && second !== 0) step *= Math.log1p(second) / second;
    const next = Math.abs(step) < 1e-3 ? r + r * expm1Small(step) : r * Math.exp(step);
    if (Math.abs(newton) * reach ** 3 < 2e-16 || (next === r && Math.abs(gap) < 1e6)) return next;
    const isGain = next > low && next < high && Math.abs(gap) < 0.7 * lastGap;
    r = isGain ? next : high < 2 * low ? low + (high - low) / 2 : Math.sqrt(low) * Math.sqrt(high);
    lastGap = isGain ? Math.abs(gap) : Infinity;
    if (r <= low || r >= high) break;
  }
  return r;
}

function expm1Small(x: number): number {
  return x * (1 + x * (1 / 2 + x * (1 / 6 + x * (1 / 24))));
}

/** The logarithm of the lower tail, where p is the upper one or the lower. */
function lnLower(p: number, upper: boolean): number {
  return upper ? Math.log1p(-p) : Math.log(p);
}

function evaluateGamma(x: number, a: number): void {
  setGammaTail(x, a, x - a);
  shape.slope = a - x;
  shape.curvature = -x;
}

/** The logarithm of the x at which the first term of the series gives the tail. */
function lnFarGammaRoot(p: number, a: number, upper: boolean): number {
  return (lnLower(p, upper) + lnFactorial(a)) / a;
}

/** The cube root of a gamma variate is nearly normal (Wilson and Hilferty), but for the far ends. */
function gammaGuess(p: number, a: number, upper: boolean): number {
  if (a >= 1) {
    const root = 1 - 1 / (9 * a) + ((upper ? -1 : 1) * deviate(p)) / (3 * Math.sqrt(a));
    if (root > 0.7) return a * root * root * root;
  }
  const first = Math.exp(lnFarGammaRoot(p, a, upper));
  const ratio = first / (a + 1);
  if (a >= 1 || ratio < 0.4) return first * (1 + ratio * (1 + (ratio * (1.5 * a + 2.5)) / (a + 2)));
  // The upper tail is about x^a e^-x / ((x + 1 - a) Gamma(a)).
  const level = Math.log(a) - lnFactorial(a) - lnLower(p, !upper);
  const x = Math.max(level, 1);
  return Math.max(first, level + a * Math.log(x) - Math.log(x + 1 - a));
}

/** The x at which a tail of the gamma distribution is p, for p strictly between 0 and 1 and a finite, positive a. */
export function gammaRoot(p: number, a: number, rate: number, upper: boolean): number {
  if (p > 0.5) return gammaRoot(1 - p, a, rate, !upper);
  const guess = gammaGuess(p, a, upper);
  if (guess < 1e-17) return Math.exp(lnFarGammaRoot(p, a, upper) - Math.log(rate));
  // Beyond this the whole distribution lies within an ulp or so.
  return (a > 1e32 ? guess : invert(evaluateGamma, a, 0, p, upper, guess)) / rate;
}

export function gammaincinv(p: number, a: number, upper: boolean): number {
  if (!(p >= 0 && p <= 1 && a > 0 && a < Infinity)) return NaN;
  if (p === 0 || p === 1) return (p === 0) === upper ? Infinity : 0;
  return gammaRoot(p, a, 1, upper);
}

function evaluateBeta(odds: number, a: number, b: number): void {
  const y = 1 / (1 + odds);
  const x = odds * y;
  const shortfall = a * y - b * x;
  setBetaTail(x, y, a, b, shortfall);
  shape.slope = shortfall;
  shape.curvature = -(a + b) * x * y;
}

/** The logarithm of the x at which the first term of the series gives the tail. */
function lnFarBetaRoot(p: number, a: number, b: number, upper: boolean): number {
  return (lnLower(p, upper) + lnLeadingDivisor(a, b)) / a;
}

/** A guess at the odds, for a <= b. */
function oddsGuess(p: number, a: number, b: number, upper: boolean): number {
  if (a >= 1) {
    // Abramowitz and Stegun 26.5.22, unless the tail is too far out for the parameter on its side.
    const z = (upper ? 1 : -1) * deviate(p);
    if (z * z < 3 * (z > 0 ? a : b)) {
      const u = 1 / (2 * a - 1);
      const v = 1 / (2 * b - 1);
      const h = 2 / (u + v);
      const lambda = (z * z - 3) / 6;
      return (a / b) * Math.exp(2 * ((v - u) * (lambda + 5 / 6 - 2 / (3 * h)) - (z * Math.sqrt(h + lambda)) / h));
    }
  }
  if (b > 2 * a + 1) {
    // -ln y is nearly a gamma variate (Wise, 1950).
    const odds = Math.expm1(gammaGuess(p, a, upper) / (b + (a - 1) / 2));
    if (odds < 3) return odds;
  }
  // Otherwise the guess comes from the first term of the series at the nearer end.
  const lnX = lnFarBetaRoot(p, a, b, upper);
  const lnY = lnFarBetaRoot(p, b, a, !upper);
  const x = Math.exp(lnX);
  const y = Math.exp(lnY);
  const isLow = a < 1 ? x * (b + 1) < y * (a + 1) : upper === p > 0.5;
  return isLow ? x / Math.max(1 - x, 0.2) : Math.max(1 - y, 0.2) / y;
}

/**
 * The odds x / (1 - x) at which a tail of the beta distribution is p, for p strictly between 0 and 1. A result that
 * `isFarOdds` says only which end it is at, and `lnFarOdds` then has the value.
 */
export function betaOdds(p: number, a: number, b: number, upper: boolean): number {
  if (p > 0.5) return betaOdds(1 - p, a, b, !upper);
  if ((a === b && p === 0.5) || Math.min(a, b) > 1e40) return a / b;
  const guess = a <= b ? oddsGuess(p, a, b, upper) : 1 / oddsGuess(p, b, a, !upper);
  if (Math.min(a, b) > 1e32 || guess < 1e-300 || guess > 1e300) return guess;
  return invert(evaluateBeta, a, b, p, upper, guess);
}

/** The same, from a guess of the caller's that is far inside the range of doubles. */
export function betaOddsFrom(guess: number, p: number, a: number, b: number, upper: boolean): number {
  return p > 0.5 ? invert(evaluateBeta, a, b, 1 - p, !upper, guess) : invert(evaluateBeta, a, b, p, upper, guess);
}

export function isFarOdds(odds: number): boolean {
  return odds < TINY || odds > HUGE;
}

export function lnFarOdds(odds: number, p: number, a: number, b: number, upper: boolean): number {
  if (odds > 1 ? a > 1e270 : b > 1e270) return Math.log(odds);
  return odds > 1 ? -lnFarBetaRoot(p, b, a, !upper) : lnFarBetaRoot(p, a, b, upper);
}

export function betaincinv(p: number, a: number, b: number, upper: boolean): number {
  if (!(p >= 0 && p <= 1 && a > 0 && b > 0 && Math.min(a, b) < Infinity)) return NaN;
  if (p === 0 || p === 1) return (p === 0) === upper ? 1 : 0;
  if (a === Infinity || b === Infinity) return a > b ? 1 : 0;
  const odds = betaOdds(p, a, b, upper);
  if (odds < TINY) return Math.exp(lnFarOdds(odds, p, a, b, upper));
  return odds > 1 ? 1 - 1 / (1 + odds) : odds / (1 + odds);
}
