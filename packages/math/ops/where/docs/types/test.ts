import type { NDArray } from '@numlet/base-ndarray';
import where from '@numlet/math-ops-where';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(where(1, 1, 1)).toEqualTypeOf<number>();
expectTypeOf(where(new Float32Array(1), new Float32Array(1), new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(where([1], [1], [1])).toEqualTypeOf<number[]>();
expectTypeOf(where(x, x, x)).toEqualTypeOf<NDArray<'int16'>>();
expectTypeOf(where(x, x, x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(where.assign(1, 1, 1, x)).toEqualTypeOf(x);
expectTypeOf(where(true, true, false)).toEqualTypeOf<boolean>();
expectTypeOf(where(x, new Float32Array(1), 0)).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(where(x, x, { re: 0, im: 1 })).toEqualTypeOf<NDArray<'complex128'>>();
expectTypeOf(where([true], 1, 0)).toEqualTypeOf<Float64Array>();

// @ts-expect-error not a number or an array
where('1', 1, 1);
