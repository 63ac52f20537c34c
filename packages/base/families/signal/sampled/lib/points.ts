// Functions that take one point, or an array of them.
import { typeError } from '@numlet/base-check';
import { allocateRaw } from '@numlet/base-ndarray';
import type { ArrayInput } from '@numlet/base-operands';
import { allocateLike, type Bulk, bulkOf, samplesOf } from './reading.js';
import { eachSheet, gather, isContiguous, runOf, scatter } from './sheets.js';

export interface OfPoints {
  <At extends ArrayInput>(at: At): Bulk<At>;
  (at: number): number;
}

/** The points that are converted at a time. */
const BLOCK = 2 ** 15;

/** Whether the arguments after the first are what `map` adds: an index and the array, or in `Array.from` an index. */
function isFromMap(at: unknown, rest: readonly unknown[]): boolean {
  return typeof rest[0] === 'number' && (rest.length === 1 ? typeof at === 'number' : typeof rest[1] === 'object');
}

/** The results at the points `at`. `one` gives that of a number, and `many` fills `out` with those of an array. */
export function mapPoints(
  routine: string,
  at: unknown,
  rest: readonly unknown[],
  one: (at: number) => number,
  many = (points: Float64Array, out: Float64Array): void => {
    for (let i = 0; i < points.length; i++) out[i] = one(points[i]);
  },
): unknown {
  if (rest.length > 0 && !isFromMap(at, rest)) throw typeError(routine, 'an argument after at', 'absent', rest[0]);
  if (typeof at === 'number') return one(at);
  if (typeof at !== 'object' || at === null || at instanceof Date)
    throw typeError(routine, 'at', 'a number or an array of numbers', at);
  const points = samplesOf(routine, 'at', at);
  const rank = points.shape.length;
  if (rank === 0) return one(Number(at));
  const result = allocateLike(routine, points);
  let buffers: Float64Array[] | undefined;
  eachSheet(points, result, points.order === 'row-major' ? rank - 1 : 0, (x, y) => {
    for (let lane = 0; lane < x.lanes; lane++) {
      if (isContiguous(x) && isContiguous(y)) {
        many(runOf(x, lane, 0, x.length), runOf(y, lane, 0, x.length));
        continue;
      }
      const size = Math.min(BLOCK, x.length);
      buffers ??= [0, 1].map(() => allocateRaw(routine, 'float64', [size]).data as Float64Array);
      for (let from = 0; from < x.length; from += size) {
        const to = Math.min(from + size, x.length);
        gather(x, lane, from, to, buffers[0]);
        many(buffers[0].subarray(0, to - from), buffers[1].subarray(0, to - from));
        scatter(y, lane, from, to, buffers[1]);
      }
    }
  });
  return bulkOf(at, result);
}
