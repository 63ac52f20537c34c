import { Addon } from '@numlet/base-native';
import type { FloatDType } from '@numlet/base-ndarray';
import type { Block } from '@numlet/base-traverse';

type Floats = Float64Array | Float32Array;
type Kernel = (
  M: number,
  N: number,
  x: Floats,
  stride1: number,
  stride2: number,
  offset: number,
  values: Floats,
  strideValues: number,
  offsetValues: number,
  found: Uint8Array,
  strideFound: number,
  offsetFound: number,
) => void;

export const addon = /* @__PURE__ */ new Addon<Record<FloatDType, Kernel>>(
  import.meta,
  '@numlet/ndarray-includes',
  512,
);

export function searchFloats(
  M: number,
  N: number,
  found: Block<'bool'>,
  x: Block<FloatDType>,
  values: Block<FloatDType>,
): void {
  const { data: X, stride1, stride2, offset } = x;
  const { data: V, stride1: sv, offset: ov } = values;
  const { data: F, stride1: sf, offset: of } = found;
  const kernels = addon.pick(M * N);
  if (kernels) {
    kernels[x.storage](M, N, X, stride1, stride2, offset, V, sv, ov, F, sf, of);
  } else if (M > 8 && Math.abs(stride1) < Math.abs(stride2)) {
    for (let j = 0; j < N; j++) {
      for (let i = 0, ix = offset + j * stride2, iv = ov; i < M; i++, ix += stride1, iv += sv) {
        if (X[ix] === V[iv]) F[of + i * sf] = 1;
      }
    }
  } else {
    for (let i = 0; i < M; i++) {
      const value = V[ov + i * sv];
      let j = 0;
      for (let ix = offset + i * stride1; j < N && X[ix] !== value; ix += stride2) j++;
      if (j < N) F[of + i * sf] = 1;
    }
  }
}

export function searchComplex(
  M: number,
  N: number,
  found: Block<'bool'>,
  x: Block<'complex128'>,
  values: Block<'complex128'>,
): void {
  const { data: X, stride2 } = x;
  for (let i = 0; i < M; i++) {
    const iv = 2 * (values.offset + i * values.stride1);
    const re = values.data[iv];
    const im = values.data[iv + 1];
    let j = 0;
    for (let ix = 2 * (x.offset + i * x.stride1); j < N && (X[ix] !== re || X[ix + 1] !== im); ix += 2 * stride2) j++;
    if (j < N) found.data[found.offset + i * found.stride1] = 1;
  }
}

export function searchGeneric(
  M: number,
  N: number,
  found: Block<'bool'>,
  x: Block<'generic'>,
  values: Block<'generic'>,
): void {
  const { data: X, stride2 } = x;
  for (let i = 0; i < M; i++) {
    const value = values.data[values.offset + i * values.stride1];
    let j = 0;
    for (let ix = x.offset + i * x.stride1; j < N && X[ix] !== value; ix += stride2) j++;
    if (j < N) found.data[found.offset + i * found.stride1] = 1;
  }
}
