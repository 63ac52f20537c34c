import type { NDArray } from '@numlet/base-ndarray';
import movingMin from '@numlet/stats-moving-min';
import { expectTypeOf } from 'expect-type';

declare const matrix: NDArray<'int16'>;
const x = new Float32Array(4);

expectTypeOf(movingMin([1, null], 2, { minCount: 1 })).toEqualTypeOf<Float64Array>();
expectTypeOf(movingMin(matrix, 2, { dim: 0 })).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(movingMin.assign(x, 2, x)).toEqualTypeOf(x);

// @ts-expect-error no window
movingMin(x);
// @ts-expect-error not an option
movingMin(x, 2, { correction: 0 });
