// The kernels in C, in the addon or in WebAssembly.
import { isFloat32Array } from '@numlet/base-check';
import { Addon } from '@numlet/base-native';
import type { Points } from './kernels.js';

export type Functions = Record<string, (...args: never[]) => unknown>;

/** The addon with no WebAssembly, which keeps that out of a bundle. Its work is in elements. */
export const plainAddon = /* @__PURE__ */ new Addon<Functions>(import.meta, '@numlet/base-similarity', 1500);

/** Kernels of these names over C functions. `pass` gives the arguments that stand for an array. */
export function kernelsOver<Kernels>(
  names: readonly string[],
  functionFor: (name: string) => (...args: never[]) => unknown,
  pass: (array: ArrayBufferView) => unknown[],
): Kernels {
  const kernelFor =
    (name: string) =>
    (...args: (number | ArrayBufferView | Points)[]): void => {
      const flat: unknown[] = [];
      for (const arg of args) {
        if (typeof arg === 'number') flat.push(arg);
        else if (ArrayBuffer.isView(arg)) flat.push(...pass(arg));
        else flat.push(+isFloat32Array(arg.data), arg.count, arg.stride, ...pass(arg.data));
      }
      if (!functionFor(name)(...(flat as never[])))
        throw new RangeError('numlet: the working memory is too large to allocate');
    };
  return Object.fromEntries(names.map((name) => [name, kernelFor(name)])) as Kernels;
}

const bound = /* @__PURE__ */ new WeakMap<Functions, unknown>();

export function nativeKernels<Kernels>(c: Functions): Kernels {
  if (!bound.has(c)) {
    const pass = (array: ArrayBufferView): unknown[] => [array, 1, 0];
    bound.set(
      c,
      kernelsOver(Object.keys(c), (name) => c[name], pass),
    );
  }
  return bound.get(c) as Kernels;
}

/** The addon's kernels if they repay their call, and else the loops. */
export function nativeOr<Kernels>(loops: Kernels, work: number): Kernels {
  const c = plainAddon.pick(work);
  return c ? nativeKernels(c) : loops;
}
