import { storedNumbers } from '@numlet/base-json';
import { Complex64 as Single } from './complex64.js';
import { Complex128 as Double } from './complex128.js';

interface Classes {
  complex64: Single;
  complex128: Double;
}

interface Revivable<T> {
  /** The number that `toJSON` described, before or after a trip through JSON.stringify and JSON.parse. */
  fromJSON(json: unknown): T;
}

/** Gives a class its `fromJSON`. A bundle that only reads elements with `complexOf` then does without the reader of JSON. */
function revivable<C extends typeof Single | typeof Double>(Class: C): C & Revivable<InstanceType<C>> {
  const fromJSON = (json: unknown): Single | Double =>
    new Class(...(storedNumbers(Class.name, json, ({ re, im }) => [re, im]) as [number, number]));
  const descriptor = { value: fromJSON, writable: true, configurable: true };
  return Object.defineProperty(Class, 'fromJSON', descriptor) as C & Revivable<InstanceType<C>>;
}

/** A complex number with float32 parts. */
export const Complex64: typeof Single & Revivable<Single> = /* @__PURE__ */ revivable(Single);
export type Complex64 = Single;

/** A complex number with float64 parts. */
export const Complex128: typeof Double & Revivable<Double> = /* @__PURE__ */ revivable(Double);
export type Complex128 = Double;

/** A complex number of either dtype. */
export function complexOf<D extends keyof Classes>(dtype: D, re: number, im: number): Classes[D] {
  return new (dtype === 'complex64' ? Single : Double)(re, im) as Classes[D];
}
