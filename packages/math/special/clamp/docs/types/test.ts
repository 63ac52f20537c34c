import type { NDArray } from '@numlet/base-ndarray';
import clamp from '@numlet/math-special-clamp';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(clamp(1, 1, 1)).toEqualTypeOf<number>();
expectTypeOf(clamp(new Float32Array(1), 1, 1)).toEqualTypeOf<Float32Array>();
expectTypeOf(clamp([1], [1], [1])).toEqualTypeOf<number[]>();
expectTypeOf(clamp(x, x, x)).toEqualTypeOf<NDArray<'int16'>>();
expectTypeOf(clamp(x, x, x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(clamp.assign(1, 1, 1, x)).toEqualTypeOf(x);
expectTypeOf(clamp(new Float32Array(1), 0, new Int8Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(clamp(0, new Int8Array(1), new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(clamp(x, 0, 1)).toEqualTypeOf<NDArray<'float64'>>();

// @ts-expect-error not a number or an array
clamp('1', 1, 1);
// @ts-expect-error not real
clamp({ re: 1, im: 1 }, 1, 1);
