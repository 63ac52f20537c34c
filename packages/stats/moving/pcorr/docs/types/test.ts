import type { NDArray } from '@numlet/base-ndarray';
import movingPcorr from '@numlet/stats-moving-pcorr';
import { expectTypeOf } from 'expect-type';

declare const matrix: NDArray<'int16'>;
const x = new Float32Array(4);

expectTypeOf(movingPcorr([1, null], [1, null], 2, { minCount: 1 })).toEqualTypeOf<Float64Array>();
expectTypeOf(movingPcorr(matrix, matrix, 2, { dim: 0 })).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(movingPcorr.assign(x, x, 2, x)).toEqualTypeOf(x);

// @ts-expect-error no window
movingPcorr(x, x);
// @ts-expect-error not an option
movingPcorr(x, x, 2, { correction: 0 });
