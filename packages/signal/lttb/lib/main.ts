// Largest triangle, three buckets: Steinarsson (2013).
import { rangeError, typeError } from '@numlet/base-check';
import type { ArrayInput } from '@numlet/base-operands';
import { type Bulk, bulkOfFlat, countOf, floatsOf, vectorOf } from '@numlet/base-sampled';

const NAME = 'lttb';

function checkOrder(x: Float64Array): void {
  for (let i = 0; i < x.length; i++) {
    if (!Number.isFinite(x[i])) throw rangeError(NAME, `x[${i}]`, 'finite', x[i]);
    if (i > 0 && x[i] < x[i - 1]) throw rangeError(NAME, `x[${i}]`, `at least the one before it, ${x[i - 1]}`, x[i]);
  }
}

/** The mean of the finite points from `from` up to `to`, measured from (x0, y0). With none, it is level with that. */
function meanOf(x: Float64Array, y: Float64Array, from: number, to: number, x0: number, y0: number): number[] {
  let [sumX, sumY, count] = [0, 0, 0];
  for (let i = from; i < to; i++) {
    if (!Number.isFinite(y[i])) continue;
    sumX += x[i] - x0;
    sumY += y[i] - y0;
    count++;
  }
  return count > 0 ? [sumX / count, sumY / count] : [x[from] - x0, 0];
}

/** The point from `from` up to `to` that makes the largest triangle with the point `anchor` and the mean of those up to `end`. */
function largest(x: Float64Array, y: Float64Array, anchor: number, from: number, to: number, end: number): number {
  const [x0, y0] = [x[anchor], y[anchor]];
  const [across, up] = meanOf(x, y, to, end, x0, y0);
  let best = from;
  for (let i = from, most = -1; i < to; i++) {
    const area = Math.abs(across * (y[i] - y0) - up * (x[i] - x0));
    if (area > most) {
      most = area;
      best = i;
    }
  }
  return best;
}

function select(x: Float64Array, y: Float64Array, count: number): Int32Array {
  const n = x.length;
  if (count >= n) return new Int32Array(n).map((_, i) => i);
  const indices = new Int32Array(count);
  // The first and the last point each have a bucket of their own.
  const startOf = (bucket: number): number => Math.min(Math.floor(((bucket - 1) * (n - 2)) / (count - 2)) + 1, n);
  let anchor = Math.max(y.findIndex(Number.isFinite), 0);
  for (let bucket = 1; bucket < count - 1; bucket++) {
    indices[bucket] = largest(x, y, anchor, startOf(bucket), startOf(bucket + 1), startOf(bucket + 2));
    if (Number.isFinite(y[indices[bucket]])) anchor = indices[bucket];
  }
  indices[count - 1] = n - 1;
  return indices;
}

/** The indices of the points that best keep the look of a line plot. */
export function lttb<Y extends ArrayInput>(x: ArrayInput, y: Y, count: number): Bulk<Y, 'int32'>;
export function lttb(x: unknown, y: unknown, count: unknown, ...surplus: unknown[]): unknown {
  const positions = floatsOf(NAME, vectorOf(NAME, 'x', x));
  const values = floatsOf(NAME, vectorOf(NAME, 'y', y, 'x', positions.length));
  const wanted = countOf(NAME, 'count', count, 2);
  if (surplus.length > 0) throw typeError(NAME, 'an argument after count', 'absent', surplus[0]);
  checkOrder(positions);
  return bulkOfFlat(y, select(positions, values, wanted));
}
