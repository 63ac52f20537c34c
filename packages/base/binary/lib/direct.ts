// Setting up a traversal takes longer than a small call's work, and most calls are a single block that needs none.
import { createData, sameShape, type View } from '@numlet/base-ndarray';
import { type Part, type Real, realBlock } from './blocks.js';
import type { BinarySpec, Input, Numbers } from './types.js';

/** Room for two numbers. No user's code runs while they are in use, so one pair serves every call. */
const scratch: { [T in Real]?: Numbers } = {};

function isLike(x: Input, out: View): boolean {
  return typeof x === 'number' || x === out || (sameShape(x.shape, out.shape) && sameShape(x.strides, out.strides));
}

/** Whether an operand must be converted, or may have to be copied before `out` is written. */
function needsCare(x: Input, out: View, flat: boolean): boolean {
  if (typeof x === 'number') return false;
  if (x.storage !== out.storage) return true;
  if (x.data === out.data) return x.offset !== out.offset || !(flat || isLike(x, out));
  return !out.fresh && (x.data as Numbers).buffer === (out.data as Numbers).buffer;
}

/** An operand's stride along dimension d of the matrix `out`, or undefined if it does not broadcast to that. */
function strideAlong({ shape, strides }: View, out: View, d: number): number | undefined {
  const own = d + shape.length - 2;
  return own > d ? undefined : own < 0 || shape[own] === 1 ? 0 : shape[own] === out.shape[d] ? strides[own] : undefined;
}

/** `inner` is the dimension along a row of the block, or -1 if all the elements form one row. */
function blockOf(x: Input, out: View, inner: number, slot: number): Part | undefined {
  if (typeof x === 'number') {
    scratch[out.storage as Real] ??= createData(out.storage as Real, 2) as Numbers;
    const data = scratch[out.storage as Real] as Numbers;
    data[slot] = x;
    return { data, stride1: 0, stride2: 0, offset: slot };
  }
  const stride1 = inner < 0 ? 0 : strideAlong(x, out, 1 - inner);
  const stride2 = inner < 0 ? 1 : strideAlong(x, out, inner);
  if (stride1 === undefined || stride2 === undefined) return;
  return { data: x.data as Numbers, stride1, stride2, offset: x.offset };
}

/** Fills a dense `out` from operands laid out as it is, or a matrix from any. Otherwise writes nothing, and gives false. */
export function direct(spec: BinarySpec, storage: Real, out: View, x: Input, y: Input): boolean {
  const flat = isLike(x, out) && isLike(y, out);
  if (!out.dense || out.storage !== storage || !(flat || out.shape.length === 2)) return false;
  if (needsCare(x, out, flat) || needsCare(y, out, flat)) return false;
  const inner = flat ? -1 : out.strides[1] === 1 && out.shape[1] > 1 ? 1 : 0;
  const a = blockOf(x, out, inner, 0);
  const b = blockOf(y, out, inner, 1);
  if (!a || !b) return false;
  const N = flat ? out.size : out.shape[inner];
  realBlock(spec, storage, out.size / N, N, blockOf(out, out, inner, 0) as Part, a, b);
  return true;
}
