import type { NDArray } from '@numlet/base-ndarray';
import movingCovariance from '@numlet/stats-moving-covariance';
import { expectTypeOf } from 'expect-type';

declare const matrix: NDArray<'int16'>;
const x = new Float32Array(4);

expectTypeOf(movingCovariance([1, null], [1, null], 2, { minCount: 1, correction: 0 })).toEqualTypeOf<Float64Array>();
expectTypeOf(movingCovariance(matrix, matrix, 2, { dim: 0 })).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(movingCovariance.assign(x, x, 2, x)).toEqualTypeOf(x);

// @ts-expect-error no window
movingCovariance(x, x);
// @ts-expect-error not an option
movingCovariance(x, x, 2, { ddof: 0 });
