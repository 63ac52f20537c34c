import { isFloat32Array } from '@numlet/base-check';
import { Addon } from '@numlet/base-native';

type Floats = Float64Array | Float32Array;

/** Element j of lane i is `data[offset + i * stride1 + j * stride2]`. */
export interface Lanes {
  readonly data: Floats;
  readonly stride1: number;
  readonly stride2: number;
  readonly offset: number;
}

/** The addon with no WebAssembly, as one pass would not repay its copy. */
const plainAddon = /* @__PURE__ */ new Addon<{ powers(...args: unknown[]): boolean }>(
  import.meta,
  '@numlet/base-linalg',
  200,
);

/**
 * For each of M lanes of N elements: the sum of |x|^power for a power of 1 or 2, or the largest |x| for Infinity.
 * Returns false, with nothing written, if the addon is absent or would not repay its call.
 */
export function nativePowers(power: number, M: number, N: number, x: Lanes, out: Float64Array): boolean {
  const { data, stride1, stride2, offset } = x;
  const code = power === Infinity ? 0 : power;
  const kernels = M * N > 0 && plainAddon.pick(M * N);
  return !!kernels && kernels.powers(code, +isFloat32Array(data), M, N, data, stride1, stride2, offset, out, 1, 0);
}
