import type { NDArray } from '@numlet/base-ndarray';
import asin from '@numlet/math-special-asin';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(asin(1)).toEqualTypeOf<number>();
expectTypeOf(asin(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(asin([1])).toEqualTypeOf<number[]>();
expectTypeOf(asin(x)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(asin(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(asin.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
asin('1');
// @ts-expect-error not real
asin({ re: 1, im: 1 });
