import { isComplexDType, memoryOf, sameShape, type View } from '@numlet/base-ndarray';

/** Where an index of a view lies in its ArrayBuffer, or in its plain array. Behind get and set it may be anywhere. */
function address({ data, storage }: View, index: number): number {
  if (!ArrayBuffer.isView(data)) return storage === 'accessor' ? NaN : index;
  return data.byteOffset + index * (data as Uint8Array).BYTES_PER_ELEMENT * (isComplexDType(storage) ? 2 : 1);
}

/** Whether each stride steps over all that the smaller ones reach, so that no element comes twice. */
function isDistinct({ shape, strides }: View): boolean {
  return strides.every((stride, d) => {
    let reach = 0;
    for (let e = 0; e < shape.length; e++) {
      if (e !== d && Math.abs(strides[e]) <= Math.abs(stride)) reach += (shape[e] - 1) * Math.abs(strides[e]);
    }
    return shape[d] === 1 || Math.abs(stride) > reach;
  });
}

/** Whether writing `out` may change `x`. With `inPlace`, each element may be written where it was just read. */
export function overlaps(x: View, out: View, inPlace: boolean): boolean {
  if (x.fresh || out.fresh || memoryOf(x) !== memoryOf(out)) return false;
  if (address(x, x.end) <= address(out, out.begin) || address(out, out.end) <= address(x, x.begin)) return false;
  return !(
    inPlace &&
    x.storage === out.storage &&
    address(x, x.offset) === address(out, out.offset) &&
    (x.storage !== 'generic' || x.data === out.data) &&
    sameShape(x.strides, out.strides) &&
    (out.dense || isDistinct(out))
  );
}
