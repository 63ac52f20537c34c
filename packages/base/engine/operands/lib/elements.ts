// The elements of a generic array, which may be anything.
import { elementOf, isNumeric, scalarOf } from '@numlet/base-input';
import { allocateRaw, read, type View } from '@numlet/base-ndarray';

type Replace = (value: unknown, name: string) => unknown;

/** Whether some element is a string, a BigInt or an object. Most arrays have none, and need only this one look. */
function hasOdd(view: View, d: number, index: number): boolean {
  const { shape, strides, storage, data } = view;
  const stride = strides[d] ?? 0;
  for (let n = stride ? shape[d] : 1; n > 0; n--, index += stride) {
    if (d + 1 < shape.length) {
      if (hasOdd(view, d + 1, index)) return true;
    } else if (storage !== 'generic' || typeof data[index] !== 'number') {
      // A number is tested where it lies, as reading it here would make V8 box it.
      const value = read(view, index);
      if (typeof value === 'bigint' || !isNumeric(value)) return true;
    }
  }
  return false;
}

/** The view itself, or if it is generic and has odd elements, a copy with what `replace` makes of each element. */
export function replacing(routine: string, name: string, view: View, replace: Replace): View {
  if (view.dtype !== 'generic' || view.size === 0 || !hasOdd(view, 0, view.offset)) return view;
  const copy = allocateRaw(routine, 'generic', view.shape, view.order);
  const visit = (d: number, from: number, to: number, path: string): void => {
    if (d === view.shape.length) copy.data[to] = replace(read(view, from), path);
    for (let i = 0; i < view.shape[d]; i++)
      visit(d + 1, from + i * view.strides[d], to + i * copy.strides[d], `${path}[${i}]`);
  };
  visit(0, view.offset, 0, name);
  return copy;
}

/** For a routine of numbers: ndarrays of rank 0 give their values, and what is no number is refused by its name. */
export function numbersIn(routine: string, name: string, view: View): View {
  return replacing(routine, name, view, (value, path) => elementOf(routine, path, value));
}

/** For a routine that tests or compares any values: ndarrays of rank 0 give theirs, and all else stays. */
export function valuesIn(routine: string, view: View): View {
  return replacing(routine, '', view, scalarOf);
}
