import type { Product } from './types.js';

/** The most of K, and the most columns, that are taken at once: so much of B stays in the cache. */
const DEPTH = 256;
const COLUMNS = 64;

const sums = /* @__PURE__ */ new Float64Array(16);

/** Tiles of 4 by 4 sums, which stay in registers. The spare rows and columns of a tile repeat its last. */
// biome-ignore format: the three operands, side by side
const tiles: Product = (
  M, N, K, alpha,
  A, strideA1, strideA2, offsetA,
  B, strideB1, strideB2, offsetB,
  beta, C, strideC1, strideC2, offsetC,
) => {
  for (let i = 0; i < M; i += 4) {
    const rows = Math.min(4, M - i);
    const a1 = rows > 1 ? strideA1 : 0;
    const a2 = rows > 2 ? a1 + strideA1 : a1;
    const a3 = rows > 3 ? a2 + strideA1 : a2;
    for (let j = 0; j < N; j += 4) {
      const columns = Math.min(4, N - j);
      const b1 = columns > 1 ? strideB2 : 0;
      const b2 = columns > 2 ? b1 + strideB2 : b1;
      const b3 = columns > 3 ? b2 + strideB2 : b2;
      let s00 = 0, s01 = 0, s02 = 0, s03 = 0;
      let s10 = 0, s11 = 0, s12 = 0, s13 = 0;
      let s20 = 0, s21 = 0, s22 = 0, s23 = 0;
      let s30 = 0, s31 = 0, s32 = 0, s33 = 0;
      for (let k = 0, ia = offsetA + i * strideA1, ib = offsetB + j * strideB2; k < K; k++, ia += strideA2, ib += strideB1) {
        const y0 = B[ib], y1 = B[ib + b1], y2 = B[ib + b2], y3 = B[ib + b3];
        let x = A[ia];
        s00 += x * y0; s01 += x * y1; s02 += x * y2; s03 += x * y3;
        x = A[ia + a1];
        s10 += x * y0; s11 += x * y1; s12 += x * y2; s13 += x * y3;
        x = A[ia + a2];
        s20 += x * y0; s21 += x * y1; s22 += x * y2; s23 += x * y3;
        x = A[ia + a3];
        s30 += x * y0; s31 += x * y1; s32 += x * y2; s33 += x * y3;
      }
      sums[0] = s00; sums[1] = s01; sums[2] = s02; sums[3] = s03;
      sums[4] = s10; sums[5] = s11; sums[6] = s12; sums[7] = s13;
      sums[8] = s20; sums[9] = s21; sums[10] = s22; sums[11] = s23;
      sums[12] = s30; sums[13] = s31; sums[14] = s32; sums[15] = s33;
      for (let r = 0; r < rows; r++) {
        for (let c = 0, ic = offsetC + (i + r) * strideC1 + j * strideC2; c < columns; c++, ic += strideC2) {
          C[ic] = beta === 0 ? alpha * sums[4 * r + c] : alpha * sums[4 * r + c] + beta * C[ic];
        }
      }
    }
  }
};

/** One column of C, four rows at a time. */
// biome-ignore format: the three operands, side by side
const column: Product = (
  M, _N, K, alpha,
  A, strideA1, strideA2, offsetA,
  B, strideB1, _strideB2, offsetB,
  beta, C, strideC1, _strideC2, offsetC,
) => {
  for (let i = 0; i < M; i += 4) {
    const rows = Math.min(4, M - i);
    const a1 = rows > 1 ? strideA1 : 0;
    const a2 = rows > 2 ? a1 + strideA1 : a1;
    const a3 = rows > 3 ? a2 + strideA1 : a2;
    let s0 = 0, s1 = 0, s2 = 0, s3 = 0;
    for (let k = 0, ia = offsetA + i * strideA1, ib = offsetB + 0; k < K; k++, ia += strideA2, ib += strideB1) {
      const y = B[ib];
      s0 += A[ia] * y; s1 += A[ia + a1] * y; s2 += A[ia + a2] * y; s3 += A[ia + a3] * y;
    }
    sums[0] = s0; sums[1] = s1; sums[2] = s2; sums[3] = s3;
    for (let r = 0, ic = offsetC + i * strideC1; r < rows; r++, ic += strideC1) {
      C[ic] = beta === 0 ? alpha * sums[r] : alpha * sums[r] + beta * C[ic];
    }
  }
};

/** K = 1, or with K = 0 only the scaling of C. */
// biome-ignore format: the three operands, side by side
const outer: Product = (
  M, N, K, alpha,
  A, strideA1, _strideA2, offsetA,
  B, _strideB1, strideB2, offsetB,
  beta, C, strideC1, strideC2, offsetC,
) => {
  for (let i = 0; i < M; i++) {
    const factor = K > 0 ? alpha * A[offsetA + i * strideA1] : 0;
    for (let j = 0, ib = offsetB + 0, ic = offsetC + i * strideC1; j < N; j++, ib += strideB2, ic += strideC2) {
      const term = K > 0 ? factor * B[ib] : -0;
      C[ic] = beta === 0 ? term + 0 : term + beta * C[ic];
    }
  }
};

// biome-ignore format: the three operands, side by side
export const product: Product = (
  M, N, K, alpha,
  A, strideA1, strideA2, offsetA,
  B, strideB1, strideB2, offsetB,
  beta, C, strideC1, strideC2, offsetC,
) => {
  if (N > 1 && (M === 1 || (K <= 1 && Math.abs(strideC1) < Math.abs(strideC2)))) {
    product(N, M, K, alpha, B, strideB2, strideB1, offsetB, A, strideA2, strideA1, offsetA, beta, C, strideC2, strideC1, offsetC);
    return;
  }
  if (K <= 1 || alpha === 0) {
    outer(M, N, alpha === 0 ? 0 : K, alpha, A, strideA1, 0, offsetA, B, 0, strideB2, offsetB, beta, C, strideC1, strideC2, offsetC);
    return;
  }
  for (let k = 0; k < K; k += DEPTH) {
    for (let j = 0; j < N; j += COLUMNS) {
      (N === 1 ? column : tiles)(
        M, Math.min(COLUMNS, N - j), Math.min(DEPTH, K - k), alpha,
        A, strideA1, strideA2, offsetA + k * strideA2,
        B, strideB1, strideB2, offsetB + k * strideB1 + j * strideB2,
        k === 0 ? beta : 1, C, strideC1, strideC2, offsetC + j * strideC2,
      );
    }
  }
};
