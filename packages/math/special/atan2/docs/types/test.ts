import type { NDArray } from '@numlet/base-ndarray';
import atan2 from '@numlet/math-special-atan2';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(atan2(1, 1)).toEqualTypeOf<number>();
expectTypeOf(atan2(new Float32Array(1), 1)).toEqualTypeOf<Float32Array>();
expectTypeOf(atan2([1], [1])).toEqualTypeOf<number[]>();
expectTypeOf(atan2(x, x)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(atan2(x, x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(atan2.assign(1, 1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
atan2('1', 1);
// @ts-expect-error not real
atan2({ re: 1, im: 1 }, 1);
