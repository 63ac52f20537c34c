import type { NDArray } from '@numlet/base-ndarray';
import movingPcorrdist from '@numlet/stats-moving-pcorrdist';
import { expectTypeOf } from 'expect-type';

declare const matrix: NDArray<'int16'>;
const x = new Float32Array(4);

expectTypeOf(movingPcorrdist([1, null], [1, null], 2, { minCount: 1 })).toEqualTypeOf<Float64Array>();
expectTypeOf(movingPcorrdist(matrix, matrix, 2, { dim: 0 })).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(movingPcorrdist.assign(x, x, 2, x)).toEqualTypeOf(x);

// @ts-expect-error no window
movingPcorrdist(x, x);
// @ts-expect-error not an option
movingPcorrdist(x, x, 2, { correction: 0 });
