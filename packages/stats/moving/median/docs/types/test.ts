import type { NDArray } from '@numlet/base-ndarray';
import movingMedian from '@numlet/stats-moving-median';
import { expectTypeOf } from 'expect-type';

declare const matrix: NDArray<'int16'>;
const x = new Float32Array(4);

expectTypeOf(movingMedian([1, null], 2, { minCount: 1 })).toEqualTypeOf<Float64Array>();
expectTypeOf(movingMedian(matrix, 2, { dim: 0 })).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(movingMedian.assign(x, 2, x)).toEqualTypeOf(x);

// @ts-expect-error no window
movingMedian(x);
// @ts-expect-error not an option
movingMedian(x, 2, { correction: 0 });
