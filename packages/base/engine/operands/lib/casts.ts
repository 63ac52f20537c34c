import { typeError } from '@numlet/base-check';
import { floatOf } from '@numlet/base-input';
import { canCast, type DType, holds, kindOf, read, type View } from '@numlet/base-ndarray';

/** Calls `visit` on the elements in row-major order. */
export function eachValue(view: View, visit: (value: unknown) => void, d = 0, index = view.offset): void {
  const length = view.shape[d] ?? 1;
  const stride = view.strides[d] ?? 0;
  if (d + 1 < view.shape.length) for (let i = 0; i < length; i++) eachValue(view, visit, d + 1, index + i * stride);
  else for (let i = 0; i < length; i++) visit(read(view, index + i * stride));
}

/** Whether a dtype takes a plain value. A boolean counts as 0 or 1, and a float has NaN for a missing one. */
export function takesValue(dtype: DType, value: unknown): boolean {
  if (typeof value === 'boolean' || holds(dtype, value)) return true;
  if (typeof value === 'bigint') return !Number.isNaN(floatOf(value)) && holds(dtype, Number(value));
  return dtype === 'bool' ? value === 0 || value === 1 : (value ?? null) === null && 'fc'.includes(kindOf(dtype));
}

/** Throws unless `dtype` loses nothing of an input but a float's rounding. Plain data is judged value by value. */
export function checkCast(routine: string, name: string, given: unknown, view: View, dtype: DType): void {
  if (canCast(view.dtype, dtype, 'mostly-safe')) return;
  if (view.dtype !== 'generic' && !Array.isArray(given))
    throw typeError(routine, `the dtype of ${name}`, `one that casts safely to ${dtype}`, view.dtype);
  const takesAnyNumber = holds(dtype, NaN);
  eachValue(view, (value) => {
    if (!((takesAnyNumber && typeof value === 'number') || takesValue(dtype, value)))
      throw typeError(routine, `each element of ${name}`, `one that ${dtype} holds`, value);
  });
}
