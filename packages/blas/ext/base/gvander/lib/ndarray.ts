import { isFloat32Array, isFloat64Array } from '@numlet/base-check';
import { exactNumbers } from '@numlet/base-input';
import {
  type AccessorArray,
  type Collection,
  type IndexedArray,
  isAccessorArray,
  lengthOf,
} from '@numlet/base-strided';
import { checkVander, fillArray, fillOther } from '@numlet/base-vander';
import dvander from '@numlet/blas-ext-base-dvander';
import svander from '@numlet/blas-ext-base-svander';
import { accessors } from './accessors.js';

/** Like the main form, with an offset for each array and a stride for each dimension of `out`. */
export function ndarray<Out extends IndexedArray<number> | AccessorArray<number>>(
  mode: number,
  M: number,
  N: number,
  x: Collection<number>,
  strideX: number,
  offsetX: number,
  out: Out,
  strideOut1: number,
  strideOut2: number,
  offsetOut: number,
): Out {
  const lengthX = lengthOf('gvander', 'x', x);
  const lengthOut = lengthOf('gvander', 'out', out);
  if (!checkVander('gvander', mode, M, N, lengthX, strideX, offsetX, lengthOut, strideOut1, strideOut2, offsetOut))
    return out;
  if (isFloat64Array(x) && isFloat64Array(out))
    dvander.ndarray(mode, M, N, x, strideX, offsetX, out, strideOut1, strideOut2, offsetOut);
  else if (isFloat32Array(x) && isFloat32Array(out))
    svander.ndarray(mode, M, N, x, strideX, offsetX, out, strideOut1, strideOut2, offsetOut);
  else if (isAccessorArray(x) || isAccessorArray(out))
    accessors(mode, M, N, x, strideX, offsetX, out, strideOut1, strideOut2, offsetOut);
  else if (Array.isArray(x) && Array.isArray(out))
    fillArray(mode, M, N, x, strideX, offsetX, out, strideOut1, strideOut2, offsetOut);
  else
    fillOther(
      mode,
      M,
      N,
      exactNumbers('gvander', 'x', x),
      strideX,
      offsetX,
      out as IndexedArray<number>,
      strideOut1,
      strideOut2,
      offsetOut,
    );
  return out;
}
