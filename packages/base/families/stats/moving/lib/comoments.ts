import { correlation } from '@numlet/base-incr';
import { rescuing } from './rescue.js';
import type { Job, Statistic } from './types.js';

type Kind = 'covariance' | 'pcorr' | 'pcorrdist';

/** The method of moments.ts, for two series. A block is walked twice by one loop: its predecessor backwards, then itself. */
function fill(job: Job, line: number, table: Float64Array, kind: Kind): boolean {
  const { N, window, correction, x, y, out } = job;
  const [X, Y, Out] = [x.data, y.data, out.data];
  const [covariance, distance] = [kind === 'covariance', kind === 'pcorrdist'];
  const least = Math.max(job.minCount, 1, covariance ? Math.floor(correction) + 1 : 0);
  let doubtful = false;
  let io = out.offset + line * out.stride1;
  for (let start = 0; start < N; start += window) {
    let lastX = 0;
    let lastY = 0;
    for (let way = start > 0 ? -1 : 1; way <= 1; way += 2) {
      const from = way > 0 ? start : start - 1;
      const length = way > 0 ? Math.min(window, N - start) : window;
      const sx = way * x.stride2;
      const sy = way * y.stride2;
      let ix = x.offset + line * x.stride1 + from * x.stride2;
      let iy = y.offset + line * y.stride1 + from * y.stride2;
      let count = 0;
      let pivotX = 0;
      let pivotY = 0;
      for (let j = 0, sumX = 0, sumY = 0, offsetX = 0, offsetY = 0, xx = 0, yy = 0, xy = 0; j < length; j++) {
        if (way < 0) {
          const at = 6 * (window - 1 - j);
          table[at] = count;
          table[at + 1] = offsetX;
          table[at + 2] = offsetY;
          table[at + 3] = xx;
          table[at + 4] = yy;
          table[at + 5] = xy;
        }
        const a = X[ix];
        const b = Y[iy];
        ix += sx;
        iy += sy;
        if (a === a && b === b) {
          if (count === 0) {
            pivotX = a;
            pivotY = b;
          }
          const inverse = 1 / ++count;
          const dx = a - pivotX;
          const dy = b - pivotY;
          const beforeX = dx - offsetX;
          const beforeY = dy - offsetY;
          sumX += dx;
          sumY += dy;
          offsetX = sumX * inverse;
          offsetY = sumY * inverse;
          xx += beforeX * (dx - offsetX);
          yy += beforeY * (dy - offsetY);
          xy += beforeX * (dy - offsetY);
        }
        if (way < 0) continue;

        const earlier = start > 0 ? table[6 * j] : 0;
        const n = earlier + count;
        let allXX = xx;
        let allYY = yy;
        let allXY = xy;
        if (earlier > 0) {
          const weight = (count / n) * earlier;
          const dx = count > 0 ? pivotX - lastX + (offsetX - table[6 * j + 1]) : 0;
          const dy = count > 0 ? pivotY - lastY + (offsetY - table[6 * j + 2]) : 0;
          allXX += table[6 * j + 3] + dx * dx * weight;
          allYY += table[6 * j + 4] + dy * dy * weight;
          allXY += table[6 * j + 5] + dx * dy * weight;
        }
        const r = correlation(allXX, allYY, allXY);
        // An infinite x spoils the squares, but can leave the products infinite.
        if (n < least || allXX !== allXX) Out[io] = NaN;
        else Out[io] = covariance ? allXY / (n - correction) : distance ? 1 - r : r;
        if (r !== r && n >= least && n > 1) doubtful = true;
        io += out.stride2;
      }
      lastX = pivotX;
      lastY = pivotY;
    }
  }
  return doubtful;
}

export const covariances: Statistic = {
  width: 6,
  corrected: true,
  fill: (job, line, table) => fill(job, line, table, 'covariance'),
};

export const pcorrs: Statistic = {
  width: 6,
  fill: /* @__PURE__ */ rescuing('correlation', (job, line, table) => fill(job, line, table, 'pcorr')),
};
export const pcorrdists: Statistic = {
  width: 6,
  fill: /* @__PURE__ */ rescuing('correlation', (job, line, table) => fill(job, line, table, 'pcorrdist')),
};
