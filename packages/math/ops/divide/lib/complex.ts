import { direction, type Run } from '@numlet/base-elementwise';

/** Whether a product of two such parts keeps all its digits. */
const isModerate = (x: number): boolean => Math.abs(x) < 1e150 && (Math.abs(x) > 1e-150 || x === 0);

const exponent = (x: number): number => Math.max(Math.floor(Math.log2(Math.abs(x))), -1e4);

/** x times 2^e, in steps, as 2^e itself may be out of range. */
function scale(x: number, e: number): number {
  const step = 2 ** Math.trunc(Math.min(e, 3000) / 3);
  return x * 2 ** (e % 3) * step * step * step;
}

/** ab + cd, as a number near or below 1 and the power of two that goes with it. */
function dot(a: number, b: number, c: number, d: number): number[] {
  const i = exponent(a);
  const j = exponent(c);
  const e = Math.max(i + exponent(b), j + exponent(d));
  return [scale(a, -i) * scale(b, i - e) + scale(c, -j) * scale(d, j - e), e];
}

/** (a + bi) / (c + di) for parts of any size. Infinities follow Annex G of the C standard. */
function careful(a: number, b: number, c: number, d: number): number[] {
  const top = Number.isFinite(a) && Number.isFinite(b);
  const bottom = Number.isFinite(c) && Number.isFinite(d);
  if (!top) [a, b] = [direction(a), direction(b)];
  if (!bottom) [c, d] = [direction(c), direction(d)];
  const [norm, power] = dot(c, c, d, d);
  // 1, or beside an infinity, where only the signs matter, 0, Infinity or NaN.
  const size = +bottom / +top;
  return [dot(a, c, b, d), dot(b, c, -a, d)].map(([part, e]) => scale((part / norm) * size, e - power));
}

export const complex: Run = (n, z, sz, iz, x, sx, ix, y, sy, iy) => {
  for (; n > 0; n--, iz += sz, ix += sx, iy += sy) {
    const a = x[ix];
    const b = x[ix + 1];
    const c = y[iy];
    const d = y[iy + 1];
    const norm = c * c + d * d;
    const plain = d === 0 && Number.isFinite(c);
    z[iz] = plain ? a / c : (a * c + b * d) / norm;
    z[iz + 1] = plain ? b / c : (b * c - a * d) / norm;
    if (!plain && !(isModerate(a) && isModerate(b) && isModerate(c) && isModerate(d))) z.set(careful(a, b, c, d), iz);
  }
};
