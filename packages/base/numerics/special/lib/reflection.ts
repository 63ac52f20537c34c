// Gamma and its relatives on the whole line, by the reflection formulas of DLMF 5.5.
import { sinpi } from './elementary.js';
import {
  FACTORIALS,
  gamma1p,
  gammaPositive,
  lnGamma1p,
  lnGammaPositive,
  RECURRENCE_TO,
  rootOfPower,
  scaledFactorial,
} from './gamma.js';
import { DIGAMMA_ZERO, DIGAMMA_ZERO_REST, digammaFit } from './gamma-fits.js';
import { digammaNearZero, lnGammaNearZero } from './zeros.js';

const EULER = 0.5772156649015329;

/** Where a difference is this small a part of its terms, it is taken again with more digits. */
const CANCELLED = 5e-4;

export function gamma(x: number): number {
  if (x > 0) return gammaPositive(x);
  if (x > -1e-17) return 1 / x;
  const sine = sinpi(x);
  if (!sine) return NaN;
  if (x > -RECURRENCE_TO) return Math.PI / (sine * gamma1p(-x));
  if (x < -200) return sine * 0;
  const root = rootOfPower(-x);
  return Math.PI / (sine * scaledFactorial(-x) * root) / root;
}

export function gammaln(x: number): number {
  if (x >= 0) return lnGammaPositive(x);
  if (x === -Infinity) return x;
  const r = x - Math.round(x);
  if (!(x > -RECURRENCE_TO)) {
    return r === 0 ? Infinity : Math.log(Math.PI / Math.abs(x * Math.sin(Math.PI * r))) - lnGammaPositive(-x);
  }
  // All the zeros are here, and the recurrence has smaller terms to cancel.
  let product = r;
  for (let z = x; z < r; z++) product *= z;
  const value = lnGamma1p(r) - Math.log(Math.abs(product));
  return Math.abs(value) < 2 * CANCELLED ? lnGammaNearZero(x) : value;
}

export function factorial(x: number): number {
  if (x < 0) return x <= -1 && Number.isInteger(x) ? NaN : gamma(x + 1);
  if (x > 171) return Infinity;
  const whole = x | 0;
  if (whole === x && whole < FACTORIALS.length) return FACTORIALS[whole];
  // Not gamma(x + 1): that sum may round.
  return x < RECURRENCE_TO ? gamma1p(x) : x * gammaPositive(x);
}

export function factorialln(x: number): number {
  if (x >= -0.5 && x <= 1.5) return lnGamma1p(x) + 0;
  return x < 0 && Number.isInteger(x) ? NaN : gammaln(x + 1);
}

function digammaPositive(x: number): number {
  if (x >= 10) {
    // DLMF 5.11.2.
    const r = 1 / x;
    const t = r * r;
    const late = 1 / 132 - t * (691 / 32760 - t * (1 / 12));
    return Math.log(x) - (0.5 * r + t * (1 / 12 - t * (1 / 120 - t * (1 / 252 - t * (1 / 240 - t * late)))));
  }
  if (x < 1) return (x - (DIGAMMA_ZERO - 1) - DIGAMMA_ZERO_REST) * digammaFit(x) - 1 / x;
  // The sum of the 1 / z is kept as one fraction.
  let numerator = 0;
  let denominator = 1;
  let z = x;
  while (z > 2) {
    z--;
    numerator = numerator * z + denominator;
    denominator *= z;
  }
  return (z - DIGAMMA_ZERO - DIGAMMA_ZERO_REST) * digammaFit(z - 1) + numerator / denominator;
}

export function digamma(x: number): number {
  if (x > 0) return digammaPositive(x);
  const r = x - Math.round(x);
  if (!r) return NaN;
  if (x > -1e-9) return -1 / x - EULER;
  const reflected = digammaPositive(1 - x);
  const value = reflected - (Math.PI * sinpi(0.5 - Math.abs(r))) / sinpi(r);
  return Math.abs(value) < CANCELLED * (1 + reflected) ? digammaNearZero(x) : value;
}
