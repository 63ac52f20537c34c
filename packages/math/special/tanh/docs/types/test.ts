import type { NDArray } from '@numlet/base-ndarray';
import tanh from '@numlet/math-special-tanh';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(tanh(1)).toEqualTypeOf<number>();
expectTypeOf(tanh(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(tanh([1])).toEqualTypeOf<number[]>();
expectTypeOf(tanh(x)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(tanh(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(tanh.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
tanh('1');
// @ts-expect-error not real
tanh({ re: 1, im: 1 });
