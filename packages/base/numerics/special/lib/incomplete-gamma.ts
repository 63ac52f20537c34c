// The incomplete gamma functions, on the regions of Gil, Segura and Temme (2012).
import { deviance, NEARLY_0, timesExp } from './elementary.js';
import { gamma1p, gammaPositive, lnGamma1p, lnGammaPositive, STIRLING_FROM, scaledFactorial } from './gamma.js';
import { certain, expandUniformly, readTail, setLogTail, tail, uniformSeries } from './tail.js';

const EPSILON = 1e-16;
const UNIFORM_FROM = 12;
const UNIFORM_ORDER = 26;
const UNIFORM = /* @__PURE__ */ uniformSeries(/* @__PURE__ */ new Float64Array(27), UNIFORM_ORDER, 1, 0);

/** ln Gamma(1 + a), for a >= 0. */
export function lnFactorial(a: number): number {
  return a < 1.5 ? lnGamma1p(a) : lnGammaPositive(a + 1);
}

/** Sets the tail for an x so small that the first term of the series is all of it. */
export function setFarGammaTail(lnX: number, a: number): void {
  setLogTail(false, a * lnX - lnFactorial(a), a);
}

/** For a small a the lower tail is near 1, so its logarithm is summed, from DLMF 8.7.1. */
function setSmallShapeTail(x: number, a: number): void {
  let sum = 0;
  for (let n = 1, term = -x; Math.abs(term) > EPSILON; n++, term *= -x / n) sum += term / (a + n);
  setLogTail(false, a * Math.log(x) - lnGamma1p(a) + Math.log1p(a * sum), (a * Math.exp(-x)) / (1 + a * sum));
}

/** The lower tail over the prefix, by DLMF 8.11.4. Two terms share a test. */
function lowerSeries(x: number, a: number): number {
  let sum = 1;
  for (let n = a + 1, term = 1; term > EPSILON * sum; n += 2) {
    const first = term * (x / n);
    term = first * (x / (n + 1));
    sum += first + term;
  }
  return sum / a;
}

/** The upper tail over the prefix, by Legendre's fraction, scaled by its first term so that nothing overflows. */
function upperFraction(a: number, excess: number): number {
  const scale = 1 / (excess + 1);
  let top = 1;
  let bottom = 1;
  let lastTop = 0;
  let lastBottom = 1;
  // The determinant of the last two convergents gives their difference with no cancellation.
  for (let n = 1, determinant = 1; Math.abs(determinant) > EPSILON * top * lastBottom; n++) {
    const numerator = n * scale * ((a - n) * scale);
    const denominator = 1 + 2 * n * scale;
    const nextTop = denominator * top + numerator * lastTop;
    const nextBottom = denominator * bottom + numerator * lastBottom;
    lastTop = top;
    lastBottom = bottom;
    top = nextTop;
    bottom = nextBottom;
    determinant *= numerator;
  }
  return (scale * top) / bottom;
}

/** Sets the tail, for finite and positive x and a. `excess` is x - a. */
export function setGammaTail(x: number, a: number, excess: number): void {
  if (a < 0.5 && x < 2) {
    setSmallShapeTail(x, a);
    return;
  }
  const isSmall = a < STIRLING_FROM;
  tail.prefix = a / (isSmall ? gamma1p(a) : scaledFactorial(a));
  if (!isSmall) tail.exponent = -deviance(a, x, -excess);
  else if (a > 3 && x > 0.01 && x < 100) {
    // The rounding of a ln x would cost several ulps, and a true power is in range.
    tail.exponent = -x;
    tail.prefix *= x ** a;
  } else tail.exponent = a * Math.log(x) - x;
  if (a >= UNIFORM_FROM && x > 0.5 * a && 0.5 * x < a) {
    tail.isUpper = excess > 0;
    expandUniformly(UNIFORM, UNIFORM_ORDER, a);
  } else {
    tail.isUpper = x >= 2 && excess > 1 + 0.5 * a;
    tail.factor = tail.prefix * (tail.isUpper ? upperFraction(a, excess) : lowerSeries(x, a));
  }
}

export function gammainc(x: number, a: number, regularized: boolean, upper: boolean): number {
  if (!(x >= 0 && a > 0 && a < Infinity)) return NaN;
  if (x === 0 || x === Infinity) {
    const part = certain(x > 0, upper, false);
    return regularized || part === 0 ? part : gammaPositive(a);
  }
  // The upper integral has a limit at a = 0, though Gamma(a) overflows on the way.
  if (!regularized && upper && a < NEARLY_0) return gammainc(x, NEARLY_0, false, true);
  setGammaTail(x, a, x - a);
  if (regularized) return readTail(upper, false);
  // Gamma(a) cancels on paper, as it may overflow where the result does not.
  if (upper === tail.isUpper) return timesExp(tail.factor / tail.prefix, a * Math.log(x) - x);
  return readTail(upper, false) * gammaPositive(a);
}
