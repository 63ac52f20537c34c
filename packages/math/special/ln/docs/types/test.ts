import type { NDArray } from '@numlet/base-ndarray';
import type { Complex128 } from '@numlet/complex-float64-ctor';
import ln from '@numlet/math-special-ln';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;
declare const z: NDArray<'complex64'>;

expectTypeOf(ln(1)).toEqualTypeOf<number>();
expectTypeOf(ln({ re: 1, im: 1 })).toEqualTypeOf<Complex128>();
expectTypeOf(ln(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(ln(x)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(ln(x, { dtype: 'float32' })).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(ln.assign(x, z)).toEqualTypeOf(ln(z));

// @ts-expect-error not a number or an array
ln('1');
