import { typedArrayName } from '@numlet/base-check';
import { isNDArrayLike, type NDArrayLike, read, showShape, stridesOf, type View, viewOf } from '@numlet/base-ndarray';

/** Whether an element of a plain array holds further ones: a plain or typed array, or an ndarray with a dimension. */
export function isRow(value: unknown): boolean {
  if (typeof value !== 'object') return false;
  return (
    Array.isArray(value) ||
    typedArrayName(value) !== undefined ||
    (isNDArrayLike(value) && viewOf('array', 'a row', value).shape.length > 0)
  );
}

/** The shape that the first element at each depth suggests. */
export function shapeOfNested(routine: string, source: unknown[]): number[] {
  const path: unknown[][] = [];
  let row: unknown = source;
  for (; isRow(row) && !isNDArrayLike(row); row = (row as unknown[])[0]) {
    if (path.includes(row as unknown[]))
      throw new TypeError(`${routine}: the nesting is cyclic: an array holds itself`);
    if (path.push(row as unknown[]) > 32) throw new RangeError(`${routine}: the nesting is more than 32 deep`);
  }
  return [...path.map((list) => list.length), ...(isNDArrayLike(row) ? viewOf(routine, 'a row', row).shape : [])];
}

/** The elements of an ndarray as nested arrays, or at rank 0 its one element. */
function unpack(view: View, d = 0, index = view.offset): unknown {
  if (d === view.shape.length) return read(view, index);
  return Array.from({ length: view.shape[d] }, (_, i) => unpack(view, d + 1, index + i * view.strides[d]));
}

/**
 * Fills the contiguous `out` from nested arrays of its shape, or with `nested` false from a flat one. Numbers go straight
 * into float storage; `store` gets every other element, and a function that says where it came from.
 */
export function readNested(
  routine: string,
  name: string,
  source: unknown[],
  out: View,
  nested: boolean,
  store: (index: number, value: unknown, where: () => string) => void,
): void {
  const { shape, data } = out;
  const strides = stridesOf(shape, out.order);
  const floats = out.storage === 'float64' || out.storage === 'float32';
  const path: number[] = [];
  const where = (depth = shape.length): string =>
    name +
    path
      .slice(0, depth)
      .map((i) => `[${i}]`)
      .join('');
  const ragged = (depth: number, value: unknown): RangeError => {
    const found = isRow(value) ? `has length ${(value as unknown[]).length}` : 'is not an array';
    return new RangeError(
      `${routine}: the nesting is ragged or cyclic: ${where(depth)} ${found}, but the shape is ${showShape(shape)}`,
    );
  };
  const opened = (value: unknown): unknown =>
    nested && isNDArrayLike(value) ? unpack(viewOf(routine, name, value as NDArrayLike)) : value;
  const visit = (row: unknown[], d: number, index: number): void => {
    if (!isRow(row) || row.length !== shape[d]) throw ragged(d, row);
    for (let i = 0; i < shape[d]; i++, index += strides[d]) {
      const value = row[i];
      path[d] = i;
      if (d + 1 < shape.length) visit(opened(value) as unknown[], d + 1, index);
      else if (floats && typeof value === 'number') data[index] = value;
      else if (nested && isRow(value)) throw ragged(d + 1, value);
      else store(index, out.dtype === 'generic' ? value : opened(value), where);
    }
  };
  visit(source, 0, 0);
}
