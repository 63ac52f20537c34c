import type { NDArray } from '@numlet/base-ndarray';
import toSorted from '@numlet/blas-ext-to-sorted';
import { expectTypeOf } from 'expect-type';

declare const matrix: NDArray<'int16'>;
declare const complex: NDArray<'complex64'>;

expectTypeOf(toSorted(matrix, { dims: [0] })).toEqualTypeOf<NDArray<'int16'>>();
expectTypeOf(toSorted(matrix, -1, { dtype: 'float32' })).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(toSorted([2, 1], 'desc')).toEqualTypeOf<number[]>();
expectTypeOf(toSorted(['b', 'a'])).toEqualTypeOf<string[]>();
expectTypeOf(toSorted(new Float32Array(2))).toEqualTypeOf<Float32Array>();
expectTypeOf(toSorted([[2, 1]])).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(toSorted.assign([2, 1], 'asc', matrix)).toEqualTypeOf<NDArray<'int16'>>();
// @ts-expect-error complex numbers have no order
toSorted(complex);
