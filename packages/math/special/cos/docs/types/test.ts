import type { NDArray } from '@numlet/base-ndarray';
import cos from '@numlet/math-special-cos';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(cos(1)).toEqualTypeOf<number>();
expectTypeOf(cos(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(cos([1])).toEqualTypeOf<number[]>();
expectTypeOf(cos(x)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(cos(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(cos.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
cos('1');
// @ts-expect-error not real
cos({ re: 1, im: 1 });
