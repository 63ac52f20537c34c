import type { NDArray } from '@numlet/base-ndarray';
import max from '@numlet/math-special-max';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(max(1, 1)).toEqualTypeOf<number>();
expectTypeOf(max(new Float32Array(1), 1)).toEqualTypeOf<Float32Array>();
expectTypeOf(max([1], [1])).toEqualTypeOf<number[]>();
expectTypeOf(max(x, x)).toEqualTypeOf<NDArray<'int16'>>();
expectTypeOf(max(x, x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(max.assign(1, 1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
max('1', 1);
// @ts-expect-error not real
max({ re: 1, im: 1 }, 1);
