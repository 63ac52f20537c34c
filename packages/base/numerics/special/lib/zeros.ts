// Next to their negative zeros, gammaln and digamma are small differences of large terms. There they are taken again,
// in fixed point with 128 bits. That takes up to 0.1 ms, and about one negative argument in a thousand needs it.
import { STIRLING } from './gamma.js';

const BITS = 128n;
const ONE = 0x1_00000000_00000000_00000000_00000000n;
const PI = 0x3243f6a8885a308d313198a2e03707344n;
const LN2 = 0xb17217f7d1cf79abc9e3b39803f2f6afn;

/** From here on the terms of STIRLING reach 1e-31. */
const ASYMPTOTIC = 64n;

const fixed = (x: number): bigint => BigInt(x * 2 ** 128);
const float = (x: bigint): number => Number(x) / 2 ** 128;
const times = (a: bigint, b: bigint): bigint => (a * b) >> BITS;
const over = (a: bigint, b: bigint): bigint => (a << BITS) / b;

function ln(x: bigint): bigint {
  const power = BigInt(Math.round(Math.log2(float(x))));
  const unit = ONE << power;
  const v = over(x - unit, x + unit);
  const square = times(v, v);
  let sum = 0n;
  for (let n = 45n; n > 0n; n -= 2n) sum = times(sum, square) + ONE / n;
  return power * LN2 + 2n * times(v, sum);
}

/** For |x| <= pi / 2, by Lambert's continued fraction. */
function cot(x: bigint): bigint {
  const square = times(x, x);
  let fraction = 41n * ONE;
  for (let n = 39n; n > 0n; n -= 2n) fraction = n * ONE - over(square, fraction);
  return over(fraction, x);
}

/**
 * For x from -20 to -2. Gamma(x) is its integral up to 64, to 1e-34. By DLMF 8.7.1 that is a series over
 * e^(64 - x ln 64), which is another, and next to a zero the two are nearly equal.
 * Not translated: C has no BigInt. src/zeros.c has its twin.
 */
export function lnGammaNearZero(x: number): number {
  const z = fixed(x);
  const exponent = 64n * ONE - 6n * times(z, LN2);
  let series = ONE;
  let power = ONE;
  for (let n = 350n; n > 0n; n--) {
    series = ONE + over(64n * series, z + n * ONE);
    power = ONE + times(power, exponent) / n;
  }
  const value = over(over(series, z), power);
  return Math.log1p(float((value < 0n ? -value : value) - ONE));
}

/** Not translated: C has no BigInt. src/zeros.c has its twin. */
export function digammaNearZero(x: number): number {
  let z = ONE - fixed(x);
  let sum = times(PI, cot(times(PI, fixed(x - Math.round(x)))));
  for (; z < ASYMPTOTIC * ONE; z += ONE) sum += over(ONE, z);
  // DLMF 5.11.2.
  const square = times(z, z);
  const add = (series: bigint, [numerator, denominator]: readonly number[], k: number): bigint =>
    over(series + fixed(numerator * (2 * k + 1)) / BigInt(denominator), square);
  return float(ln(z) - over(ONE / 2n, z) - STIRLING.reduceRight(add, 0n) - sum);
}
