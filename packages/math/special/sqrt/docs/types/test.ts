import type { NDArray } from '@numlet/base-ndarray';
import type { Complex128 } from '@numlet/complex-float64-ctor';
import sqrt from '@numlet/math-special-sqrt';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;
declare const z: NDArray<'complex64'>;

expectTypeOf(sqrt(1)).toEqualTypeOf<number>();
expectTypeOf(sqrt({ re: 1, im: 1 })).toEqualTypeOf<Complex128>();
expectTypeOf(sqrt(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(sqrt(x)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(sqrt(x, { dtype: 'float32' })).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(sqrt.assign(x, z)).toEqualTypeOf(sqrt(z));

// @ts-expect-error not a number or an array
sqrt('1');
