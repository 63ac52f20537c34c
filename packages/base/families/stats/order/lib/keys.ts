import { typeError } from '@numlet/base-check';
import { elementOf } from '@numlet/base-input';
import { allocateRaw, type View } from '@numlet/base-ndarray';
import { copyInto } from '@numlet/base-traverse';

/** Whether the storage can hold other things than numbers. */
export function isUntyped({ storage }: View): boolean {
  return storage === 'generic' || storage === 'accessor';
}

function isPlainNumbers({ storage, dense, data, begin, end }: View): boolean {
  if (storage !== 'generic' || !dense) return false;
  for (let i = begin; i < end; i++) if (typeof data[i] !== 'number') return false;
  return true;
}

/** The number that orders an element. A missing one is NaN. */
export function keyOf(routine: string, name: string, value: unknown): number {
  return typeof value === 'number' ? value : elementOf(routine, `each element of ${name}`, value);
}

/**
 * Numbers that are ordered as the elements are: the view itself if it is known to hold only numbers, and else a float64
 * array. With `takesText`, the elements that are not missing may all be strings.
 */
export function keysOf(routine: string, name: string, view: View, takesText: boolean): View {
  if (!isUntyped(view) || isPlainNumbers(view)) return view;
  const copy = allocateRaw(routine, 'generic', view.shape, view.order);
  const keys = allocateRaw(routine, 'float64', view.shape, view.order);
  copyInto(copy, view);
  const values = copy.data as unknown[];
  const words = takesText ? [...new Set(values.filter((value) => typeof value === 'string'))].sort() : [];
  const ranks = new Map<unknown, number>(words.map((word, rank) => [word, rank]));
  for (const [i, value] of values.entries()) {
    const rank = ranks.get(value);
    const key = rank ?? keyOf(routine, name, value);
    if (words.length > 0 && rank === undefined && !Number.isNaN(key))
      throw typeError(routine, `each element of ${name}`, 'a string, as others are', value);
    keys.data[i] = key;
  }
  return keys;
}

/** The elements of a view as one run of float64, in the given order. It is a copy only if it must be. */
export function floatsOf(routine: string, name: string, view: View, order = view.order): Float64Array {
  const keys = keysOf(routine, name, view, false);
  const fastest = order === 'row-major' ? keys.shape.findLastIndex((n) => n > 1) : keys.shape.findIndex((n) => n > 1);
  if (keys.storage === 'float64' && keys.dense && (fastest < 0 || keys.strides[fastest] === 1))
    return (keys.data as Float64Array).subarray(keys.begin, keys.end);
  const copy = allocateRaw(routine, 'float64', keys.shape, order);
  copyInto(copy, keys);
  return copy.data as Float64Array;
}
