export type Floats = Float64Array | Float32Array;

/** C = alpha A B + beta C, for A of M by K and B of K by N elements. */
// biome-ignore format: the three operands, side by side
export type Product<Result = void> = (
  M: number, N: number, K: number, alpha: number,
  A: Floats, strideA1: number, strideA2: number, offsetA: number,
  B: Floats, strideB1: number, strideB2: number, offsetB: number,
  beta: number, C: Floats, strideC1: number, strideC2: number, offsetC: number,
) => Result;

/** A product may decline a call, with false. */
export type Kernels = Record<'float64' | 'float32', Product<boolean>>;

export type Transpose = 'no-transpose' | 'transpose' | 'conjugate-transpose';
