import type { Job, Statistic } from './types.js';

/** With a sign of -1 it finds minima, as the greatest of the negated values. */
function fill({ N, window, minCount, x, out }: Job, line: number, table: Float64Array, sign: number): void {
  const { data: X, stride2: sx } = x;
  const { data: Out, stride2: so } = out;
  const least = Math.max(minCount, 1);
  let ix = x.offset + line * x.stride1;
  let io = out.offset + line * out.stride1;
  for (let start = 0; start < N; start += window) {
    const length = Math.min(window, N - start);
    for (let j = start > 0 ? window - 1 : -1, i = ix - sx, count = 0, greatest = -Infinity; j >= 0; j--, i -= sx) {
      table[2 * j] = count;
      table[2 * j + 1] = greatest;
      const value = X[i] * sign;
      if (value !== value) continue;
      count++;
      greatest = Math.max(greatest, value);
    }
    for (let j = 0, count = 0, greatest = -Infinity; j < length; j++, ix += sx, io += so) {
      const value = X[ix] * sign;
      if (value === value) {
        count++;
        greatest = Math.max(greatest, value);
      }
      if ((start > 0 ? table[2 * j] + count : count) < least) Out[io] = NaN;
      else Out[io] = (start > 0 ? Math.max(table[2 * j + 1], greatest) : greatest) * sign;
    }
  }
}

export const minima: Statistic = { width: 2, fill: (job, line, table) => fill(job, line, table, -1) };
export const maxima: Statistic = { width: 2, fill: (job, line, table) => fill(job, line, table, 1) };
