import { typeError } from '@numlet/base-check';
import { type Collection, type ElementOf, isAccessorArray, isCollection } from '@numlet/base-strided';

export type Population = string | Collection<unknown>;

export type Item<P> = P extends string ? string : ElementOf<P>;

/** A read through a proxy costs less than a copy of this many elements. */
const PROXY_COST = 64;

/**
 * The elements, to be read by index: `x` itself if it allows that. A string gives its code points.
 * `reads` is how many of them will be read, if that is known.
 */
export function populationOf(routine: string, name: string, x: unknown, reads = Infinity): ArrayLike<unknown> {
  if (Array.isArray(x)) return x;
  if (typeof x === 'string') return [...x];
  if (!isCollection(x) || ((x as { shape?: unknown[] }).shape?.length ?? 1) !== 1) {
    throw typeError(routine, name, 'a string, an array-like object or an ndarray of one dimension', x);
  }
  if (!isAccessorArray(x)) return x;
  const { length } = x;
  if (PROXY_COST * reads >= length) return Array.from({ length }, (_, i) => x.get(i));
  const get = (_: object, key: string | symbol): unknown => (key === 'length' ? length : x.get(Number(key)));
  return new Proxy({}, { get }) as ArrayLike<unknown>;
}
