import type { NDArray } from '@numlet/base-ndarray';
import hypot from '@numlet/math-special-hypot';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(hypot(1, 1)).toEqualTypeOf<number>();
expectTypeOf(hypot(new Float32Array(1), 1)).toEqualTypeOf<Float32Array>();
expectTypeOf(hypot([1], [1])).toEqualTypeOf<number[]>();
expectTypeOf(hypot(x, x)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(hypot(x, x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(hypot.assign(1, 1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
hypot('1', 1);
// @ts-expect-error not real
hypot({ re: 1, im: 1 }, 1);
