import { Complex128Array } from '@numlet/array-complex128';
import type { NDArray } from '@numlet/base-ndarray';
import angle from '@numlet/math-special-angle';
import { expectTypeOf } from 'expect-type';

declare const z: NDArray<'complex64'>;
expectTypeOf(angle(1)).toEqualTypeOf<number>();
expectTypeOf(angle(z)).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(angle(new Complex128Array(1))).toEqualTypeOf<Float64Array>();
