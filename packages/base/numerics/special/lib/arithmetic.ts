// The scalar functions that need only arithmetic.

/** The powers of ten that a double holds exactly. */
const POWERS_OF_TEN: readonly number[] = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

/** From here on every double is an integer. */
const ALL_WHOLE = 4503599627370496;

export function abs2(x: number): number {
  return x * x;
}

export function maxabs(x: number, y: number): number {
  return Math.max(Math.abs(x), Math.abs(y));
}

export function minabs(x: number, y: number): number {
  return Math.min(Math.abs(x), Math.abs(y));
}

export function deg2rad(x: number): number {
  return x * (Math.PI / 180);
}

/** Euclid's algorithm. A remainder of doubles is exact, so this is right at any size. */
export function gcd(a: number, b: number): number {
  if (!Number.isInteger(a) || !Number.isInteger(b)) return NaN;
  let divisor = Math.abs(a);
  let rest = Math.abs(b);
  while (rest > 0) {
    // Below 2^52 the quotient's floor is exact, and a division is far quicker than a remainder.
    const next = divisor < ALL_WHOLE ? divisor - Math.floor(divisor / rest) * rest : divisor % rest;
    divisor = rest;
    rest = next;
  }
  return divisor;
}

function powerOfTen(n: number): number {
  return n <= 22 && Math.floor(n) === n ? POWERS_OF_TEN[n | 0] : 10 ** n;
}

/** The multiple of 10^n nearest to x. The scale is always a positive power, as no negative one is exact. */
export function roundn(x: number, n: number): number {
  if (!(Math.abs(n) < Infinity)) return NaN;
  if (x === 0 || !(Math.abs(x) < Infinity)) return x;
  if (n > 308) return x * 0;
  if (n > 0) {
    const unit = powerOfTen(n);
    return Math.abs(x / unit) < ALL_WHOLE ? Math.round(x / unit) * unit : x;
  }
  // The scale of a subnormal number is out of range, and so comes in two parts.
  const scale = powerOfTen(Math.min(-n, 308));
  const further = n < -308 ? powerOfTen(-n - 308) : 1;
  const scaled = x * scale * further;
  return Math.abs(scaled) < ALL_WHOLE ? Math.round(scaled) / further / scale : x;
}
