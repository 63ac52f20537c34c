import { AXIS } from '@numlet/base-fourier';
import { type Mistakes, readStrictOptions } from '@numlet/base-input';
import type { DimOptions } from '@numlet/base-operands';

/** Reads the options of a routine that has the `own` ones beside `dim`. The second result is for `dimOf`. */
export function readFilterOptions<T extends DimOptions>(
  routine: string,
  given: T | undefined,
  surplus: readonly unknown[],
  own: readonly string[],
  mistakes: Mistakes,
): [options: Partial<T>, along: DimOptions | undefined] {
  if (given === undefined && surplus.length === 0) return [{}, undefined];
  const options = readStrictOptions(routine, given, surplus, [...own, 'dim', 'dims'], [...mistakes, ...AXIS]) as T;
  return [options, { dim: options.dim, dims: options.dims }];
}
