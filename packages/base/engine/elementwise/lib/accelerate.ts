import type { Kernels, Loop, Spec } from './spec.js';

/** The loop of one arithmetic, which gives large blocks to the kernel. */
export function accelerate({ name, real, addon, shared, conditions }: Spec, arithmetic: 'float64' | 'float32'): Loop {
  const loop = real[arithmetic];
  if (!addon) return loop;
  const { arity } = real;
  const storage = conditions === arity ? 'bool' : arithmetic;
  const key = shared ? `${name}_${storage}` : storage;
  return (M, N, out, x, y, z) => {
    const kernel = (addon.pick(M * N) as Kernels | null)?.[key];
    // biome-ignore format: the operands, side by side
    const done = kernel && (
      arity === 1 ? kernel(M, N, x.data, x.stride1, x.stride2, x.offset, out.data, out.stride1, out.stride2, out.offset)
      : arity === 2 ? kernel(M, N, x.data, x.stride1, x.stride2, x.offset, y.data, y.stride1, y.stride2, y.offset,
        out.data, out.stride1, out.stride2, out.offset)
      : kernel(M, N, x.data, x.stride1, x.stride2, x.offset, y.data, y.stride1, y.stride2, y.offset,
        z.data, z.stride1, z.stride2, z.offset, out.data, out.stride1, out.stride2, out.offset));
    if (!done) loop(M, N, out, x, y, z);
  };
}
