import type { NDArray } from '@numlet/base-ndarray';
import movingMean from '@numlet/stats-moving-mean';
import { expectTypeOf } from 'expect-type';

declare const matrix: NDArray<'int16'>;
const x = new Float32Array(4);

expectTypeOf(movingMean([1, null], 2, { minCount: 1 })).toEqualTypeOf<Float64Array>();
expectTypeOf(movingMean(matrix, 2, { dim: 0 })).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(movingMean.assign(x, 2, x)).toEqualTypeOf(x);

// @ts-expect-error no window
movingMean(x);
// @ts-expect-error not an option
movingMean(x, 2, { correction: 0 });
