import type { NDArray } from '@numlet/base-ndarray';
import movingVariance from '@numlet/stats-moving-variance';
import { expectTypeOf } from 'expect-type';

declare const matrix: NDArray<'int16'>;
const x = new Float32Array(4);

expectTypeOf(movingVariance([1, null], 2, { minCount: 1, correction: 0 })).toEqualTypeOf<Float64Array>();
expectTypeOf(movingVariance(matrix, 2, { dim: 0 })).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(movingVariance.assign(x, 2, x)).toEqualTypeOf(x);

// @ts-expect-error no window
movingVariance(x);
// @ts-expect-error not an option
movingVariance(x, 2, { ddof: 0 });
