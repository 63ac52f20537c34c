import type { Run } from '@numlet/base-binary';

export const real: Run = (n, z, sz, iz, x, sx, ix, y, sy, iy) => {
  for (iz -= sz, ix -= sx, iy -= sy; n >= 4; n -= 4) {
    z[(iz += sz)] = x[(ix += sx)] + y[(iy += sy)];
    z[(iz += sz)] = x[(ix += sx)] + y[(iy += sy)];
    z[(iz += sz)] = x[(ix += sx)] + y[(iy += sy)];
    z[(iz += sz)] = x[(ix += sx)] + y[(iy += sy)];
  }
  for (; n > 0; n--) z[(iz += sz)] = x[(ix += sx)] + y[(iy += sy)];
};
