import type { NDArray } from '@numlet/base-ndarray';
import atan from '@numlet/math-special-atan';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(atan(1)).toEqualTypeOf<number>();
expectTypeOf(atan(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(atan([1])).toEqualTypeOf<number[]>();
expectTypeOf(atan(x)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(atan(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(atan.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
atan('1');
// @ts-expect-error not real
atan({ re: 1, im: 1 });
