import { isSoundStdev } from '@numlet/base-incr/internal';
import { rescuing } from './rescue.js';
import type { Job, Statistic } from './types.js';

/**
 * Each summary is Welford's sum of squares, with the mean held as an offset from the first value taken. That value is
 * in every window that uses the summary, so values outside the window cannot cost it any bits. Returns whether squares may
 * have left the range.
 */
function fill(job: Job, line: number, table: Float64Array, root: boolean): boolean {
  const { N, window, correction, x, out } = job;
  const { data: X, stride2: sx } = x;
  const { data: Out, stride2: so } = out;
  const least = Math.max(job.minCount, 1, Math.floor(correction) + 1);
  let doubtful = false;
  let ix = x.offset + line * x.stride1;
  let io = out.offset + line * out.stride1;
  for (let start = 0; start < N; start += window) {
    const length = Math.min(window, N - start);
    let lastPivot = 0;
    for (let j = start > 0 ? window - 1 : -1, i = ix - sx, count = 0, sum = 0, offset = 0, squares = 0; j >= 0; j--) {
      table[3 * j] = count;
      table[3 * j + 1] = offset;
      table[3 * j + 2] = squares;
      const value = X[i];
      i -= sx;
      if (value !== value) continue;
      if (count === 0) lastPivot = value;
      const shifted = value - lastPivot;
      const before = shifted - offset;
      sum += shifted;
      offset = sum / ++count;
      squares += before * (shifted - offset);
    }
    for (let j = 0, count = 0, pivot = 0, sum = 0, offset = 0, squares = 0; j < length; j++, ix += sx, io += so) {
      const value = X[ix];
      if (value === value) {
        if (count === 0) pivot = value;
        const shifted = value - pivot;
        const before = shifted - offset;
        sum += shifted;
        offset = sum / ++count;
        squares += before * (shifted - offset);
      }
      const earlier = start > 0 ? table[3 * j] : 0;
      const n = earlier + count;
      let all = squares;
      if (earlier > 0) {
        const distance = count > 0 ? pivot - lastPivot + (offset - table[3 * j + 1]) : 0;
        all = all + table[3 * j + 2] + distance * distance * ((count / n) * earlier);
      }
      if (n < least) Out[io] = NaN;
      else if (!root) Out[io] = all / (n - correction);
      else if (!isSoundStdev((Out[io] = Math.sqrt(all / (n - correction)))) && n > 1) doubtful = true;
    }
  }
  return doubtful;
}

export const variances: Statistic = {
  width: 3,
  corrected: true,
  fill: (job, line, table) => fill(job, line, table, false),
};

export const stdevs: Statistic = {
  width: 3,
  corrected: true,
  fill: /* @__PURE__ */ rescuing('stdev', (job, line, table) => fill(job, line, table, true)),
};
