import type { NDArray } from '@numlet/base-ndarray';
import pow from '@numlet/math-special-pow';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(pow(1, 1)).toEqualTypeOf<number>();
expectTypeOf(pow(new Float32Array(1), 1)).toEqualTypeOf<Float32Array>();
expectTypeOf(pow([1], [1])).toEqualTypeOf<number[]>();
expectTypeOf(pow(x, x)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(pow(x, x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(pow.assign(1, 1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
pow('1', 1);
// @ts-expect-error not real
pow({ re: 1, im: 1 }, 1);
