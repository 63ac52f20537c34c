import type { NDArray } from '@numlet/base-ndarray';
import acosh from '@numlet/math-special-acosh';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(acosh(1)).toEqualTypeOf<number>();
expectTypeOf(acosh(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(acosh([1])).toEqualTypeOf<number[]>();
expectTypeOf(acosh(x)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(acosh(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(acosh.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
acosh('1');
// @ts-expect-error not real
acosh({ re: 1, im: 1 });
