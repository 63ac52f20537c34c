import type { NDArray } from '@numlet/base-ndarray';
import min from '@numlet/math-special-min';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(min(1, 1)).toEqualTypeOf<number>();
expectTypeOf(min(new Float32Array(1), 1)).toEqualTypeOf<Float32Array>();
expectTypeOf(min([1], [1])).toEqualTypeOf<number[]>();
expectTypeOf(min(x, x)).toEqualTypeOf<NDArray<'int16'>>();
expectTypeOf(min(x, x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(min.assign(1, 1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
min('1', 1);
// @ts-expect-error not real
min({ re: 1, im: 1 }, 1);
