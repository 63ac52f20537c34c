// Refuses slips that would otherwise give a result that looks right.
import { typeError } from '@numlet/base-check';
import { read, type View } from '@numlet/base-ndarray';
import { isCollection } from '@numlet/base-strided';

const isNumeric = (value: unknown): boolean =>
  typeof value === 'number' ||
  typeof value === 'boolean' ||
  typeof value === 'bigint' ||
  value === null ||
  value === undefined;

/** Refuses strings, dates and such. In arithmetic they show as NaN, but a comparison would just be false. */
export function checkNumbers(routine: string, name: string, view: View): void {
  if (view.dtype !== 'generic' || view.size === 0) return;
  const { shape, strides } = view;
  const visit = (d: number, index: number): void => {
    const [length, stride] = strides[d] ? [shape[d], strides[d]] : [1, 0];
    for (let i = 0; i < length; i++, index += stride) {
      if (d + 1 < shape.length) {
        visit(d + 1, index);
      } else {
        const value = read(view, index);
        if (!isNumeric(value)) throw typeError(routine, `each element of ${name}`, 'a number', value);
      }
    }
  };
  visit(0, view.offset);
}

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
