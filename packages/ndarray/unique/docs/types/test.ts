import type { NDArray } from '@numlet/base-ndarray';
import unique from '@numlet/ndarray-unique';
import { expectTypeOf } from 'expect-type';

declare const matrix: NDArray<'uint8'>;
declare const complex: NDArray<'complex64'>;

expectTypeOf(unique(matrix)).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(unique(['a'])).toEqualTypeOf<string[]>();
expectTypeOf(unique(new Int32Array(1))).toEqualTypeOf<Int32Array>();
// @ts-expect-error complex numbers have no order
unique(complex);
