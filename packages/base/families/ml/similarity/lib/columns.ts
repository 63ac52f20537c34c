import type { ColumnKernels } from './kernels.js';

/** The rows that are summed plainly, before their total is added to the rest. */
const PIECE = 1024;

export const columnLoops: ColumnKernels = {
  moments(d, { data, count, stride }, origin, offset, factor, out) {
    const own = new Float64Array(2 * d);
    for (let first = 0; first < count; first += PIECE) {
      for (let i = first, end = Math.min(count, first + PIECE); i < end; i++) {
        for (let j = 0, at = i * stride; j < d; j++) {
          const z = (data[at + j] - origin[j] - offset[j]) * factor[j];
          own[j] += z;
          own[d + j] += z * z;
          if (Math.abs(z) > out[2 * d + j]) out[2 * d + j] = Math.abs(z);
        }
      }
      for (let j = 0; j < 2 * d; j++) out[j] += own[j];
      own.fill(0);
    }
  },

  standardise(d, { data, count, stride }, origin, offset, factor, out) {
    for (let i = 0; i < count; i++) {
      for (let j = 0, at = i * stride, to = i * d; j < d; j++)
        out[to + j] = (data[at + j] - origin[j] - offset[j]) * factor[j];
    }
  },
};
