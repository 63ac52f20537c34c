import type { NDArray } from '@numlet/base-ndarray';
import sin from '@numlet/math-special-sin';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(sin(1)).toEqualTypeOf<number>();
expectTypeOf(sin(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(sin([1])).toEqualTypeOf<number[]>();
expectTypeOf(sin(x)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(sin(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(sin.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
sin('1');
// @ts-expect-error not real
sin({ re: 1, im: 1 });
