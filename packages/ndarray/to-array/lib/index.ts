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
  const { shape, strides } = view;
  if (view.size === 0 || shape.length === 0) return [];
  checkShape('toArray', 'the shape of x', shape, MAX_PLAIN);
  const nest = (d: number, index: number): unknown[] => {
    const list: unknown[] = [];
    for (let i = 0; i < shape[d]; i++, index += strides[d]) {
      list.push(d + 1 < shape.length ? nest(d + 1, index) : read(view, index));
    }
    return list;
  };
  return nest(0, view.offset);
}

export { toArray as default, toArray, toArray as 'module.exports' };
