import { allocateRaw, type DType, type View } from '@numlet/base-ndarray';
import { copyInto, type Reduction } from '@numlet/base-traverse';

/** Whether the default dtype of a sum may be too small for it. One that the caller asked for wraps. */
export function mayOverflow(dtype: DType, options: { dtype?: DType } | undefined): boolean {
  return (dtype === 'int32' || dtype === 'uint32') && options?.dtype === undefined;
}

/** Has `reduceLanes` write to float64, and copies that to the integer `out` if it holds every result. */
export function writeIfIntegersFit(routine: string, out: View, reduceLanes: (wide: View) => void): void {
  const wide = allocateRaw(routine, 'float64', out.shape, out.order);
  reduceLanes(wide);
  const results = wide.data as Float64Array;
  const least = out.dtype === 'uint32' ? 0 : -(2 ** 31);
  for (let i = 0; i < results.length; i++) {
    const result = results[i];
    if (!(result >= least && result < least + 2 ** 32 && Math.floor(result) === result)) {
      throw new RangeError(`${routine}: ${out.dtype} cannot hold the result ${result}; pass { dtype: 'float64' }`);
    }
  }
  copyInto(out, wide);
}

/** Wraps `reduceLanes` so that it refuses a sum which the default dtype cannot hold. */
export function guardSum(
  routine: string,
  dtype: DType,
  options: { dtype?: DType } | undefined,
  reduceLanes: Reduction,
): Reduction {
  return mayOverflow(dtype, options)
    ? (out, x, dims) => writeIfIntegersFit(routine, out, (wide) => reduceLanes(wide, x, dims))
    : reduceLanes;
}
