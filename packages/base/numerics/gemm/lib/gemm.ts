import { checkNumber } from '@numlet/base-check';
import { checkDistinct } from '@numlet/base-input';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { checkLeadingDimension, checkMatrix, isRowMajor, type Order } from '@numlet/base-strided';
import { apart, checkSize, isTransposed } from './check.js';
import { addon } from './product.js';
import type { Floats, Product, Transpose } from './types.js';

// biome-ignore format: the three operands, side by side
export interface Gemm<T extends Floats> extends Accelerated {
  /** C = alpha op(A) op(B) + beta C, where op(A) is M by K and op(B) is K by N. Returns C. */
  <Out extends T>(
    order: Order, transA: Transpose, transB: Transpose, M: number, N: number, K: number, alpha: number,
    A: T, LDA: number, B: T, LDB: number, beta: number, C: Out, LDC: number,
  ): Out;
  /** Like the main form, with two strides and an offset for each matrix. */
  readonly ndarray: <Out extends T>(
    transA: Transpose, transB: Transpose, M: number, N: number, K: number, alpha: number,
    A: T, strideA1: number, strideA2: number, offsetA: number,
    B: T, strideB1: number, strideB2: number, offsetB: number,
    beta: number, C: Out, strideC1: number, strideC2: number, offsetC: number,
  ) => Out;
}

/** Makes dgemm or sgemm. */
// biome-ignore format: the three operands, side by side
export function gemm<T extends Floats>(name: string, checkArray: (routine: string, name: string, value: unknown) => void, product: Product): Gemm<T> {
  function checkSizes(M: number, N: number, K: number): void {
    checkSize(name, 'M', M);
    checkSize(name, 'N', N);
    checkSize(name, 'K', K);
  }

  function ndarray<Out extends T>(
    transA: Transpose, transB: Transpose, M: number, N: number, K: number, alpha: number,
    A: T, strideA1: number, strideA2: number, offsetA: number,
    B: T, strideB1: number, strideB2: number, offsetB: number,
    beta: number, C: Out, strideC1: number, strideC2: number, offsetC: number,
  ): Out {
    const flipsA = isTransposed(name, 'transA', transA);
    const flipsB = isTransposed(name, 'transB', transB);
    checkSizes(M, N, K);
    checkNumber(name, 'alpha', alpha);
    checkNumber(name, 'beta', beta);
    checkArray(name, 'A', A);
    checkArray(name, 'B', B);
    checkArray(name, 'C', C);
    checkMatrix(name, 'A', A.length, flipsA ? K : M, flipsA ? M : K, strideA1, strideA2, offsetA);
    checkMatrix(name, 'B', B.length, flipsB ? N : K, flipsB ? K : N, strideB1, strideB2, offsetB);
    checkMatrix(name, 'C', C.length, M, N, strideC1, strideC2, offsetC);
    checkDistinct(name, 'C', M, N, strideC1, strideC2);
    product(
      M, N, K, alpha,
      apart(A, offsetA, C, offsetC), flipsA ? strideA2 : strideA1, flipsA ? strideA1 : strideA2, offsetA,
      apart(B, offsetB, C, offsetC), flipsB ? strideB2 : strideB1, flipsB ? strideB1 : strideB2, offsetB,
      beta, C, strideC1, strideC2, offsetC,
    );
    return C;
  }

  function main<Out extends T>(
    order: Order, transA: Transpose, transB: Transpose, M: number, N: number, K: number, alpha: number,
    A: T, LDA: number, B: T, LDB: number, beta: number, C: Out, LDC: number,
  ): Out {
    const rows = isRowMajor(name, order);
    checkSizes(M, N, K);
    checkLeadingDimension(name, 'LDA', LDA, rows === isTransposed(name, 'transA', transA) ? M : K);
    checkLeadingDimension(name, 'LDB', LDB, rows === isTransposed(name, 'transB', transB) ? K : N);
    checkLeadingDimension(name, 'LDC', LDC, rows ? N : M);
    return ndarray(
      transA, transB, M, N, K, alpha,
      A, rows ? LDA : 1, rows ? 1 : LDA, 0,
      B, rows ? LDB : 1, rows ? 1 : LDB, 0,
      beta, C, rows ? LDC : 1, rows ? 1 : LDC, 0,
    );
  }

  return accelerated(Object.defineProperty(main, 'name', { value: name }), { ndarray }, addon);
}
