// A grouped statistic from top to bottom: read x, the groups and the options, allocate, and take each column.
import { checkBoolean, rangeError } from '@numlet/base-check';
import { type Mistakes, readStrictOptions } from '@numlet/base-input';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { allocateRaw, checkShape, isNDArrayLike, showShape, View, wrap } from '@numlet/base-ndarray';
import { CORRECTION } from '@numlet/base-operands';
import { decodedNumbersOf } from '@numlet/base-tables';
import { copyInto } from '@numlet/base-traverse';
import { checkWeights } from '@numlet/base-weights';
import { addon } from './addon.js';
import { groupingOf } from './groups.js';
import type { GroupedOptions, Rows } from './types.js';

const MISTAKES: Mistakes = /* @__PURE__ */ CORRECTION.concat([
  [/^(skipna|omitnan|ignorenan|dropna|narm|nanpolicy)$/, 'use skipNaN'],
  [/^([af]?weight|[af]weights|w)$/, 'use weights'],
  [/^(axis|dims?)$/, 'the groups are of rows; transpose x for columns'],
]);

export interface Statistic {
  /** The results for one column: one for each group, and such a run for each position in `leading`. */
  ofColumn(rows: Rows): Float64Array;
  /** The dimensions of the result that come before that of the groups. */
  readonly leading?: readonly number[];
  readonly dtype?: 'int32';
}

/** Column j of a vector or a matrix as float64, side by side. It is copied only if it must be. */
export function columnOf(routine: string, view: View, j = 0): Float64Array {
  const [N] = view.shape;
  const offset = view.offset + j * (view.strides[1] ?? 0);
  if (view.storage === 'float64' && view.strides[0] === 1)
    return (view.data as Float64Array).subarray(offset, offset + N);
  const copy = allocateRaw(routine, 'float64', [N]);
  copyInto(copy, new View(view, [N], [view.strides[0]], offset));
  return copy.data as Float64Array;
}

/** A weight for each of N rows. With `skipNaN` a missing one counts as 0. */
export function weightsOf(routine: string, given: unknown, N: number, skipNaN: boolean): Float64Array {
  const view = decodedNumbersOf(routine, 'weights', given);
  if (view.shape.length !== 1 || view.size !== N)
    throw new RangeError(
      `${routine}: weights must have shape [${N}], one for each row, but has ${showShape(view.shape)}`,
    );
  const weights = columnOf(routine, view);
  return checkWeights(routine, skipNaN && weights.includes(NaN) ? weights.map((weight) => weight || 0) : weights);
}

export function readGroupedOptions<T>(
  routine: string,
  given: T | undefined,
  surplus: unknown[],
  more: string[] = [],
): Partial<T> {
  return readStrictOptions(routine, given, surplus, ['skipNaN', 'weights', ...more], MISTAKES) ?? {};
}

export function overGroups(
  routine: string,
  x: unknown,
  groups: unknown,
  options: GroupedOptions,
  statistic: Statistic,
): unknown {
  const view = decodedNumbersOf(routine, 'x', x);
  const [N, ...across] = view.shape;
  if (N === undefined || across.length > 1)
    throw new RangeError(`${routine}: x must be a vector or a matrix, but has shape ${showShape(view.shape)}`);
  const { skipNaN = false } = options;
  checkBoolean(routine, 'skipNaN', skipNaN);
  const { codes, size } = groupingOf(routine, 'groups', groups);
  if (codes.length !== N) throw rangeError(routine, 'the number of rows of x', `that of the keys, ${codes.length}`, N);
  const weights = options.weights === undefined ? undefined : weightsOf(routine, options.weights, N, skipNaN);

  const { leading = [], dtype = view.dtype === 'float32' ? 'float32' : 'float64' } = statistic;
  const out = allocateRaw(
    routine,
    dtype,
    checkShape(routine, 'the shape of the result', [...leading, size, ...across]),
  );
  const data = out.data as Float64Array;
  const [columns = 1] = across;
  for (let j = 0; j < columns && out.size > 0; j++) {
    const results = statistic.ofColumn({ x: columnOf(routine, view, j), codes, size, skipNaN, weights });
    if (columns === 1) data.set(results);
    else for (let k = 0; k < results.length; k++) data[k * columns + j] = results[k];
  }
  return isNDArrayLike(x) || out.shape.length > 1 ? wrap(out) : data;
}

/** Gives a function its name, and the `backend` and `kernel` of this core. */
export function named<R extends Accelerated>(routine: string, main: object): R {
  return accelerated(Object.defineProperty(main, 'name', { value: routine }), {}, addon) as R;
}

/** Makes a statistic that has only the options that all have. */
export function grouped<R extends Accelerated>(routine: string, statistic: Statistic): R {
  return named(routine, (x: unknown, groups: unknown, options?: GroupedOptions, ...surplus: unknown[]) =>
    overGroups(routine, x, groups, readGroupedOptions(routine, options, surplus), statistic),
  );
}
