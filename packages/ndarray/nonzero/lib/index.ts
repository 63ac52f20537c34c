import { type NDArray, wrap } from '@numlet/base-ndarray';
import { type ArrayInput, valuesOf } from '@numlet/base-operands';
import { countOf, maskOf, positionsOf } from '@numlet/base-selection';

/** The positions of the truthy elements, counted in row-major order. */
function nonzero(x: ArrayInput): NDArray<'int32'> {
  const mask = maskOf('nonzero', 'x', valuesOf('nonzero', 'x', x));
  return wrap(positionsOf('nonzero', mask, countOf(mask)));
}

export { nonzero as default, nonzero };
