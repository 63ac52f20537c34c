import { real } from '@numlet/base-special';
import {
  type AccessorArray,
  accessorsOf,
  checkVector,
  type IndexedArray,
  isAccessorArray,
  lengthOf,
} from '@numlet/base-strided';

/** The sine and the cosine of an angle in radians. */
export function sincos(x: number): [sine: number, cosine: number] {
  const angle = real('sincos', 'x', x);
  return [Math.sin(angle), Math.cos(angle)];
}

/** Writes the two to `out`, and returns it. */
export function assign<Out extends IndexedArray<number> | AccessorArray<number>>(
  x: number,
  out: Out,
  stride: number,
  offset: number,
): Out {
  const angle = real('sincos', 'x', x);
  checkVector('sincos', 'out', lengthOf('sincos', 'out', out), 2, stride, offset);
  if (isAccessorArray(out)) {
    const target = accessorsOf<number>(out);
    target.set(Math.sin(angle), offset);
    target.set(Math.cos(angle), offset + stride);
  } else {
    (out as IndexedArray<number>)[offset] = Math.sin(angle);
    (out as IndexedArray<number>)[offset + stride] = Math.cos(angle);
  }
  return out;
}
