import type { NDArray } from '@numlet/base-ndarray';
import argsort from '@numlet/blas-ext-argsort';
import { expectTypeOf } from 'expect-type';

declare const matrix: NDArray<'float32'>;
declare const complex: NDArray<'complex64'>;

expectTypeOf(argsort(matrix, { dim: 0 })).toEqualTypeOf<NDArray<'int32'>>();
expectTypeOf(argsort([2, 1])).toEqualTypeOf<Int32Array>();
expectTypeOf(argsort([[2, 1]])).toEqualTypeOf<NDArray<'int32'>>();
// @ts-expect-error complex numbers have no order
argsort(complex);
// @ts-expect-error not an option
argsort(matrix, { axis: 0 });
