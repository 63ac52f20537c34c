export type Floats = Float64Array | Float32Array;

/** C = alpha A B + beta C, for A of M by K and B of K by N elements. */
// biome-ignore format: the three operands, side by side
export type Product<Result = void> = (
  M: number, N: number, K: number, alpha: number,
  A: Floats, strideA1: number, strideA2: number, offsetA: number,
  B: Floats, strideB1: number, strideB2: number, offsetB: number,
  beta: number, C: Floats, strideC1: number, strideC2: number, offsetC: number,
) => Result;

/** y = A x in float64, for A of M by K elements. x and y are contiguous. */
// biome-ignore format: the three operands, side by side
type MixedProduct = (
  M: number, K: number,
  A: Float32Array, strideA1: number, strideA2: number, offsetA: number,
  x: Float64Array, strideX: 1, offsetX: number,
  y: Float64Array, strideY: 1, offsetY: number,
) => boolean;

/** A product may decline a call, with false. Only the addon has the mixed one. */
export type Kernels = Record<'float64' | 'float32', Product<boolean>> & { mixed?: MixedProduct };

export type Transpose = 'no-transpose' | 'transpose' | 'conjugate-transpose';
