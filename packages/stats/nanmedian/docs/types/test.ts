import type { NDArray } from '@numlet/base-ndarray';
import nanmedian from '@numlet/stats-nanmedian';
import { expectTypeOf } from 'expect-type';

declare const matrix: NDArray<'float32'>;

expectTypeOf(nanmedian([1, null])).toEqualTypeOf<number>();
expectTypeOf(nanmedian(matrix, { dims: [0] })).toEqualTypeOf<NDArray<'float32'>>();
// @ts-expect-error the result is not an integer
nanmedian(matrix, { dtype: 'int8' });
