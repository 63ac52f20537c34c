// Next to their negative zeros, gammaln and digamma are small differences of large terms. There they are taken again,
// in fixed point with 128 bits. That takes tens of microseconds, and about one negative argument in a thousand needs it.
import { STIRLING } from './gamma.js';

const BITS = 128n;
const ONE = 0x100000000000000000000000000000000n;
const PI = 0x3243f6a8885a308d313198a2e03707344n;
const LN2 = 0xb17217f7d1cf79abc9e3b39803f2f6afn;
const LN_SQRT_2PI = 0xeb3f8e4325f5a53494bc900144192023n;

/** From here on the terms of STIRLING reach 1e-31. */
const ASYMPTOTIC = 0x4000000000000000000000000000000000n;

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

/** The sum over k of STIRLING[k] weight(k) / z^(2k + 1). */
function stirlingSeries(z: bigint, weight: (k: number) => number): bigint {
  const square = times(z, z);
  const add = (sum: bigint, [numerator, denominator]: readonly number[], k: number): bigint =>
    over(sum, square) + fixed(numerator * weight(k)) / BigInt(denominator);
  return over(STIRLING.reduceRight(add, 0n), z);
}

export function lnGammaNearZero(x: number): number {
  let z = fixed(x);
  let product = ONE;
  for (; z < ASYMPTOTIC; z += ONE) product = times(product, z < 0n ? -z : z);
  return float(times(z - ONE / 2n, ln(z)) - z + LN_SQRT_2PI + stirlingSeries(z, () => 1) - ln(product));
}

export function digammaNearZero(x: number): number {
  let z = ONE - fixed(x);
  let sum = times(PI, cot(times(PI, fixed(x - Math.round(x)))));
  for (; z < ASYMPTOTIC; z += ONE) sum += over(ONE, z);
  return float(ln(z) - over(ONE / 2n + stirlingSeries(z, (k) => 2 * k + 1), z) - sum);
}
