import { direction, type Run } from '@numlet/base-elementwise';

const HUGE = 2 ** 520;

/** The product of a + bi and c + di, where the plain formula gave `re` and `im`, which are not both finite. */
function mend(re: number, im: number, a: number, b: number, c: number, d: number): number[] {
  const parts = [a, b, c, d];
  if (parts.every(Number.isFinite)) {
    // A term overflowed, though the sum may not.
    const [p, q, r, s] = parts.map((part) => part / HUGE);
    return [
      Number.isFinite(re) ? re : (p * r - q * s) * HUGE * HUGE,
      Number.isFinite(im) ? im : (p * s + q * r) * HUGE * HUGE,
    ];
  }
  const infinite = [direction(a) || direction(b), direction(c) || direction(d)];
  if (!(Number.isNaN(re) && Number.isNaN(im) && (infinite[0] || infinite[1]))) return [re, im];
  // As in Annex G of the C standard, an infinity stays one.
  const [p, q, r, s] = parts.map((part, k) => (infinite[k >> 1] ? direction(part) : part || 0));
  return [(p * r - q * s) * Infinity, (p * s + q * r) * Infinity];
}

export const complex: Run = (n, z, sz, iz, x, sx, ix, y, sy, iy) => {
  for (; n > 0; n--, iz += sz, ix += sx, iy += sy) {
    const a = x[ix];
    const b = x[ix + 1];
    const c = y[iy];
    const d = y[iy + 1];
    const re = a * c - b * d;
    const im = a * d + b * c;
    z[iz] = re;
    z[iz + 1] = im;
    if (!Number.isFinite(re + im)) z.set(mend(re, im, a, b, c, d), iz);
  }
};
