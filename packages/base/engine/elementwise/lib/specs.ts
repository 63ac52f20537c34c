// What a formula needs of a function.
import { type Described, SPEC, type Spec } from './spec.js';

export function specOf(f: { readonly assign: object }): Spec {
  return (f.assign as Described)[SPEC] as Spec;
}

/** The handle of the function's native kernel (see handle.h), if it has one whose operands are all of that precision. */
export function handleOf({ name, addon, shared }: Spec, arithmetic: 'float64' | 'float32'): object | undefined {
  const kernels = addon?.pick(Infinity) as Record<string, (() => object) | undefined> | null | undefined;
  return kernels?.[`${shared ? `${name}_` : ''}${arithmetic}_handle`]?.();
}
