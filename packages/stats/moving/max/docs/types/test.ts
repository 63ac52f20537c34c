import type { NDArray } from '@numlet/base-ndarray';
import movingMax from '@numlet/stats-moving-max';
import { expectTypeOf } from 'expect-type';

declare const matrix: NDArray<'int16'>;
const x = new Float32Array(4);

expectTypeOf(movingMax([1, null], 2, { minCount: 1 })).toEqualTypeOf<Float64Array>();
expectTypeOf(movingMax(matrix, 2, { dim: 0 })).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(movingMax.assign(x, 2, x)).toEqualTypeOf(x);

// @ts-expect-error no window
movingMax(x);
// @ts-expect-error not an option
movingMax(x, 2, { correction: 0 });
