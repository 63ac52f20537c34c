// Refuses slips that would otherwise give a result that looks right.
import { typeError } from '@numlet/base-check';
import { isCollection } from '@numlet/base-strided';

/**
 * The same function, but a number in the place of its options is an error, and not taken for an index: `max(1, 2, 3)`
 * must not give 2. `map` and `reduce` still serve, as they pass their array after the index.
 */
export function refusingExtraNumber<F extends { name: string; assign: unknown }>(
  f: F,
  arity: 1 | 2,
  advice: string,
): F {
  const { name, assign } = f;
  const call = f as unknown as (a: unknown, b: unknown, c: unknown) => unknown;
  const main = (a: unknown, b: unknown, c: unknown, d: unknown): unknown => {
    const options = arity === 1 ? b : c;
    if (typeof options === 'number' && !isCollection(arity === 1 ? c : d))
      throw typeError(name, 'options', `an object (${advice})`, options);
    return call(a, b, c);
  };
  return Object.assign(Object.defineProperty(main, 'name', { value: name }), { assign }) as unknown as F;
}
