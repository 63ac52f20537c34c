import {
  checkShape,
  type DTypeOf,
  MAX_PLAIN,
  type NDArrayLike,
  read,
  type ScalarOf,
  viewOf,
} from '@numlet/base-ndarray';

export type Nested<T> = (T | Nested<T>)[];

/** The elements as nested plain arrays. As in stdlib, an empty ndarray or one of rank 0 gives `[]`. */
function toArray<X extends NDArrayLike>(x: X): Nested<ScalarOf<DTypeOf<X>>>;
function toArray(x: NDArrayLike): unknown[] {
  const view = viewOf('toArray', 'x', x);
  const { shape, strides, storage, data } = view;
  if (view.size === 0 || shape.length === 0) return [];
  checkShape('toArray', 'the shape of x', shape, MAX_PLAIN);
  const nest = (d: number, index: number): unknown[] => {
    const [length, stride] = [shape[d], strides[d]];
    const list = new Array<unknown>(length);
    if (d + 1 < shape.length) for (let i = 0; i < length; i++) list[i] = nest(d + 1, index + i * stride);
    else if (storage === 'float64') for (let i = 0; i < length; i++) list[i] = data[index + i * stride];
    else for (let i = 0; i < length; i++) list[i] = read(view, index + i * stride);
    return list;
  };
  return nest(0, view.offset);
}

export { toArray as default, toArray };
