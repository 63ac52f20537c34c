import type { NDArray } from '@numlet/base-ndarray';
import round from '@numlet/math-special-round';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(round(1)).toEqualTypeOf<number>();
expectTypeOf(round(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(round([1])).toEqualTypeOf<number[]>();
expectTypeOf(round(x)).toEqualTypeOf<NDArray<'int16'>>();
expectTypeOf(round(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(round.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
round('1');
// @ts-expect-error not real
round({ re: 1, im: 1 });
