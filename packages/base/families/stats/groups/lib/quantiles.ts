// The quantiles of each group.
import {
  checkNoMethod,
  countingAddon,
  LINEAR,
  methodOf,
  probabilitiesOf,
  quantileLanes,
  weightedQuantiles,
} from '@numlet/base-order';
import { eachWeighted, gather } from './gather.js';
import { grouped, named, overGroups, readGroupedOptions } from './routine.js';
import type { Grouped, GroupedQuantile, GroupedQuantileOptions, Rows } from './types.js';

/** A result for each group at the first probability, then at the second, and so on. */
export function quantilesOf(rows: Rows, p: Float64Array, method = LINEAR): Float64Array {
  const { size, skipNaN } = rows;
  const results = new Float64Array(p.length * size);
  if (rows.weights) {
    eachWeighted(rows, (x, weights, code) => weightedQuantiles(x, weights, p, results, size, code));
    return results;
  }
  const { values, ends } = size === 1 ? { values: rows.x, ends: [rows.x.length] } : gather(rows.x, rows);
  const out = { data: results, stride1: 0, stride2: size, offset: 0 };
  const request = { p, method, skipNaN };
  const group = { data: values, stride1: 0, stride2: 1, offset: 0 };
  for (; out.offset < size; group.offset = ends[out.offset++])
    quantileLanes(countingAddon, 1, ends[out.offset] - group.offset, group, request, out);
  return results;
}

export function groupedMedianRoutine(): Grouped {
  return grouped('groupedMedian', { ofColumn: (rows) => quantilesOf(rows, Float64Array.of(0.5)) });
}

export function groupedQuantileRoutine(): GroupedQuantile {
  const routine = 'groupedQuantile';
  const main = (
    x: unknown,
    groups: unknown,
    at: unknown,
    given?: GroupedQuantileOptions,
    ...surplus: unknown[]
  ): unknown => {
    const [p, leading] = probabilitiesOf(routine, at);
    const options = readGroupedOptions(routine, given, surplus, ['method']);
    checkNoMethod(routine, options);
    const method = methodOf(routine, { method: options.method });
    return overGroups(routine, x, groups, options, { leading, ofColumn: (rows) => quantilesOf(rows, p, method) });
  };
  return named(routine, main);
}
