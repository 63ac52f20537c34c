import { elementwise, type Loop } from '@numlet/base-elementwise';
import { allocate, DTYPES, isComplexDType } from '@numlet/base-ndarray';
import type { Results, Unary, UnarySpec } from './types.js';

/**
 * Makes a function of a number, an array-like or an ndarray, with `.assign`, from its loops.
 * @deprecated Use `numlet/ndarray/map`, or write the loop on `numlet/base/traverse`.
 */
export function unary<R extends Results>(spec: UnarySpec): Unary<R> {
  const { name, scalar, real, float32 = real, complex, addon } = spec;
  return elementwise({
    name,
    signatures: {
      integer: 'same',
      float: 'same',
      complex: complex && (isComplexDType(spec.dtype('complex128')) ? 'same' : 'float64'),
      generic: 'generic',
      create: allocate,
      byDType: Object.fromEntries(DTYPES.map((dtype) => [dtype, spec.dtype(dtype)])),
    },
    real: { arity: 1, scalar, float64: real as unknown as Loop, float32: float32 as unknown as Loop },
    complex: complex && { loop: () => complex as unknown as Loop, takesRealOut: true },
    addon,
  });
}
