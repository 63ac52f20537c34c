import { copyBlock, denseLike, type Floats, type Instance, type Matrix, portable } from '@numlet/base-wasm';
import { bytes } from './generated/wasm.js';
import type { Kernels, Product } from './types.js';

/** The side of the largest block that is copied in. Each element of it is used this often. */
const SIDE = 512;

/** Below this a side does not repay the copies. */
const THIN = 4;

function blocked(
  instance: Instance,
  name: string,
  Type: Float64ArrayConstructor | Float32ArrayConstructor,
): Product<boolean> {
  // biome-ignore format: the three operands, side by side
  return (
    M, N, K, alpha,
    A, strideA1, strideA2, offsetA,
    B, strideB1, strideB2, offsetB,
    beta, C, strideC1, strideC2, offsetC,
  ) => {
    if (Math.min(M, N, K) < THIN || alpha === 0) return false;
    const [rows, columns, depth] = [M, N, K].map((length) => Math.ceil(length / Math.ceil(length / SIDE)));
    const [atB, atC] = [rows * depth, (rows + columns) * depth];
    const room = instance.reserve<Floats>(Type, atC + rows * columns);
    if (!room) return false;
    const a: Matrix = { data: A, stride1: strideA1, stride2: strideA2, offset: offsetA };
    const b: Matrix = { data: B, stride1: strideB1, stride2: strideB2, offset: offsetB };
    const c: Matrix = { data: C, stride1: strideC1, stride2: strideC2, offset: offsetC };
    const pass = ({ offset, stride1, stride2 }: Matrix) => [room.at(offset), BigInt(stride1), BigInt(stride2)];
    for (let i = 0; i < M; i += rows) {
      for (let j = 0; j < N; j += columns) {
        const [m, n] = [Math.min(rows, M - i), Math.min(columns, N - j)];
        const z = (): Matrix => denseLike(c, m, n, room.view(), atC);
        if (beta !== 0) copyBlock(m, n, z(), 0, 0, c, i, j);
        for (let k = 0; k < K; k += depth) {
          const l = Math.min(depth, K - k);
          const [x, y] = [denseLike(a, m, l, room.view(), 0), denseLike(b, l, n, room.view(), atB)];
          copyBlock(m, l, x, 0, 0, a, i, k);
          copyBlock(l, n, y, 0, 0, b, k, j);
          room.c[name](BigInt(m), BigInt(n), BigInt(l), alpha, ...pass(x), ...pass(y), k === 0 ? beta : 1, ...pass(z()));
        }
        copyBlock(m, n, c, i, j, z(), 0, 0);
      }
    }
    return true;
  };
}

export const inWasm = /* @__PURE__ */ portable<Kernels>(bytes, 4096, (instance) => ({
  float64: blocked(instance, 'numlet_matrix_dproduct', Float64Array),
  float32: blocked(instance, 'numlet_matrix_sproduct', Float32Array),
}));
