import type { NDArray } from '@numlet/base-ndarray';
import type { Complex128 } from '@numlet/complex-float64-ctor';
import exp from '@numlet/math-special-exp';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;
declare const z: NDArray<'complex64'>;

expectTypeOf(exp(1)).toEqualTypeOf<number>();
expectTypeOf(exp({ re: 1, im: 1 })).toEqualTypeOf<Complex128>();
expectTypeOf(exp(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(exp(x)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(exp(x, { dtype: 'float32' })).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(exp.assign(x, z)).toEqualTypeOf(exp(z));

// @ts-expect-error not a number or an array
exp('1');
