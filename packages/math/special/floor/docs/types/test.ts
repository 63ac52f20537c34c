import type { NDArray } from '@numlet/base-ndarray';
import floor from '@numlet/math-special-floor';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(floor(1)).toEqualTypeOf<number>();
expectTypeOf(floor(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(floor([1])).toEqualTypeOf<number[]>();
expectTypeOf(floor(x)).toEqualTypeOf<NDArray<'int16'>>();
expectTypeOf(floor(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(floor.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
floor('1');
// @ts-expect-error not real
floor({ re: 1, im: 1 });
