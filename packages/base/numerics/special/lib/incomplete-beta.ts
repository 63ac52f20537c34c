// The incomplete beta function. Its argument comes as x, y = 1 - x and the shortfall a - (a + b) x of DiDonato and
// Morris (1992), as a caller can find each to full precision, and none follows from the others without loss.
import { beta, betaln, scaledBeta } from './beta.js';
import { deviance, lnPart, NEARLY_0, productError, TINY, timesExp } from './elementary.js';
import { gamma1p, lnGamma1p, lnGammaRise, STIRLING_FROM, scaledFactorial } from './gamma.js';
import { certain, expandUniformly, readTail, setLogTail, tail, uniformSeries } from './tail.js';

const EPSILON = 1e-16;

/** Below this the tail on a parameter's side may be too near 1 to give the other. */
const SMALL_SHAPE = 0.25;

/** From this a b / (a + b) on, the fraction is slow within four standard deviations, where the exponent is above -8. */
const UNIFORM_FROM = 300;

/** The fraction takes about a hundred steps at most. */
const MOST_STEPS = 1000;

const series = /* @__PURE__ */ new Float64Array(15);

/** a - (a + b) x, with the roundings of the sum and the product put back. */
export function shortfallOf(x: number, a: number, b: number): number {
  const sum = a + b;
  const sumError = Math.min(a, b) - (sum - Math.max(a, b));
  return a - sum * x - productError(sum, x) - sumError * x;
}

/** ln(a B(a, b)), with an error in proportion to a small a. */
export function lnLeadingDivisor(a: number, b: number): number {
  return a < SMALL_SHAPE ? lnGamma1p(a) - lnGammaRise(b, a) : Math.log(a) + betaln(a, b);
}

/** Sets the tail on the side of `a`, for an x so small that the first term of the series is all of it. */
export function setFarBetaTail(isUpper: boolean, lnX: number, a: number, b: number): void {
  setLogTail(isUpper, a * lnX - lnLeadingDivisor(a, b), a);
}

/** Sets the tail's exponent and prefix to x^a y^b / B(a, b), with each large parameter in its saddle-point form. */
export function setBetaPrefix(x: number, y: number, a: number, b: number, shortfall: number): void {
  const sum = a + b;
  if (Math.max(a, b) < STIRLING_FROM) {
    tail.exponent = a * lnPart(x, y) + b * lnPart(y, x);
    tail.prefix = ((a / sum) * b) / scaledBeta(a, b);
    return;
  }
  tail.exponent = -shapeDeviance(a, sum * x, shortfall) - shapeDeviance(b, sum * y, -shortfall);
  tail.prefix = shapeWeight(a) * (scaledFactorial(sum) / sum) * shapeWeight(b);
}

/** mean^a e^-mean / Gamma(a) is shapeWeight e^-shapeDeviance. */
function shapeDeviance(a: number, mean: number, excess: number): number {
  return a < STIRLING_FROM ? mean - a * Math.log(mean) : deviance(a, mean, excess);
}

function shapeWeight(a: number): number {
  return a / (a < STIRLING_FROM ? gamma1p(a) : scaledFactorial(a));
}

/** Sums the logarithm of the tail on the side of a small `a`, from DLMF 8.17.7. */
function setSmallShapeTail(isUpper: boolean, x: number, a: number, b: number): void {
  let sum = 0;
  for (let n = 1, term = (1 - b) * x; Math.abs(term) > EPSILON; n++, term *= ((n - b) * x) / n) sum += term / (a + n);
  const lnTail = a * Math.log(x) - lnLeadingDivisor(a, b) + Math.log1p(a * sum);
  setLogTail(isUpper, lnTail, (a * Math.exp(b * Math.log1p(-x))) / (1 + a * sum));
}

