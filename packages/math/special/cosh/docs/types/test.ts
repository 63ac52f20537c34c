import type { NDArray } from '@numlet/base-ndarray';
import cosh from '@numlet/math-special-cosh';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(cosh(1)).toEqualTypeOf<number>();
expectTypeOf(cosh(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(cosh([1])).toEqualTypeOf<number[]>();
expectTypeOf(cosh(x)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(cosh(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(cosh.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
cosh('1');
// @ts-expect-error not real
cosh({ re: 1, im: 1 });
