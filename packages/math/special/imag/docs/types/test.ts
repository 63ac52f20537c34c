import { Complex128Array } from '@numlet/array-complex128';
import type { NDArray } from '@numlet/base-ndarray';
import imag from '@numlet/math-special-imag';
import { expectTypeOf } from 'expect-type';

declare const z: NDArray<'complex64'>;
expectTypeOf(imag(1)).toEqualTypeOf<number>();
expectTypeOf(imag(z)).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(imag(new Complex128Array(1))).toEqualTypeOf<Float64Array>();
