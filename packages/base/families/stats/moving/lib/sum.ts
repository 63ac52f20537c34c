import type { Job, Statistic } from './types.js';

/** A second sum, scaled by 2^-64, stands in where the first has overflowed. */
function fill({ N, window, minCount, x, out }: Job, line: number, table: Float64Array, mean: boolean): void {
  const { data: X, stride2: sx } = x;
  const { data: Out, stride2: so } = out;
  let ix = x.offset + line * x.stride1;
  let io = out.offset + line * out.stride1;
  for (let start = 0; start < N; start += window) {
    const length = Math.min(window, N - start);
    // Unlike 0, -0 leaves whatever is added to it unchanged.
    for (let j = start > 0 ? window - 1 : -1, i = ix - sx, count = 0, sum = -0, scaled = -0; j >= 0; j--, i -= sx) {
      table[3 * j] = count;
      table[3 * j + 1] = sum;
      table[3 * j + 2] = scaled;
      const value = X[i];
      if (value !== value) continue;
      count++;
      sum += value;
      scaled += value * 2 ** -64;
    }
    for (let j = 0, count = 0, sum = -0, scaled = -0; j < length; j++, ix += sx, io += so) {
      const value = X[ix];
      if (value === value) {
        count++;
        sum += value;
        scaled += value * 2 ** -64;
      }
      const n = start > 0 ? table[3 * j] + count : count;
      const total = start > 0 ? table[3 * j + 1] + sum : sum;
      if (n < minCount) Out[io] = NaN;
      else if (total - total === 0) Out[io] = mean ? total / n : n > 0 ? total : 0;
      else Out[io] = ((start > 0 ? table[3 * j + 2] + scaled : scaled) / (mean ? n : 1)) * 2 ** 64;
    }
  }
}

export const sums: Statistic = { width: 3, fill: (job, line, table) => fill(job, line, table, false) };
export const means: Statistic = { width: 3, fill: (job, line, table) => fill(job, line, table, true) };
