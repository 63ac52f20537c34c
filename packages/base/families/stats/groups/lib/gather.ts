import { markAsResult } from '@numlet/base-pages';
import { tally } from './codes.js';
import type { Rows } from './types.js';

/** The rows of group g lie from `ends[g - 1]`, or from 0, up to `ends[g]`. */
export interface Gathered {
  readonly values: Float64Array;
  readonly ends: Int32Array;
}

/** A copy of a column in which each group's rows are together, and in their order: a counting sort. */
export function gather(column: Float64Array, { codes, size }: Rows): Gathered {
  const ends = tally(codes, size);
  for (let code = 0, start = 0; code < size; code++) {
    const count = ends[code];
    ends[code] = start;
    start += count;
  }
  const values = new Float64Array(column.length);
  markAsResult(values);
  for (let i = 0; i < values.length; i++) values[ends[codes[i]]++] = column[i];
  return { values, ends };
}

/** Calls `visit` with the values and the weights of each group. A value that is skipped has the weight 0. */
export function eachWeighted(rows: Rows, visit: (x: Float64Array, weights: Float64Array, code: number) => void): void {
  const { values, ends } = gather(rows.x, rows);
  const weights = gather(rows.weights as Float64Array, rows).values;
  if (rows.skipNaN) for (let i = 0; i < values.length; i++) if (values[i] !== values[i]) weights[i] = 0;
  for (let code = 0, start = 0; code < rows.size; start = ends[code++])
    visit(values.subarray(start, ends[code]), weights.subarray(start, ends[code]), code);
}

/** A weighted statistic of each group. */
export function mapWeighted(rows: Rows, statistic: (x: Float64Array, weights: Float64Array) => number): Float64Array {
  const results = new Float64Array(rows.size);
  eachWeighted(rows, (x, weights, code) => {
    results[code] = statistic(x, weights);
  });
  return results;
}
