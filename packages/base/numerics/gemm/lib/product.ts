import { Addon } from '@numlet/base-native';
import { product as loopFloat32 } from './generated/loop.float32.js';
import { product as loopFloat64 } from './loop.js';
import type { Kernels, Product } from './types.js';
import { inWasm } from './wasm.js';

/** Its work is the number of multiplications. */
export const addon = /* @__PURE__ */ new Addon<Kernels>(import.meta, '@numlet/base-gemm', 400, inWasm);

function choosing(dtype: 'float64' | 'float32', loop: Product): Product {
  // biome-ignore format: the three operands, side by side
  return (
    M, N, K, alpha,
    A, strideA1, strideA2, offsetA,
    B, strideB1, strideB2, offsetB,
    beta, C, strideC1, strideC2, offsetC,
  ) => {
    if (M === 0 || N === 0 || ((K === 0 || alpha === 0) && beta === 1)) return;
    const done = addon.pick(M * N * K)?.[dtype](
      M, N, K, alpha,
      A, strideA1, strideA2, offsetA,
      B, strideB1, strideB2, offsetB,
      beta, C, strideC1, strideC2, offsetC,
    );
    if (done) return;
    loop(
      M, N, K, alpha,
      A, strideA1, strideA2, offsetA,
      B, strideB1, strideB2, offsetB,
      beta, C, strideC1, strideC2, offsetC,
    );
  };
}

export const productFloat64 = /* @__PURE__ */ choosing('float64', loopFloat64);
export const productFloat32 = /* @__PURE__ */ choosing('float32', loopFloat32);
