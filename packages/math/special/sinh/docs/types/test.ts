import type { NDArray } from '@numlet/base-ndarray';
import sinh from '@numlet/math-special-sinh';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(sinh(1)).toEqualTypeOf<number>();
expectTypeOf(sinh(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(sinh([1])).toEqualTypeOf<number[]>();
expectTypeOf(sinh(x)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(sinh(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(sinh.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
sinh('1');
// @ts-expect-error not real
sinh({ re: 1, im: 1 });
