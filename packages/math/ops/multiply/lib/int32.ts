import type { Run } from '@numlet/base-binary';

/** A product of 32-bit integers can pass 2^53, where a float64 loses the low bits that are to be kept. */
export const int32: Run = (n, z, sz, iz, x, sx, ix, y, sy, iy) => {
  for (; n > 0; n--, iz += sz, ix += sx, iy += sy) z[iz] = Math.imul(x[ix], y[iy]);
};
