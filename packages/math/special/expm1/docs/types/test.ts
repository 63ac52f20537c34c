import type { NDArray } from '@numlet/base-ndarray';
import expm1 from '@numlet/math-special-expm1';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(expm1(1)).toEqualTypeOf<number>();
expectTypeOf(expm1(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(expm1([1])).toEqualTypeOf<number[]>();
expectTypeOf(expm1(x)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(expm1(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(expm1.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
expm1('1');
// @ts-expect-error not real
expm1({ re: 1, im: 1 });
