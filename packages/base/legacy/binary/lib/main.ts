import { byParts, byRuns, elementwise, type Run, withRealFactor } from '@numlet/base-elementwise';
import { allocateComplex, checkDType } from '@numlet/base-ndarray';
import { KINDS, outputOf } from '@numlet/base-operands';
import type { Binary, BinarySpec } from './types.js';

/**
 * Makes a function of two scalars, array-likes or ndarrays, with `.assign`, from its loops.
 * @deprecated Write the loop on `numlet/base/traverse`.
 */
export function binary<Divides extends boolean = false>(spec: BinarySpec): Binary<Divides> {
  const { name, scalar, int32, complex, identity = 0, addon } = spec;
  const main = elementwise<Binary<Divides>>({
    name,
    signatures: {
      integer: int32 ? 'same' : 'float64',
      float: 'same',
      complex: 'same',
      generic: 'generic',
      create: allocateComplex,
    },
    real: { arity: 2, scalar, float64: byRuns(spec.float64 as Run), float32: byRuns(spec.float32 as Run) },
    int32: int32 && byRuns(int32 as Run),
    complex: complex ? withRealFactor(complex as Run, !int32) : byParts(identity),
    addon,
  });
  const into = main.assign;
  const assign: typeof into = (x, y, out) => {
    checkDType(name, 'the dtype of out', outputOf(name, 'out', out).dtype, KINDS.numeric);
    return into(x, y, out);
  };
  return Object.assign(main, { assign });
}
