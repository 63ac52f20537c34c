import { Complex128Array } from '@numlet/array-complex128';
import type { NDArray } from '@numlet/base-ndarray';
import real from '@numlet/math-special-real';
import { expectTypeOf } from 'expect-type';

declare const z: NDArray<'complex64'>;
expectTypeOf(real(1)).toEqualTypeOf<number>();
expectTypeOf(real(z)).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(real(new Complex128Array(1))).toEqualTypeOf<Float64Array>();
