import type { NDArray } from '@numlet/base-ndarray';
import log2 from '@numlet/math-special-log2';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(log2(1)).toEqualTypeOf<number>();
expectTypeOf(log2(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(log2([1])).toEqualTypeOf<number[]>();
expectTypeOf(log2(x)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(log2(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(log2.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
log2('1');
// @ts-expect-error not real
log2({ re: 1, im: 1 });
