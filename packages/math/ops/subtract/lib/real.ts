import type { Run } from '@numlet/base-binary';

export const real: Run = (n, z, sz, iz, x, sx, ix, y, sy, iy) => {
  for (; n > 0; n--, iz += sz, ix += sx, iy += sy) z[iz] = x[ix] - y[iy];
};
