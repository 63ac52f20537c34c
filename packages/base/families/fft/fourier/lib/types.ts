/** The kinds of transform, in the order of numlet_fourier_kind_t. */
export const FORWARD = 0;
export const INVERSE = 1;
/** From n real numbers to the first floor(n / 2) + 1 terms of their spectrum. */
export const REAL_FORWARD = 2;
export const REAL_INVERSE = 3;

export type Kind = typeof FORWARD | typeof INVERSE | typeof REAL_FORWARD | typeof REAL_INVERSE;

/** Element j of lane i is at `offset + i * stride1 + j * stride2`. A complex element counts as one. */
export interface Lanes {
  data: Float64Array;
  stride1: number;
  stride2: number;
  offset: number;
}

/** One step, which turns each transform of `radix * span` points into `radix` of `span` points. */
export interface Pass {
  radix: number;
  span: number;
  /** Where the table has the `radix` roots of unity, and then `radix - 1` twiddles for each index below `span`. */
  roots: number;
}

/** All that a transform of one length needs, in either direction. src/plan.c reads the same table. */
export interface Plan {
  n: number;
  /** The length of the complex transform inside: half of n for real data of even length, and else n. */
  points: number;
  /** How many of its terms are needed: about half for real data of odd length. */
  terms: number;
  /** The product of the radices. It exceeds `points` where Bluestein's method is used. */
  size: number;
  passes: Pass[];
  table: Float64Array;
  /** Where the table has Bluestein's chirp, the spectrum of his filter, and the twiddles that untangle real data. */
  chirp: number;
  filter: number;
  untangling: number;
}

/** Each may decline a call, with false. */
// biome-ignore format: the operands, side by side
export interface Kernels {
  transform(
    kind: Kind, n: number, count: number,
    tableLength: number, table: Float64Array, strideTable: 1, offsetTable: 0,
    x: Float64Array, strideX1: number, strideX2: number, offsetX: number,
    y: Float64Array, strideY1: number, strideY2: number, offsetY: number,
  ): boolean;
  convolve(
    N: number, x: Float64Array, strideX: 1, offsetX: 0,
    K: number, taps: Float64Array, strideTaps: 1, offsetTaps: 0,
    count: number, out: Float64Array, strideOut: 1, offsetOut: 0,
    first: number,
  ): boolean;
  /** Fills `out` with rows of a spectrogram. WebAssembly does not have it. */
  densities?(
    n: number, weights: Float64Array, strideWeights: 1, offsetWeights: 0,
    tableLength: number, table: Float64Array, strideTable: 1, offsetTable: 0,
    N: number, x: Float64Array, strideX: 1, offsetX: 0,
    size: number, out: Float64Array, strideOut: 1, offsetOut: 0,
    step: number,
  ): boolean;
}