/** The tail on the side of `a` over the prefix, by the even part of DLMF 8.17.22, in which nothing cancels. */
function fraction(x: number, y: number, a: number, b: number, shortfall: number): number {
  const scale = 1 / (shortfall + 2);
  let lastInverse = 1 / (a + 1);
  let top = 1;
  let bottom = a * lastInverse * (shortfall + 1) * scale;
  let lastTop = 0;
  let lastBottom = 1;
  let determinant = 1;
  // (a + m - 1) / (a + 2 m - 1)
  let share = a * lastInverse;
  for (let m = 1; Math.abs(determinant) > EPSILON * top * lastBottom && m < MOST_STEPS; m++) {
    const inverse = 1 / (a + 2 * m + 1);
    const part = m * ((b - m) * x * lastInverse) * scale;
    const numerator = share * part * ((a + b + (m - 1)) * x * scale);
    share = (a + m) * inverse;
    const denominator = part + (m + share * (shortfall + 1 + m * (1 + y))) * scale;
    const nextTop = denominator * top + numerator * lastTop;
    const nextBottom = denominator * bottom + numerator * lastBottom;
    lastTop = top;
    lastBottom = bottom;
    top = nextTop;
    bottom = nextBottom;
    lastInverse = inverse;
    determinant *= numerator;
    if (top > 1e100) {
      top *= 1e-100;
      bottom *= 1e-100;
      lastTop *= 1e-100;
      lastBottom *= 1e-100;
      determinant *= 1e-200;
    }
  }
  return (scale * top) / bottom;
}

/** Sets the tail on the side of `a`, where x is below about the mean. */
function setNearTail(isUpper: boolean, x: number, y: number, a: number, b: number, shortfall: number): void {
  if (x < TINY && b * x < EPSILON) {
    setFarBetaTail(isUpper, Math.log(x), a, b);
  } else if (a < SMALL_SHAPE) {
    setSmallShapeTail(isUpper, x, a, b);
  } else {
    setBetaPrefix(x, y, a, b, shortfall);
    const p = a / (a + b);
    const q = b / (a + b);
    const size = a * q;
    if (size > UNIFORM_FROM && tail.exponent > -8) {
      // The expansion has its own side, by the sign of the shortfall, and in terms of `a`.
      const order = size > 2e4 ? 8 : 14;
      tail.isUpper = shortfall < 0;
      expandUniformly(uniformSeries(series, order, q - p, p * q), order, size);
      tail.isUpper = tail.isUpper !== isUpper;
    } else {
      tail.isUpper = isUpper;
      tail.factor = tail.prefix * fraction(x, y, a, b, shortfall);
    }
  }
}

/** Sets the tail, for positive x, y, a and b. */
export function setBetaTail(x: number, y: number, a: number, b: number, shortfall: number): void {
  if (shortfall > x - y) setNearTail(false, x, y, a, b, shortfall);
  else setNearTail(true, y, x, b, a, -shortfall);
  if (a === b && shortfall === 0) {
    // By symmetry, and exactly, so that a median is a tie.
    tail.prefix = timesExp(tail.prefix, tail.exponent);
    tail.exponent = 0;
    tail.factor = 0.5;
  }
}

/** I_x(a, b), its complement or a logarithm, for x strictly between 0 and 1, and finite, positive a and b. */
export function incompleteBeta(x: number, a: number, b: number, upper: boolean, log: boolean): number {
  // Where the sum overflows, the distribution is far narrower than an ulp, and stays so.
  if (a + b === Infinity) return incompleteBeta(x, a / 2, b / 2, upper, log);
  setBetaTail(x, 1 - x, a, b, shortfallOf(x, a, b));
  return readTail(upper, log);
}

export function betainc(x: number, a: number, b: number, regularized: boolean, upper: boolean): number {
  if (!(x >= 0 && x <= 1 && a >= 0 && b >= 0)) return NaN;
  if (!regularized && (a === 0 || b === 0)) return NaN;
  const isAllAt0 = a === 0 || b === Infinity;
  const isAllAt1 = b === 0 || a === Infinity;
  if (isAllAt0 && isAllAt1) return NaN;
  if (isAllAt0 || isAllAt1 || x === 0 || x === 1) {
    const part = certain(a === 0 || (b > 0 && (x === 1 || (x > 0 && isAllAt0))), upper, false);
    return regularized || part === 0 ? part : beta(a, b);
  }
  // An integral has a limit as the parameter at its far end goes to 0, though B(a, b) overflows on the way.
  if (!regularized && (upper ? a : b) < NEARLY_0)
    return betainc(x, upper ? NEARLY_0 : a, upper ? b : NEARLY_0, false, upper);
  const part = incompleteBeta(x, a, b, upper, false);
  if (regularized) return part;
  if (upper !== tail.isUpper) return part * beta(a, b);
  return timesExp(tail.factor / tail.prefix, a * Math.log(x) + b * Math.log1p(-x));
}
