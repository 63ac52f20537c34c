import type { NDArray } from '@numlet/base-ndarray';
import mod from '@numlet/math-ops-mod';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(mod(1, 1)).toEqualTypeOf<number>();
expectTypeOf(mod(new Float32Array(1), 1)).toEqualTypeOf<Float32Array>();
expectTypeOf(mod([1], [1])).toEqualTypeOf<number[]>();
expectTypeOf(mod(x, x)).toEqualTypeOf<NDArray<'int16'>>();
expectTypeOf(mod(x, x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(mod.assign(1, 1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
mod('1', 1);
// @ts-expect-error not real
mod({ re: 1, im: 1 }, 1);
