import { Addon } from '@numlet/base-native';
import type { FloatDType } from '@numlet/base-ndarray';
import type { Block } from '@numlet/base-traverse';
import { searchReal as searchFloat32 } from './generated/real.float32.js';
import { searchReal as searchFloat64 } from './generated/real.float64.js';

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
  256,
);

// V8 keeps a new array of up to 64 bytes in its heap, and takes a microsecond to move it out for an addon. So a single
// value and a few answers cross in these instead. No user's code runs while they are in use.
const FEW = 64;
const SOUGHT = { float64: /* @__PURE__ */ new Float64Array(1), float32: /* @__PURE__ */ new Float32Array(1) };
const ANSWERS = /* @__PURE__ */ new Uint8Array(FEW);

export function searchFloats(
  M: number,
  N: number,
  found: Block<'bool'>,
  x: Block<FloatDType>,
  values: Block<FloatDType>,
): void {
  const kernel = addon.pick(M * N)?.[x.storage];
  if (!kernel) {
    (x.storage === 'float64' ? searchFloat64 : searchFloat32)(M, N, found, x, values);
    return;
  }
  const one = M === 1 || values.stride1 === 0;
  const few = M <= FEW;
  if (one) SOUGHT[x.storage][0] = values.data[values.offset];
  for (let i = 0; few && i < M; i++) ANSWERS[i] = found.data[found.offset + i * found.stride1];
  // biome-ignore format: the three operands, side by side
  kernel(
    M, N,
    x.data, x.stride1, x.stride2, x.offset,
    one ? SOUGHT[x.storage] : values.data, values.stride1, one ? 0 : values.offset,
    few ? ANSWERS : found.data, few ? 1 : found.stride1, few ? 0 : found.offset,
  );
  for (let i = 0; few && i < M; i++) found.data[found.offset + i * found.stride1] = ANSWERS[i];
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
