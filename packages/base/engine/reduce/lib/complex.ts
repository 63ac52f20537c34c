import { rangeError } from '@numlet/base-check';
import { allocateRaw, checkDType, isComplexDType, View } from '@numlet/base-ndarray';
import { KINDS } from '@numlet/base-operands';
import { copyInto, type Reduction } from '@numlet/base-traverse';

/** A view as real numbers, with a further dimension for the two parts. It is copied unless it is stored as pairs. */
export function partsOf(routine: string, view: View): View {
  let z = view;
  if (!isComplexDType(z.storage)) {
    z = allocateRaw(routine, 'complex128', view.shape, view.order);
    copyInto(z, view);
  }
  const dtype = z.storage === 'complex64' ? 'float32' : 'float64';
  const strides = [...z.strides.map((stride) => 2 * stride), 1];
  return new View({ ...z, dtype, storage: dtype }, [...z.shape, 2], strides, 2 * z.offset);
}

/** Applies a linear operation on real numbers to `x`, or if that is complex, to both its parts in one pass. */
export function byParts(routine: string, out: View, x: View, dims: number, reduceLanes: Reduction): void {
  if (!isComplexDType(x.dtype)) {
    reduceLanes(out, x, dims);
    return;
  }
  // The set `dims` has 32 bits, and the parts need one.
  if (x.shape.length > 31) throw rangeError(routine, 'the rank of a complex x', 'at most 31', x.shape.length);
  checkDType(routine, 'the dtype of a complex result', out.dtype, KINDS.complex);
  const target = isComplexDType(out.storage) ? out : allocateRaw(routine, 'complex128', out.shape, out.order);
  reduceLanes(partsOf(routine, target), partsOf(routine, x), dims & (2 ** x.shape.length - 1));
  if (target !== out) copyInto(out, target);
}
