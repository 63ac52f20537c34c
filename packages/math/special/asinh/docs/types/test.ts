import type { NDArray } from '@numlet/base-ndarray';
import asinh from '@numlet/math-special-asinh';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(asinh(1)).toEqualTypeOf<number>();
expectTypeOf(asinh(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(asinh([1])).toEqualTypeOf<number[]>();
expectTypeOf(asinh(x)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(asinh(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(asinh.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
asinh('1');
// @ts-expect-error not real
asinh({ re: 1, im: 1 });
