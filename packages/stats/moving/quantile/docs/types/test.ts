import type { NDArray } from '@numlet/base-ndarray';
import movingQuantile from '@numlet/stats-moving-quantile';
import { expectTypeOf } from 'expect-type';

declare const matrix: NDArray<'int16'>;
const x = new Float32Array(4);

expectTypeOf(movingQuantile([1, null], 2, 0.9, { method: 'lower' })).toEqualTypeOf<Float64Array>();
expectTypeOf(movingQuantile(matrix, 2, 0.9, { dim: 0 })).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(movingQuantile.assign(x, 2, 0.9, x)).toEqualTypeOf(x);
// @ts-expect-error one probability only
movingQuantile(x, 2, [0.1, 0.9]);
