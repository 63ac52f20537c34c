import { Complex128Array } from '@numlet/array-complex128';
import type { NDArray } from '@numlet/base-ndarray';
import { Complex128 } from '@numlet/complex-float64-ctor';
import abs from '@numlet/math-special-abs';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(abs(-1)).toEqualTypeOf<number>();
expectTypeOf(abs([-1])).toEqualTypeOf<number[]>();
expectTypeOf(abs(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(abs(new Int8Array(1), { dtype: 'int16' })).toEqualTypeOf<Int16Array>();
expectTypeOf(abs(new Complex128Array(1))).toEqualTypeOf<Float64Array>();
expectTypeOf(abs(new Complex128(3, 4))).toEqualTypeOf<number>();
expectTypeOf(abs(zeros(1, { dtype: 'int8' }))).toEqualTypeOf<NDArray<'int8'>>();
expectTypeOf(abs(zeros(1, { dtype: 'complex64' }))).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(abs.assign(zeros(1), zeros(1, { dtype: 'float32' }))).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(abs.backend).toEqualTypeOf<'avx2' | 'baseline' | 'js'>();
// @ts-expect-error not numeric
abs('a');
