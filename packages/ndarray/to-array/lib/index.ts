import { checkShape, MAX_PLAIN, read, type ScalarOf } from '@numlet/base-ndarray';
import { type ArrayInput, arrayOf, type DTypeOfInput } from '@numlet/base-operands';

export type Nested<T> = (T | Nested<T>)[];

/**
 * The elements as nested plain arrays. As in stdlib, an empty ndarray or one of rank 0 gives `[]`.
 * A type does not hold the rank, so the result takes the depth that it is assigned to: `const list: number[] = toArray(x)`.
 */
function toArray<
  X extends ArrayInput,
  List extends Nested<ScalarOf<DTypeOfInput<X>>> = Nested<ScalarOf<DTypeOfInput<X>>>,
>(x: X): List;
function toArray(x: ArrayInput): unknown[] {
  const view = arrayOf('toArray', 'x', x);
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
