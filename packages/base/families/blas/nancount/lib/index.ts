/** The addon of dnancount or znancount. For znancount, `x` holds the parts, and the numbers count complex elements. */
export interface NancountKernels {
  ndarray(N: number, x: Float64Array, strideX: number, offsetX: number): number;
}
