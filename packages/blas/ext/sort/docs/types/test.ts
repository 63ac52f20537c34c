import type { NDArray } from '@numlet/base-ndarray';
import sort from '@numlet/blas-ext-sort';
import { expectTypeOf } from 'expect-type';

declare const matrix: NDArray<'int16'>;
declare const complex: NDArray<'complex64'>;

expectTypeOf(sort(matrix, { dims: [0] })).toEqualTypeOf<NDArray<'int16'>>();
expectTypeOf(sort(matrix, [1, -1], { dim: 0 })).toEqualTypeOf<NDArray<'int16'>>();
expectTypeOf(sort([2, 1], 'desc')).toEqualTypeOf<number[]>();
// @ts-expect-error complex numbers have no order
sort(complex);
// @ts-expect-error not an order
sort(matrix, 'up');
