// Math.log, Math.exp and Math.sin differ between engines. These use only + - * /, and are within 3 units in the last place.

const LEAST_POWER = -1024;
const LEAST_NORMAL = 2.2250738585072014e-308;

/** ln 2 in two parts, of which the first times any exponent is exact. */
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;

function powersOfTwo(): Float64Array {
  const powers = new Float64Array(2048);
  powers[0] = LEAST_NORMAL / 4;
  for (let i = 1; i < powers.length; i++) powers[i] = 2 * powers[i - 1];
  return powers;
}

const POWERS = /* @__PURE__ */ powersOfTwo();
const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The upper word of the square root of 1/2. */
const SQRT_HALF_WORD = 0x3fe6a09e;

/** The logarithm of a positive, finite and normal number: x = m 2^e with m near 1, and ln m by the series of atanh. */
export function lnOfNormal(x: number): number {
  bits.setFloat64(0, x, true);
  const e = (bits.getInt32(4, true) - SQRT_HALF_WORD) >> 20;
  const m = x * POWERS[-LEAST_POWER - e];
  const s = (m - 1) / (m + 1);
  const t = s * s;
  const w = t * t;
  // Two chains, which the CPU runs side by side.
  const odd = 2 / 3 + w * (2 / 7 + w * (2 / 11 + w * (2 / 15 + w * (2 / 19))));
  const even = 2 / 5 + w * (2 / 9 + w * (2 / 13 + w * (2 / 17)));
  return e * Math.LN2 + (2 * s + s * (t * odd + w * even));
}

/** The logarithm of x >= 0. */
export function ln(x: number): number {
  if (x >= LEAST_NORMAL) return x < Infinity ? lnOfNormal(x) : x;
  return x > 0 ? lnOfNormal(x * 18014398509481984) - 54 * Math.LN2 : -Infinity;
}

/** ln(1 + x) for a finite x > -1. The ratio undoes the rounding of the sum (Goldberg, 1991, theorem 4). */
export function log1p(x: number): number {
  const sum = 1 + x;
  return sum === 1 ? x : lnOfNormal(sum) * (x / (sum - 1));
}

/** e^r - 1 for |r| up to ln(2) / 2, by its Taylor series. */
export function expm1OfSmall(r: number): number {
  const t = r * r;
  const even = 1 / 2 + t * (1 / 24 + t * (1 / 720 + t * (1 / 40320 + t * (1 / 3628800 + t * (1 / 479001600)))));
  const odd = 1 / 6 + t * (1 / 120 + t * (1 / 5040 + t * (1 / 362880 + t * (1 / 39916800 + t * (1 / 6227020800)))));
  return r + t * (even + r * odd);
}

/** x = k ln 2 + r, where r is small. */
export function exp(x: number): number {
  if (!(Math.abs(x) < 750)) return x < 0 ? 0 : x * Infinity;
  const k = Math.floor(x * Math.LOG2E + 0.5) | 0;
  const r = x - k * LN2_HIGH - k * LN2_LOW;
  // In two steps, as 2^k itself may be out of range.
  const half = k >> 1;
  return (1 + expm1OfSmall(r)) * POWERS[half - LEAST_POWER] * POWERS[k - half - LEAST_POWER];
}

/** factor e^x, also where e^x alone is out of range. */
export function scaledExp(factor: number, x: number): number {
  return Math.abs(x) < 700 ? factor * exp(x) : exp(x + ln(factor));
}

/** sin(pi x) for |x| up to 1/2, by its Taylor series. */
export function sinPi(x: number): number {
  const r = Math.PI * x;
  const t = r * r;
  const w = t * t;
  const minus = 1 / 6 + w * (1 / 5040 + w * (1 / 39916800 + w * (1 / 1307674368000 + w * (1 / 121645100408832000))));
  const plus =
    1 / 120 + w * (1 / 362880 + w * (1 / 6227020800 + w * (1 / 355687428096000 + w * (1 / 51090942171709440000))));
  return r - r * (t * minus - w * plus);
}
