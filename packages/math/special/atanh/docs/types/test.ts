import type { NDArray } from '@numlet/base-ndarray';
import atanh from '@numlet/math-special-atanh';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(atanh(1)).toEqualTypeOf<number>();
expectTypeOf(atanh(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(atanh([1])).toEqualTypeOf<number[]>();
expectTypeOf(atanh(x)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(atanh(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(atanh.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
atanh('1');
// @ts-expect-error not real
atanh({ re: 1, im: 1 });
