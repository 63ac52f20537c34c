import type { NDArray } from '@numlet/base-ndarray';
import movingSum from '@numlet/stats-moving-sum';
import { expectTypeOf } from 'expect-type';

declare const matrix: NDArray<'int16'>;
const x = new Float32Array(4);

expectTypeOf(movingSum([1, null], 2, { minCount: 1 })).toEqualTypeOf<Float64Array>();
expectTypeOf(movingSum(matrix, 2, { dim: 0 })).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(movingSum.assign(x, 2, x)).toEqualTypeOf(x);

// @ts-expect-error no window
movingSum(x);
// @ts-expect-error not an option
movingSum(x, 2, { correction: 0 });
