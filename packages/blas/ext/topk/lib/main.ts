import { checkBoolean, rangeError } from '@numlet/base-check';
import { type Mistakes, readStrictOptions } from '@numlet/base-input';
import { allocateRaw, type DType, isNDArrayLike, View, wrap } from '@numlet/base-ndarray';
import { type ArrayInput, type DimOptions, type DTypeOfInput, dimOf, KINDS, numbersOf } from '@numlet/base-operands';
import { countOf, type Like, MOST_LENGTH } from '@numlet/base-similarity';
import { copyInto } from '@numlet/base-traverse';
import { selectLanes } from './lanes.js';

export interface TopkOptions extends DimOptions {
  /** With true, the smallest are the best. */
  smallest?: boolean;
}

type ValuesOf<X> = DTypeOfInput<X> extends infer D extends DType ? (D extends 'generic' ? 'float64' : D) : never;

/** Each has the shape of x, but k along `dim`, with the best first. */
export interface Top<X> {
  values: Like<X, ValuesOf<X>>;
  /** The positions along `dim`. */
  indices: Like<X, 'int32'>;
}

const NAME = 'topk';
const MISTAKES: Mistakes = [
  [/^axis$/, 'use dim'],
  [/^(largest|order|(a|de)sc(ending)?|reversed?)$/, 'use smallest'],
  [/^sorted$/, 'the best always come first'],
];

function movedLast(view: View, dim: number): View {
  const moved = (list: readonly number[]): number[] => [...list.toSpliced(dim, 1), list[dim]];
  return new View(view, moved(view.shape), moved(view.strides), view.offset);
}

export function topk<X extends ArrayInput>(x: X, k: number, options?: TopkOptions): Top<X>;
export function topk(x: unknown, count: unknown, options?: TopkOptions, ...surplus: unknown[]): unknown {
  const { smallest = false, ...dims } =
    readStrictOptions(NAME, options, surplus, ['dim', 'dims', 'smallest'], MISTAKES) ?? {};
  checkBoolean(NAME, 'smallest', smallest);
  const view = numbersOf(NAME, 'x', x, KINDS.real);
  const dim = dimOf(NAME, dims, view.shape.length, -1);
  const length = view.shape[dim];
  if (length > MOST_LENGTH) throw rangeError(NAME, 'the length along dim', 'below 2^31', length);
  const shape = view.shape.with(dim, Math.min(countOf(NAME, 'k', count, 0), length));
  const results = [view.dtype === 'generic' ? 'float64' : view.dtype, 'int32' as const].map((dtype) =>
    allocateRaw(NAME, dtype, shape),
  );
  if (results[0].size > 0) {
    const isLast = dim === shape.length - 1;
    const moved = results.map((result) => movedLast(result, dim));
    const [values, indices] = isLast ? results : moved.map((result) => allocateRaw(NAME, result.dtype, result.shape));
    selectLanes(movedLast(view, dim), smallest ? 1 : -1, values, indices);
    if (!isLast) for (const [i, lanes] of [values, indices].entries()) copyInto(moved[i], lanes);
  }
  const [values, indices] = results.map((result) =>
    isNDArrayLike(x) || shape.length > 1 ? wrap(result) : result.data,
  );
  return { values, indices };
}
