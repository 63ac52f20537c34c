// Exact arithmetic on doubles: each finite one is a whole multiple of 2^-1074.
const view = new DataView(new ArrayBuffer(8));

/** `exact(1)`. */
export const SCALE = 1n << 1074n;

/** A finite double times 2^1074. */
export function exact(x: number): bigint {
  if (!Number.isFinite(x)) throw new RangeError(`${x} has no exact value`);
  view.setFloat64(0, Math.abs(x));
  const bits = view.getBigUint64(0);
  const exponent = bits >> 52n;
  const magnitude = exponent === 0n ? bits : (BigInt.asUintN(52, bits) | (1n << 52n)) << (exponent - 1n);
  return x < 0 ? -magnitude : magnitude;
}

/** The double nearest to a quotient; a subnormal one may be rounded twice. */
export function ratio(numerator: bigint, denominator: bigint): number {
  if (denominator < 0n) return ratio(-numerator, -denominator);
  if (numerator < 0n) return -ratio(-numerator, denominator);
  if (numerator === 0n) return 0;
  const shift = 4 * (denominator.toString(16).length - numerator.toString(16).length) + 72;
  const [top, bottom] =
    shift >= 0 ? [numerator << BigInt(shift), denominator] : [numerator, denominator << BigInt(-shift)];
  // The lowest bit records a remainder, so that a near tie is not taken for a tie.
  const quotient = Number((top / bottom) | (top % bottom === 0n ? 0n : 1n));
  const half = Math.trunc(shift / 2);
  return quotient * 2 ** -half * 2 ** (half - shift);
}

function total(values: ArrayLike<number>): bigint {
  let sum = 0n;
  for (let i = 0; i < values.length; i++) sum += exact(values[i]);
  return sum;
}

export function exactSum(values: ArrayLike<number>): number {
  return ratio(total(values), SCALE);
}

export function exactMean(values: ArrayLike<number>): number {
  return ratio(total(values), SCALE * BigInt(values.length));
}
