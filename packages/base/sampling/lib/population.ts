import { typeError } from '@numlet/base-check';
import { type Collection, type ElementOf, isAccessorArray, isCollection } from '@numlet/base-strided';

export type Population = string | Collection<unknown>;

export type Item<P> = P extends string ? string : ElementOf<P>;

/** The elements, to be read by index: `x` itself if it allows that. A string gives its code points. */
export function populationOf(routine: string, name: string, x: unknown): ArrayLike<unknown> {
  if (Array.isArray(x)) return x;
  if (typeof x === 'string') return [...x];
  if (!isCollection(x) || ((x as { shape?: unknown[] }).shape?.length ?? 1) !== 1) {
    throw typeError(routine, name, 'a string, an array-like object or an ndarray of one dimension', x);
  }
  return isAccessorArray(x) ? Array.from({ length: x.length }, (_, i) => x.get(i)) : x;
}
