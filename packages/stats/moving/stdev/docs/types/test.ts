import type { NDArray } from '@numlet/base-ndarray';
import movingStdev from '@numlet/stats-moving-stdev';
import { expectTypeOf } from 'expect-type';

declare const matrix: NDArray<'int16'>;
const x = new Float32Array(4);

expectTypeOf(movingStdev([1, null], 2, { minCount: 1, correction: 0 })).toEqualTypeOf<Float64Array>();
expectTypeOf(movingStdev(matrix, 2, { dim: 0 })).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(movingStdev.assign(x, 2, x)).toEqualTypeOf(x);

// @ts-expect-error no window
movingStdev(x);
// @ts-expect-error not an option
movingStdev(x, 2, { ddof: 0 });
