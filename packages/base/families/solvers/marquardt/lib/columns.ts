// The passes over long columns.
import { Addon } from '@numlet/base-native';

type Column = [data: Float64Array, stride: 1, offset: number];

/** include/numlet/base/marquardt.h describes these. */
interface Kernels {
  dot(N: number, ...args: [...x: Column, ...y: Column]): number;
  eliminate(N: number, share: number, ...args: [...v: Column, ...y: Column, ...next: Column]): number;
}

const addon = /* @__PURE__ */ new Addon<Kernels>(import.meta, '@numlet/base-marquardt', 300);

export function dot(x: Float64Array, y: Float64Array): number {
  const kernels = addon.pick(x.length);
  if (kernels) return kernels.dot(x.length, x, 1, 0, y, 1, 0);
  let [even, odd] = [0, 0];
  let i = 0;
  for (; i + 1 < x.length; i += 2) {
    even += x[i] * y[i];
    odd += x[i + 1] * y[i + 1];
  }
  return even + odd + (i < x.length ? x[i] * y[i] : 0);
}

export const norm = (x: Float64Array): number => Math.sqrt(dot(x, x));

/** Subtracts `share` times v from y, from row `from` on, and returns the product of the new y and `next` below that row. */
export function eliminate(share: number, v: Float64Array, y: Float64Array, next: Float64Array, from: number): number {
  if (from >= y.length) return 0;
  y[from] -= share * v[from];
  const below = from + 1;
  const kernels = below < y.length && addon.pick(y.length - below);
  if (kernels) return kernels.eliminate(y.length - below, share, v, 1, below, y, 1, below, next, 1, below);
  let total = 0;
  for (let i = below; i < y.length; i++) {
    y[i] -= share * v[i];
    total += y[i] * next[i];
  }
  return total;
}
