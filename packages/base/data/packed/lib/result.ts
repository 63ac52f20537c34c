import { BareComplex64Array, type Complex64Array } from './complex64.js';
import { BareComplex128Array, type Complex128Array } from './complex128.js';

/** A complex array over the whole of a buffer. */
export function complexArrayOver(
  dtype: 'complex64' | 'complex128',
  buffer: ArrayBufferLike,
): Complex64Array | Complex128Array {
  return new (dtype === 'complex64' ? BareComplex64Array : BareComplex128Array)(buffer);
}
