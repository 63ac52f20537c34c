import type { NDArray } from '@numlet/base-ndarray';
import searchsorted from '@numlet/ndarray-searchsorted';
import { expectTypeOf } from 'expect-type';

declare const matrix: NDArray<'float32'>;

expectTypeOf(searchsorted([1, 2], 1)).toEqualTypeOf<number>();
expectTypeOf(searchsorted([1, 2], [1], { side: 'right' })).toEqualTypeOf<Int32Array>();
expectTypeOf(searchsorted(new Int8Array(2), matrix)).toEqualTypeOf<NDArray<'int32'>>();
// @ts-expect-error not a side
searchsorted([1, 2], 1, { side: 'middle' });
