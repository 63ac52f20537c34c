import { Addon } from '@numlet/base-native';

export { countLoop } from './counts.js';

type Vector = [data: Float64Array, stride: 1, offset: 0];
type Parameters = [a: number, b: number, c: number, d: number];

interface Kernels {
  evaluate(...args: [name: string, flags: number, N: number, ...Parameters, ...Vector, ...Vector]): void;
}

const addon = /* @__PURE__ */ new Addon<Kernels>(import.meta, '@numlet/base-distribution-loops', 1000);

/** Fills `out` with a member such as `gamma.cdf`, or declines. `rest` has the parameters and then two flags. */
export function nativeLoop(
  name: string,
  x: Float64Array,
  out: Float64Array,
  rest: readonly (number | boolean)[],
): boolean {
  const kernels = addon.pick(out.length);
  if (!kernels) return false;
  const [first, second] = rest.slice(-2).map(Number);
  const [a, b = 0, c = 0, d = 0] = rest.slice(0, -2) as number[];
  kernels.evaluate(name, first + 2 * second, out.length, a, b, c, d, x, 1, 0, out, 1, 0);
  return true;
}
